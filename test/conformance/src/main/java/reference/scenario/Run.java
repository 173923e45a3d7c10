package reference.scenario;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** One run of a scenario: its trace, its waits, and what it has to release. Its twin is support/run.ts. */
public abstract class Run {
  public interface Action {
    void run() throws Exception;
  }

  private static final int MAX_LATENESS_MILLIS = 400;

  private final long startNanos = System.nanoTime();
  private final Trace trace = new Trace();
  private final AtomicInteger events = new AtomicInteger();
  private final Deque<Action> cleanUps = new ArrayDeque<>();
  private long sleptMillis;

  /** A message or a value as it appears in a trace. */
  public String describe(Object value) {
    if (value instanceof Throwable) {
      Class<?> type = value.getClass();
      while (!Modifier.isPublic(type.getModifiers())) type = type.getSuperclass();
      return type.getSimpleName();
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(this::describe).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof String text) return '"' + text.replace("\r", "\\r").replace("\n", "\\n") + '"';
    return String.valueOf(value);
  }

  public void record(String observer, String event) {
    trace.record(observer, event);
    events.incrementAndGet();
  }

  /** Records what the calling code sees, as the observer `main`. */
  public void log(Object... values) {
    var words = Arrays.stream(values).map(value -> value instanceof String text ? text : describe(value));
    record("main", words.collect(Collectors.joining(" ")));
  }

  public void attempt(String label, Action action) {
    try {
      action.run();
      log(label, "returns");
    } catch (Exception e) {
      if (e.getCause() == null) log(label, "throws", e);
      else log(label, "throws", e, "caused by", e.getCause());
    }
  }

  /** Like `attempt`, for a call that returns a promise in the twin. */
  public void attemptBlocking(String label, Action action) {
    attempt(label, action);
  }

  /** Waits until nothing more happens. The observer `steps` keeps the number of events up to here. */
  public void settle() throws InterruptedException {
    int seen = events.get();
    for (int quiet = 0; quiet < Threads.QUIET_MILLIS; quiet += 2) {
      Thread.sleep(2);
      if (Threads.areBusy() || seen != events.get()) quiet = -2;
      seen = events.get();
    }
    trace.record("steps", String.valueOf(seen));
  }

  public <T> T settle(T result) throws InterruptedException {
    settle();
    return result;
  }

  public void until(BooleanSupplier condition) throws InterruptedException {
    for (int waited = 0; !condition.getAsBoolean(); waited++) {
      if (waited > 10_000) throw new AssertionError("the condition never held");
      Thread.sleep(1);
    }
  }

  public void elapse(int millis) throws InterruptedException {
    Thread.sleep(millis);
    sleptMillis += millis;
    settle();
  }

  /** Whether the scenario depends on time, and a busy machine has made it take much longer than it asked for. */
  boolean ranLate() {
    return sleptMillis > 0 && (System.nanoTime() - startNanos) / 1_000_000 > sleptMillis + MAX_LATENESS_MILLIS;
  }

  /** An address where nothing listens. */
  public InetSocketAddress closedPort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return new InetSocketAddress("127.0.0.1", socket.getLocalPort());
    }
  }

  public void defer(Action cleanUp) {
    cleanUps.push(cleanUp);
  }

  /** Returns the trace, without the events of the cleaning up. */
  String finish() throws Exception {
    settle();
    String text = trace.toString();
    for (Action cleanUp : cleanUps) cleanUp.run();
    return text;
  }
}
