package reference.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Runs each scenario as it is added, and writes its trace to `NAME.trace`. */
public final class Suite<R extends Run> {
  public interface Scenario<R> {
    void play(R t) throws Exception;
  }

  private static final int ATTEMPTS = 4;

  private final Path directory;
  private final Supplier<R> newRun;
  private final String only = System.getProperty("scenarios", ".*");

  public Suite(Path directory, Supplier<R> newRun) {
    this.directory = directory;
    this.newRun = newRun;
  }

  public void add(String name, Scenario<R> scenario) {
    if (!name.matches(only)) return;
    try {
      for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
        R run = newRun.get();
        scenario.play(run);
        Files.writeString(Files.createDirectories(directory).resolve(name + ".trace"), run.finish());
        if (!run.ranLate()) return;
      }
    } catch (Exception e) {
      throw new IllegalStateException("scenario " + name + " failed", e);
    }
  }
}
