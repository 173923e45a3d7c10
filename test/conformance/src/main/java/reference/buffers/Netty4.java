package reference.buffers;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.CompositeByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.util.ByteProcessor;
import java.util.List;
import java.util.function.Consumer;

@SuppressWarnings("deprecation")
final class Netty4 implements Api {
  public Class<?> bufferType() {
    return ByteBuf.class;
  }

  public Class<?> compositeType() {
    return CompositeByteBuf.class;
  }

  public List<Class<?>> utilities() {
    return List.of(Unpooled.class, ByteBufUtil.class);
  }

  public List<Class<?>> wrappers() {
    return List.of();
  }

  public Class<?> finderType() {
    return ByteProcessor.class;
  }

  public List<Consumer<Recorder>> kinds() {
    Consumer<Recorder> growing = r -> r.make("buffer", 24).then("writeBytes", r.bytes(20));
    Consumer<Recorder> wrapped = r -> r.make("wrappedBuffer", r.bytes(40)).then("writerIndex", 20);
    Consumer<Recorder> composite =
        r ->
            r.make("compositeBuffer", 6)
                .then("addComponent", true, r.buffer(8, 2, 7))
                .then("addComponent", true, r.buffer(2, 0, 2))
                .then("addComponent", true, r.buffer(13, 0, 13))
                .then("addComponent", false, r.buffer(12, 0, 12));
    return List.of(
        growing,
        wrapped,
        composite,
        composite.andThen(r -> r.then("removeComponents", 3, 1).then("skipBytes", 6)),
        r -> r.make("buffer", 20, 44).then("writeBytes", r.bytes(18)),
        r -> r.make("directBuffer", 24).then("writeBytes", r.bytes(20)),
        wrapped.andThen(r -> r.then("slice", 3, 34).then("writerIndex", 17)),
        growing.andThen(r -> r.then("retainedDuplicate")),
        growing.andThen(r -> r.then("asReadOnly")),
        growing.andThen(r -> r.then("order", LITTLE_ENDIAN)),
        composite.andThen(r -> r.then("retainedSlice", 4, 26).then("writerIndex", 15)),
        r -> r.make("wrappedUnmodifiableBuffer", (Object) new ByteBuf[] {(ByteBuf) r.buffer(24, 2, 20)}),
        r -> r.make("unreleasableBuffer", r.buffer(40, 2, 20)));
  }

  public Object wrap(byte[] bytes, int reader, int writer, boolean littleEndian) {
    ByteBuf buffer = Unpooled.wrappedBuffer(bytes).setIndex(reader, writer);
    return littleEndian ? buffer.order(LITTLE_ENDIAN) : buffer;
  }

  public View view(Object object) {
    ByteBuf buffer = (ByteBuf) object;
    if (buffer.refCnt() == 0) return new View(0, 0, new byte[0], "freed");
    byte[] bytes = new byte[buffer.capacity()];
    for (int i = 0; i < bytes.length; i++) bytes[i] = buffer.getByte(i);
    String traits =
        (buffer.order() == LITTLE_ENDIAN ? "l" : "")
            + (buffer.isReadOnly() ? "r" : "")
            + (buffer.refCnt() > 1 ? "*" + buffer.refCnt() : "");
    return new View(buffer.readerIndex(), buffer.writerIndex(), bytes, traits);
  }
}
