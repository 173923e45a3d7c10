export { LocalAddress } from './local-address.js';
export { LocalChannel } from './local-channel.js';
export { LocalEventLoopGroup } from './local-event-loop-group.js';
export { LocalServerChannel } from './local-server-channel.js';
