/** The twin of modern/Handlers.java. */
import { ChannelInboundHandlerAdapter, CharsetUtil, DatagramPacket, Unpooled } from 'netty-compat/modern';

/** For each name of an event: the handler's method, and the context's that passes it on. */
const METHODS = {
  registered: ['channelRegistered', 'fireChannelRegistered'],
  active: ['channelActive', 'fireChannelActive'],
  read: ['channelRead', 'fireChannelRead'],
  event: ['userEventTriggered', 'fireUserEventTriggered'],
  '>connect': ['connect', 'connect'],
  '>write': ['write', 'write'],
};

export const bytes = (text) => Unpooled.copiedBuffer(text, CharsetUtil.ISO_8859_1);
export const zeros = (length) => Unpooled.wrappedBuffer(Buffer.alloc(length));
export const packet = (content, recipient) => new DatagramPacket(content, recipient.localAddress());

export const echo = () =>
  instead('read', (ctx, message) =>
    ctx.writeAndFlush(
      message instanceof DatagramPacket ? new DatagramPacket(message.content(), message.sender()) : message,
    ),
  );
/** Reacts to the events of one name, and then passes them on. */
export const on = (name, reaction) => intercept(name, reaction, true);
/** Reacts to the events of one name, and keeps them. */
export const instead = (name, reaction) => intercept(name, reaction, false);
export const passive = () => new ChannelInboundHandlerAdapter();

function intercept(name, reaction, passOn) {
  const [method, forward] = METHODS[name];
  return {
    isSharable: () => true,
    [method](ctx, ...args) {
      reaction(ctx, name === '>connect' ? args.at(-1) : args[0]);
      if (passOn) ctx[forward](...args);
    },
  };
}
