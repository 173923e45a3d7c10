import { ByteBuf } from '../buffer/byte-buf.js';
import { ByteBufUtil } from '../buffer/byte-buf-util.js';
import { Unpooled } from '../buffer/unpooled.js';
import type { ChannelHandlerContext } from '../channel/channel-handler-context.js';
import { MessageToMessageDecoder } from './message-to-message-decoder.js';
import { MessageToMessageEncoder } from './message-to-message-encoder.js';

/** Copies each received `ByteBuf` into a Node `Buffer`. */
export class ByteArrayDecoder extends MessageToMessageDecoder<ByteBuf> {
  constructor() {
    super(ByteBuf);
  }

  protected decode(_ctx: ChannelHandlerContext, message: ByteBuf, out: unknown[]): void {
    out.push(ByteBufUtil.getBytes(message));
  }
}

/** Wraps each written `Buffer` or `Uint8Array`. The bytes are shared: leave them alone until the write is done. */
export class ByteArrayEncoder extends MessageToMessageEncoder<Uint8Array> {
  constructor() {
    super(Uint8Array);
  }

  override isSharable(): boolean {
    return true;
  }

  protected encode(_ctx: ChannelHandlerContext, message: Uint8Array, out: unknown[]): void {
    out.push(Unpooled.wrappedBuffer(message));
  }
}
