package reference.buffers;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import reference.buffers.Notation.Named;

/** Makes up arguments: mostly ones that fit the buffer at hand, and now and then ones that do not. */
final class Arguments {
  private static final Set<Class<?>> PLAIN_TYPES =
      Set.of(Object.class, String.class, CharSequence.class, Charset.class, ByteOrder.class, ByteBuffer.class,
          InputStream.class, OutputStream.class, Iterable.class);
  private static final String[] CHARSETS = {"UTF-8", "UTF-8", "US-ASCII", "ISO-8859-1", "UTF-16", "UTF-16LE"};
  private static final String[] LETTERS = {"a", "Z", "7", "\n", "\0", "\u00e9", "\u20ac", "\ud83d\ude00"};
  private static final byte[] COMMON_BYTES = {0, '\r', '\n', ' ', '\t', ';', ',', 'a', -1};

  private final Api api;
  private final Random random;

  Arguments(Api api, Random random) {
    this.api = api;
    this.random = random;
  }

  boolean canMake(Class<?> type) {
    if (type.isArray()) return canMake(type.getComponentType());
    return type.isPrimitive() || PLAIN_TYPES.contains(type) || type == api.bufferType() || type == api.finderType();
  }

  Object[] forCall(Method method, Api.View view) throws ReflectiveOperationException {
    Class<?>[] types = method.getParameterTypes();
    String name = method.getName();
    boolean takesValue = name.matches("(set|write|copy|swap)(Byte|Short|Medium|Int|Char)(LE|BE)?");
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      if (types[i] == int.class && takesValue && i == types.length - 1) arguments[i] = random.nextInt();
      else if (types[i] == long.class && name.equals("skip")) arguments[i] = skipCount();
      else if (name.matches("(decodeH|h)ex.*") && types[i].isInstance("")) arguments[i] = hexText();
      else arguments[i] = make(types[i], view);
    }
    return arguments;
  }

  byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) bytes[i] = oneByte();
    return bytes;
  }

  private Object make(Class<?> type, Api.View view) throws ReflectiveOperationException {
    if (type == int.class) return index(view);
    if (type == byte.class) return oneByte();
    if (type == short.class) return (short) random.nextInt();
    if (type == long.class) return random.nextLong();
    if (type == boolean.class) return random.nextBoolean();
    if (type == float.class) return random.nextInt(20000) / 16f - 600;
    if (type == double.class) return (random.nextInt(2000000) - 1000000) / 1000d;
    if (type == byte[].class) return bytes(random.nextInt(10));
    if (type == ByteBuffer.class) return ByteBuffer.wrap(bytes(random.nextInt(10)));
    if (type == char[].class) return text().toCharArray();
    if (type == String.class || type == CharSequence.class) return text();
    if (type == Charset.class) return Charset.forName(pick(CHARSETS));
    if (type == ByteOrder.class) return random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    if (type == OutputStream.class) return new Named("out", new ByteArrayOutputStream());
    if (type == InputStream.class) {
      byte[] bytes = bytes(random.nextInt(8));
      return new Named("in" + Notation.hex(bytes), new ByteArrayInputStream(bytes));
    }
    if (type == api.finderType()) {
      Field[] constants = type.getFields();
      Arrays.sort(constants, Comparator.comparing(Field::getName));
      Field constant = pick(constants);
      return new Named("#" + constant.getName(), constant.get(null));
    }
    if (type == Iterable.class) return List.of(buffer(view), buffer(view));
    if (!type.isArray()) return buffer(view);

    Object array = Array.newInstance(type.getComponentType(), random.nextInt(4));
    for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, make(type.getComponentType(), view));
    return array;
  }

  private int index(Api.View view) {
    return switch (random.nextInt(20)) {
      case 0 -> -1 - random.nextInt(2);
      case 1 -> view.bytes().length + 1 - random.nextInt(5);
      case 2 -> view.writer() - view.reader() + random.nextInt(2);
      case 3, 4, 5 -> random.nextInt(view.bytes().length + 1);
      case 6, 7, 8, 9 -> random.nextInt(10);
      default -> random.nextInt(4);
    };
  }

  /** Some begin like the buffer at hand, so that comparisons get past the first byte. */
  private Object buffer(Api.View view) {
    if (random.nextInt(5) == 0 && view.writer() > view.reader() && view.writer() - view.reader() < 24) {
      byte[] bytes = Arrays.copyOfRange(view.bytes(), view.reader(), view.writer());
      if (random.nextBoolean()) bytes[random.nextInt(bytes.length)] = oneByte();
      return api.wrap(bytes, 0, bytes.length - random.nextInt(3) / 2, random.nextInt(3) == 0);
    }
    int length = 1 + random.nextInt(11);
    int writer = length - random.nextInt(length / 2 + 1);
    return api.wrap(bytes(length), random.nextInt(Math.min(writer, 2) + 1), writer, random.nextInt(12) == 0);
  }

  private Named skipCount() {
    long count = random.nextInt(9);
    return new Named(Long.toString(count), count);
  }

  private byte oneByte() {
    return random.nextInt(3) == 0 ? COMMON_BYTES[random.nextInt(COMMON_BYTES.length)] : (byte) random.nextInt();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(5); n > 0; n--) text.append(pick(LETTERS));
    return text.toString();
  }

  private String hexText() {
    return Notation.hex(bytes(random.nextInt(4))) + pick(new String[] {"", "", "", "Af", "a", "0g"});
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
