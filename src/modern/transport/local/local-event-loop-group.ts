import { DefaultEventLoopGroup } from '../../channel/event-loop.js';

/** Netty's older name for the group of local channels. Any other group serves them as well. */
export class LocalEventLoopGroup extends DefaultEventLoopGroup {}
