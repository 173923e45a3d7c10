package reference.scenario;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;

/** Shorthands that scenarios of both APIs use. The twin is support/values.ts. */
public final class Values {
  private Values() {}

  public static InetSocketAddress anyPort() {
    return new InetSocketAddress("127.0.0.1", 0);
  }

  public static void raise(Exception e) throws Exception {
    throw e;
  }

  public static List<Object> list(Object... values) {
    return List.of(values);
  }

  public static List<String> keysOf(Map<String, ?> map) {
    return List.copyOf(map.keySet());
  }

  /** The text of a value, without the ids and ports that differ from run to run. */
  public static String masked(Object value) {
    return value.toString().replaceAll("0x[0-9a-f]{8}", "ID").replaceAll(":\\d+", ":PORT");
  }
}
