// A sensor sends readings, and the server answers each with a summary of all so far. Numbers are big-endian.
//
//   length: u16 | type: u8 | body
//                 0 ping
//                 1 pong
//                 2 reading   value: f64
//                 3 summary   count: u32, mean: f64
import {
  type Channel,
  ChannelBuffer,
  ChannelBuffers,
  type ChannelHandler,
  type ChannelHandlerContext,
  CorruptedFrameException,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  OneToOneEncoder,
} from 'netty-compat/legacy';

interface Summary {
  type: 'summary';
  count: number;
  mean: number;
}

export type Message = { type: 'ping' } | { type: 'pong' } | { type: 'reading'; value: number } | Summary;

const TYPES = ['ping', 'pong', 'reading', 'summary'] as const;
const MAX_FRAME_LENGTH = 64;

/** Extends the library's framer, as many Netty 3 decoders do. A body that is too short throws on reading. */
class MessageDecoder extends LengthFieldBasedFrameDecoder {
  constructor() {
    super(MAX_FRAME_LENGTH, 0, 2, 0, 2, true);
  }

  protected override decode(
    ctx: ChannelHandlerContext,
    channel: Channel,
    buffer: ChannelBuffer,
  ): Message | null {
    const frame = super.decode(ctx, channel, buffer);
    if (!(frame instanceof ChannelBuffer)) return null;

    const code = frame.readUnsignedByte();
    const type = TYPES.at(code);
    if (type === undefined) throw new CorruptedFrameException(`unknown message type ${code}`);
    if (type === 'reading') return { type, value: frame.readDouble() };
    if (type === 'summary') return { type, count: frame.readUnsignedInt(), mean: frame.readDouble() };
    return { type };
  }
}

class MessageEncoder extends OneToOneEncoder {
  protected encode(_ctx: ChannelHandlerContext, _channel: Channel, message: Message): ChannelBuffer {
    const frame = ChannelBuffers.dynamicBuffer(16);
    frame.writeByte(TYPES.indexOf(message.type));
    if (message.type === 'reading') {
      frame.writeDouble(message.value);
    } else if (message.type === 'summary') {
      frame.writeInt(message.count);
      frame.writeDouble(message.mean);
    }
    return frame;
  }
}

/** The handlers that turn bytes into messages and back, for one channel. */
export function newCodec(): ChannelHandler[] {
  return [new MessageDecoder(), new LengthFieldPrepender(2), new MessageEncoder()];
}
