package reference.scenario;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** Tells when Netty's threads have nothing left to do. */
final class Threads {
  private static final File TASKS = new File("/proc/self/task");

  /** How long nothing must happen. It can be short where a thread that waits for a core is seen as busy. */
  static final int QUIET_MILLIS = TASKS.exists() ? 10 : 200;

  private Threads() {}

  /** Whether a thread other than the caller and the compilers can run. Only Linux tells. */
  static boolean areBusy() {
    if (!TASKS.exists()) return false;
    int runnable = 0;
    for (File task : TASKS.listFiles()) {
      try {
        String stat = Files.readString(task.toPath().resolve("stat"));
        if (!stat.contains("Compiler") && stat.charAt(stat.lastIndexOf(')') + 2) != 'S') runnable++;
      } catch (IOException threadHasEnded) {
        return true;
      }
    }
    return runnable > 1;
  }
}
