package reference.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.LogManager;
import reference.legacy.LegacyRun;
import reference.modern.ModernRun;

/** Usage: RecordScenarios DIRECTORY. The property `scenarios` picks some by a regular expression. */
public final class RecordScenarios {
  private RecordScenarios() {}

  public static void main(String[] args) throws Exception {
    // With a hosts file of its own, the JVM asks no name server.
    Path hosts = Files.writeString(Files.createTempFile("hosts", null), "127.0.0.1 localhost\n");
    hosts.toFile().deleteOnExit();
    System.setProperty("jdk.net.hosts.file", hosts.toString());
    // Many scenarios provoke warnings on purpose.
    LogManager.getLogManager().reset();
    Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> {
      e.printStackTrace();
      System.exit(1);
    });

    LegacyRun.recordAll(new Suite<>(Path.of(args[0], "legacy"), LegacyRun::new));
    ModernRun.recordAll(new Suite<>(Path.of(args[0], "modern"), ModernRun::new));
    System.exit(0);
  }
}
