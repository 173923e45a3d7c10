package bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;

/** Starts a server, and talks to the runner as servers/harness.mjs does. */
public final class Main {
  static final String HOST = "127.0.0.1";
  static final int BACKLOG = 1024;
  static final int MAX_FRAME = 65536;
  static final byte[] GREETING = "Hello, World!".getBytes(StandardCharsets.US_ASCII);

  /** The arguments are Netty's major version, the service, its argument, and perhaps a mode. */
  public static void main(String[] args) throws Exception {
    int port = args[0].equals("3") ? Netty3.serve(args[1], args[2]) : Netty4.serve(args[1], args[2]);
    if (args.length > 3 && args[3].equals("exit-when-bound")) Runtime.getRuntime().halt(0);
    System.out.println(port);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    while (input.readLine() != null) System.out.println(liveBytes());
    Runtime.getRuntime().halt(0);
  }

  private static long liveBytes() {
    System.gc();
    long bytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    for (BufferPoolMXBean pool : ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class)) {
      bytes += pool.getMemoryUsed();
    }
    return bytes;
  }
}
