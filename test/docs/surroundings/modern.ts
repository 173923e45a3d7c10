// What a fragment in the docs takes for granted under the 4.x API.
import type { Bootstrap, Channel, ChannelHandlerContext } from 'netty-compat/modern';

export declare const bootstrap: Bootstrap;
export declare const channel: Channel;
export declare const ctx: ChannelHandlerContext;
