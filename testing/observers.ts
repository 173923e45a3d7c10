/** Handlers that show each event to a function, and pass it on unchanged. */
import type { ChannelHandler as LegacyHandler } from '../src/legacy/channel/channel-handler.js';
import type { ChannelHandler } from '../src/modern/channel/channel-handler.js';
import { kindOf, nameDownstream, type NamedEvent, nameUpstream } from './event-names.js';

type Observer = (...event: NamedEvent) => void;

export function legacyObserver(see: Observer): LegacyHandler {
  return {
    handleUpstream(ctx, e) {
      see(...nameUpstream(e));
      ctx.sendUpstream(e);
    },
    handleDownstream(ctx, e) {
      see(...nameDownstream(e));
      ctx.sendDownstream(e);
    },
  };
}

export function modernObserver(see: Observer): ChannelHandler {
  return {
    isSharable: () => true,
    channelRegistered(ctx) {
      see('registered');
      ctx.fireChannelRegistered();
    },
    channelUnregistered(ctx) {
      see('unregistered');
      ctx.fireChannelUnregistered();
    },
    channelActive(ctx) {
      see('active');
      ctx.fireChannelActive();
    },
    channelInactive(ctx) {
      see('inactive');
      ctx.fireChannelInactive();
    },
    channelRead(ctx, message) {
      see('read', message);
      ctx.fireChannelRead(message);
    },
    channelReadComplete(ctx) {
      see('readComplete');
      ctx.fireChannelReadComplete();
    },
    channelWritabilityChanged(ctx) {
      see('writabilityChanged', ctx.channel().isWritable());
      ctx.fireChannelWritabilityChanged();
    },
    userEventTriggered(ctx, event) {
      see(`event ${kindOf(event)}`);
      ctx.fireUserEventTriggered(event);
    },
    exceptionCaught(ctx, cause) {
      see('exception', cause);
      ctx.fireExceptionCaught(cause);
    },
    bind(ctx, localAddress, promise) {
      see('>bind');
      ctx.bind(localAddress, promise);
    },
    connect(ctx, remoteAddress, localAddress, promise) {
      see('>connect');
      ctx.connect(remoteAddress, localAddress, promise);
    },
    disconnect(ctx, promise) {
      see('>disconnect');
      ctx.disconnect(promise);
    },
    close(ctx, promise) {
      see('>close');
      ctx.close(promise);
    },
    deregister(ctx, promise) {
      see('>deregister');
      ctx.deregister(promise);
    },
    read(ctx) {
      see('>read');
      ctx.read();
    },
    write(ctx, message, promise) {
      see('>write', message);
      ctx.write(message, promise);
    },
    flush(ctx) {
      see('>flush');
      ctx.flush();
    },
  };
}
