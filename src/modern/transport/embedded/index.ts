export { EmbeddedChannel } from './embedded-channel.js';
