package reference.buffers;

import java.util.List;
import java.util.function.Consumer;

/** What the recorder has to know about one Netty. */
interface Api {
  /** What can be seen of a buffer. `bytes` is all of it, and empty once it is released. */
  record View(int reader, int writer, byte[] bytes, String traits) {}

  Class<?> bufferType();

  Class<?> compositeType();

  /** The classes whose static methods are recorded. */
  List<Class<?>> utilities();

  /** The classes that are constructed over a buffer. */
  List<Class<?>> wrappers();

  /** The interface whose constants are passed to a search. */
  Class<?> finderType();

  /** For each kind of buffer, the calls that make one. */
  List<Consumer<Recorder>> kinds();

  Object wrap(byte[] bytes, int reader, int writer, boolean littleEndian);

  View view(Object buffer);
}
