package reference.buffers;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

/** Writes values as text. test/conformance/buffers/notation.ts is its twin, and describes the notation. */
final class Notation {
  /** An argument that is written under a name of its own. */
  record Named(String name, Object value) {}

  private final Api api;

  Notation(Api api) {
    this.api = api;
  }

  static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  static String text(CharSequence text) {
    StringBuilder out = new StringBuilder("'");
    text.chars().forEach(c -> out.append(isPlain(c) ? Character.toString(c) : String.format("%%%04x", c)));
    return out.toString();
  }

  private static boolean isPlain(int c) {
    return c < 0x7f && c > ' ' && "%,[]".indexOf(c) < 0;
  }

  static String digest(String text) {
    return Integer.toString(Math.floorMod(text.hashCode(), 46649), 36);
  }

  String argument(Object value) {
    if (value instanceof Named named) return named.name();
    if (api.bufferType().isInstance(value)) {
      Api.View view = api.view(value);
      return (view.traits().contains("l") ? "l" : "b") + hex(view.bytes()) + ":" + view.reader() + ":" + view.writer();
    }
    if (value instanceof ByteBuffer) return "n" + plain(value).substring(1);
    if (value instanceof char[] chars) return "c" + text(new String(chars));
    List<Object> items = items(value);
    return items == null ? plain(value) : list(items.stream().map(this::argument).toList());
  }

  String result(Object value) {
    if (api.bufferType().isInstance(value)) return state(value);
    if (value instanceof Float || value instanceof Double) {
      return "d" + Long.toHexString(Double.doubleToLongBits(((Number) value).doubleValue()));
    }
    if (value instanceof ByteBuffer[] buffers) {
      StringBuilder joined = new StringBuilder("x");
      for (ByteBuffer buffer : buffers) joined.append(plain(buffer).substring(1));
      return shorten(joined.toString());
    }
    if (value instanceof Long number) return number.toString();
    List<Object> items = items(value);
    return shorten(items == null ? plain(value) : list(items.stream().map(this::result).toList()));
  }

  /** The indexes, capacity and bytes of a buffer, or the bytes of anything else that a call can change. */
  String state(Object value) {
    if (value instanceof Named named) return state(named.value());
    if (value instanceof byte[] bytes) return digest(hex(bytes));
    if (value instanceof ByteBuffer buffer) return digest(hex(buffer.array()));
    if (value instanceof ByteArrayOutputStream stream) return digest(hex(stream.toByteArray()));
    if (!api.bufferType().isInstance(value)) return null;
    try {
      Api.View view = api.view(value);
      String content = view.bytes().length + ":" + digest(hex(view.bytes()));
      return view.reader() + ":" + view.writer() + ":" + content + (view.traits().isEmpty() ? "" : ":" + view.traits());
    } catch (RuntimeException e) {
      return "broken";
    }
  }

  private static String shorten(String text) {
    return text.length() > 60 ? text.substring(0, 12) + "#" + digest(text) : text;
  }

  private static String list(List<String> items) {
    StringJoiner joiner = new StringJoiner(",", "[", "]");
    items.forEach(joiner::add);
    return joiner.toString();
  }

  private static List<Object> items(Object value) {
    List<Object> items = new ArrayList<>();
    if (value instanceof Iterator<?> iterator) iterator.forEachRemaining(items::add);
    else if (value instanceof List<?> list) items.addAll(list);
    else if (value == null || !value.getClass().isArray() || value instanceof byte[]) return null;
    else for (int i = 0; i < Array.getLength(value); i++) items.add(Array.get(value, i));
    return items;
  }

  private static String plain(Object value) {
    if (value instanceof byte[] bytes) return "x" + hex(bytes);
    if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return plain(bytes);
    }
    if (value instanceof CharSequence || value instanceof Character) return text(value.toString());
    if (value instanceof Long) return value + "L";
    if (value instanceof Charset) return "@" + value;
    if (value instanceof ByteOrder) return value == ByteOrder.BIG_ENDIAN ? "BE" : "LE";
    if (value == null || value instanceof Number || value instanceof Boolean) return String.valueOf(value);
    return value.getClass().getSimpleName();
  }
}
