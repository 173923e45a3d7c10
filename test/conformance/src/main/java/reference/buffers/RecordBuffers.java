package reference.buffers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Records what both Nettys' buffers and the JDK's charsets do, for test/conformance/buffers to replay.
 *
 * <p>Arguments: the directory to write to, and optionally a factor for a longer run than the committed one.
 */
public final class RecordBuffers {
  private RecordBuffers() {}

  public static void main(String[] args) throws Exception {
    // Memory that starts as zeros keeps the recordings repeatable; heap is the default on Node too.
    System.setProperty("io.netty.noUnsafe", "true");
    System.setProperty("io.netty.noPreferDirect", "true");
    System.setProperty("io.netty.leakDetection.level", "disabled");

    Path directory = Files.createDirectories(Path.of(args[0]));
    int factor = args.length > 1 ? Integer.parseInt(args[1]) : 1;
    write(directory.resolve("channel-buffer.txt"), new Recorder(new Netty3(), 3).record(factor));
    write(directory.resolve("byte-buf.txt"), new Recorder(new Netty4(), 4).record(factor));
    write(directory.resolve("charsets.txt"), Charsets.record(factor));
  }

  private static void write(Path file, List<String> lines) throws Exception {
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}
