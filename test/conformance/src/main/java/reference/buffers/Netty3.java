package reference.buffers;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.util.List;
import java.util.function.Consumer;
import org.jboss.netty.buffer.ChannelBuffer;
import org.jboss.netty.buffer.ChannelBufferIndexFinder;
import org.jboss.netty.buffer.ChannelBufferInputStream;
import org.jboss.netty.buffer.ChannelBufferOutputStream;
import org.jboss.netty.buffer.ChannelBuffers;
import org.jboss.netty.buffer.CompositeChannelBuffer;

final class Netty3 implements Api {
  public Class<?> bufferType() {
    return ChannelBuffer.class;
  }

  public Class<?> compositeType() {
    return CompositeChannelBuffer.class;
  }

  public List<Class<?>> utilities() {
    return List.of(ChannelBuffers.class);
  }

  public List<Class<?>> wrappers() {
    return List.of(ChannelBufferInputStream.class, ChannelBufferOutputStream.class);
  }

  public Class<?> finderType() {
    return ChannelBufferIndexFinder.class;
  }

  public List<Consumer<Recorder>> kinds() {
    Consumer<Recorder> heap = r -> r.make("wrappedBuffer", r.bytes(40)).then("writerIndex", 20);
    Consumer<Recorder> dynamic = r -> r.make("dynamicBuffer", 5).then("writeBytes", r.bytes(19));
    Consumer<Recorder> composite =
        r -> r.make("wrappedBuffer", (Object) r.arrays(5, 2, 1, 32)).then("writerIndex", 20);
    return List.of(
        heap,
        dynamic,
        composite,
        r -> r.make("wrappedBuffer", LITTLE_ENDIAN, r.bytes(40)).then("writerIndex", 20),
        r -> r.make("wrappedBuffer", LITTLE_ENDIAN, r.arrays(3, 9, 28)).then("writerIndex", 20),
        r -> r.make("dynamicBuffer", LITTLE_ENDIAN, 0).then("writeBytes", r.bytes(13)),
        r -> r.make("directBuffer", BIG_ENDIAN, 40).then("writeBytes", r.bytes(20)),
        heap.andThen(r -> r.then("slice", 3, 34).then("writerIndex", 17)),
        heap.andThen(r -> r.then("slice", 0, 34).then("writerIndex", 17)),
        dynamic.andThen(r -> r.then("duplicate")),
        composite.andThen(r -> r.then("slice", 4, 34).then("writerIndex", 17)),
        r -> r.make("unmodifiableBuffer", r.buffer(32, 2, 24)));
  }

  public Object wrap(byte[] bytes, int reader, int writer, boolean littleEndian) {
    ChannelBuffer buffer = ChannelBuffers.wrappedBuffer(littleEndian ? LITTLE_ENDIAN : BIG_ENDIAN, bytes);
    buffer.setIndex(reader, writer);
    return buffer;
  }

  public View view(Object object) {
    ChannelBuffer buffer = (ChannelBuffer) object;
    byte[] bytes = new byte[buffer.capacity()];
    for (int i = 0; i < bytes.length; i++) bytes[i] = buffer.getByte(i);
    String traits = buffer.order() == LITTLE_ENDIAN ? "l" : "";
    return new View(buffer.readerIndex(), buffer.writerIndex(), bytes, traits);
  }
}
