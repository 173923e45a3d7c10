// What a fragment in the docs takes for granted under the 3.x API.
import type { Channel, ChannelHandlerContext, ClientBootstrap } from 'netty-compat/legacy';

export declare const bootstrap: ClientBootstrap;
export declare const channel: Channel;
export declare const ctx: ChannelHandlerContext;
