package reference.buffers;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import reference.buffers.Notation.Named;

/**
 * Runs short random programs on one Netty's buffers. Reflection finds the methods, and they are dealt like cards,
 * so each overload has its turn. test/conformance/buffers/replay.ts describes the lines.
 */
final class Recorder {
  private static final int PROGRAMS_PER_KIND = 12;
  private static final int CALLS_PER_PROGRAM = 24;
  private static final int MIN_SUCCESSES = 3;

  /** These hand out or take native addresses, or hand out an object that Netty reuses. */
  private static final String JVM_ONLY =
      ".*[mM]emoryAddress\\(.*|.*internalNioBuffer.*|.*wrappedBuffer\\(long.*|.*threadLocal.*";

  private final Api api;
  private final Random random;
  private final Arguments arguments;
  private final Notation notation;
  private final List<String> lines = new ArrayList<>();
  private final Map<Class<?>, List<Method>> methods = new HashMap<>();
  private final Map<Class<?>, Deque<Method>> decks = new HashMap<>();
  private final Map<Method, Integer> successes = new HashMap<>();

  private Object subject;
  /** The program's first buffer. Watching it shows which bytes the later subjects share with it. */
  private Object origin;
  private boolean ended;

  Recorder(Api api, long seed) {
    this.api = api;
    random = new Random(seed);
    arguments = new Arguments(api, random);
    notation = new Notation(api);
  }

  List<String> record(int factor) throws ReflectiveOperationException {
    for (int round = 0; round < PROGRAMS_PER_KIND * factor; round++) {
      for (Consumer<Recorder> kind : api.kinds()) {
        start(kind);
        for (int i = 0; i < CALLS_PER_PROGRAM && !ended; i++) {
          boolean composite = api.compositeType().isInstance(subject) && random.nextInt(3) == 0;
          callRandomly(deal(composite ? api.compositeType() : api.bufferType()));
        }
      }
      for (Class<?> wrapper : api.wrappers()) {
        start(api.kinds().get(round % 4), wrapper);
        for (int i = 0; i < CALLS_PER_PROGRAM / 2 && !ended; i++) callRandomly(deal(wrapper));
      }
    }
    for (Class<?> utility : api.utilities()) {
      for (int i = 0; i < 3 * factor * methodsOf(utility).size(); i++) {
        start(recorder -> {});
        callRandomly(deal(utility));
        // Two questions about the new buffer that its state does not answer.
        if (!ended && subject != null) then("hasArray").then("toString");
      }
    }
    completeCoverage();
    return lines;
  }

  /** Gives more tries to each method that has seldom succeeded so far. */
  private void completeCoverage() throws ReflectiveOperationException {
    List<Class<?>> types = new ArrayList<>(methods.keySet());
    types.sort(Comparator.comparing(Class::getName));
    for (Class<?> type : types) {
      for (Method method : methodsOf(type)) {
        for (int attempt = 0; successes.getOrDefault(method, 0) < MIN_SUCCESSES; attempt++) {
          if (attempt == 5000) throw new IllegalStateException("never succeeds: " + method);
          int length = lines.size();
          int before = successes.getOrDefault(method, 0);
          Consumer<Recorder> kind = api.kinds().get(type == api.compositeType() ? 2 : 0);
          if (api.utilities().contains(type)) start(recorder -> {});
          else if (api.wrappers().contains(type)) start(kind, type);
          else start(kind);
          callRandomly(method);
          if (successes.getOrDefault(method, 0) == before) lines.subList(length, lines.size()).clear();
        }
      }
      Stream<String> names = methodsOf(type).stream().map(Method::getName).distinct();
      lines.add(0, "methods\t" + type.getSimpleName() + "\t" + names.collect(Collectors.joining(" ")));
    }
  }

  byte[] bytes(int length) {
    return arguments.bytes(length);
  }

  byte[][] arrays(int... lengths) {
    return Arrays.stream(lengths).mapToObj(this::bytes).toArray(byte[][]::new);
  }

  Object buffer(int length, int reader, int writer) {
    return api.wrap(bytes(length), reader, writer, false);
  }

  /** Calls a static factory. The buffer that it gives becomes the subject. */
  Recorder make(String name, Object... values) {
    call(find(api.utilities().get(0), name, values), values, true);
    return this;
  }

  /** Calls the subject. If that gives another buffer, it becomes the subject. */
  Recorder then(String name, Object... values) {
    call(find(name.contains("Component") ? api.compositeType() : api.bufferType(), name, values), values, true);
    return this;
  }

  private void start(Consumer<Recorder> kind) {
    lines.add("");
    subject = origin = null;
    ended = false;
    kind.accept(this);
  }

  private void start(Consumer<Recorder> kind, Class<?> wrapper) throws ReflectiveOperationException {
    start(kind);
    subject = wrapper.getConstructor(api.bufferType()).newInstance(subject);
    lines.add("new " + wrapper.getSimpleName());
  }

  private void callRandomly(Method method) throws ReflectiveOperationException {
    Object watched = api.bufferType().isInstance(subject) ? subject : origin;
    Api.View view = watched == null ? new Api.View(0, 8, new byte[8], "") : api.view(watched);
    // Netty 3 lets some calls put the indexes out of order, after which nothing is defined.
    if (view.reader() < 0 || view.reader() > view.writer() || view.writer() > view.bytes().length) ended = true;
    else call(method, arguments.forCall(method, view), subject == null || random.nextInt(4) == 0);
    // A released buffer gets a few more calls, which have to fail.
    if (view.traits().equals("freed") && random.nextInt(3) == 0) ended = true;
  }

  private void call(Method method, Object[] values, boolean adopt) {
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    StringBuilder call = new StringBuilder(isStatic ? method.getDeclaringClass().getSimpleName() + "." : "");
    call.append(method.getName());
    for (Object value : values) call.append(' ').append(notation.argument(value));

    String before = state();
    String outcome;
    try {
      Object[] plain = Stream.of(values).map(v -> v instanceof Named named ? named.value() : v).toArray();
      Object result = method.invoke(subject, plain);
      successes.merge(method, 1, Integer::sum);
      boolean isBuffer = api.bufferType().isInstance(result);
      if (method.getReturnType() == void.class) outcome = "";
      else if (isBuffer && result == subject) outcome = "this";
      else outcome = notation.result(describes(method) ? indexesIn((String) result) : result);
      if (adopt && isBuffer && result != subject && (subject == null || api.bufferType().isInstance(subject))) {
        outcome = ">" + outcome;
        subject = result;
        if (origin == null) origin = result;
      }
      String changeable = Stream.of(values).map(notation::state).filter(Objects::nonNull).collect(Collectors.joining(" "));
      if (!changeable.isEmpty()) outcome += ";" + Notation.digest(changeable);
    } catch (InvocationTargetException e) {
      Throwable cause = e.getCause();
      outcome = "!" + (cause instanceof IndexOutOfBoundsException ? "IndexOutOfBounds" : cause.getClass().getSimpleName());
      outcome = outcome.replace("Exception", "");
      ended = subject == null || !state().equals(before);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    String after = state();
    if (after.contains("broken")) ended = true;
    lines.add((call + "\t" + outcome + "\t" + (after.equals(before) ? "" : after)).replaceAll("\t+$", ""));
  }

  private static boolean describes(Method method) {
    return method.getName().equals("toString") && method.getParameterCount() == 0;
  }

  /** Netty 4 starts a description with the name of an internal class, and ends it with what the buffer wraps. */
  private static String indexesIn(String description) {
    return description.replaceFirst("^.*?(ridx: \\d+, widx: \\d+, cap: [\\d/]+|freed).*", "$1").replace(", ", "/");
  }

  private String state() {
    String own = Objects.toString(notation.state(subject), "");
    return subject == origin ? own : own + "<" + notation.state(origin);
  }

  private Method deal(Class<?> type) {
    Deque<Method> deck = decks.computeIfAbsent(type, key -> new ArrayDeque<>());
    if (deck.isEmpty()) {
      List<Method> shuffled = new ArrayList<>(methodsOf(type));
      Collections.shuffle(shuffled, random);
      deck.addAll(shuffled);
    }
    return deck.pop();
  }

  private List<Method> methodsOf(Class<?> type) {
    return methods.computeIfAbsent(type, key ->
        Stream.of(type == api.bufferType() ? type.getMethods() : type.getDeclaredMethods())
            .filter(m -> Modifier.isPublic(m.getModifiers()) && !m.isSynthetic())
            .filter(m -> m.getDeclaringClass() != Object.class && m.getDeclaringClass() != Comparable.class)
            .filter(m -> type != api.compositeType() || !isInherited(m))
            .filter(m -> !m.toString().matches(JVM_ONLY))
            .filter(m -> Stream.of(m.getParameterTypes()).allMatch(arguments::canMake))
            .sorted(Comparator.comparing((Method m) -> m.getName()).thenComparing(Method::toString))
            .toList());
  }

  private boolean isInherited(Method method) {
    return Stream.of(api.bufferType().getMethods()).anyMatch(m -> m.getName().equals(method.getName()));
  }

  private Method find(Class<?> type, String name, Object[] values) {
    for (Method method : methodsOf(type)) {
      Class<?>[] types = MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterArray();
      boolean fits = method.getName().equals(name) && types.length == values.length;
      for (int i = 0; fits && i < types.length; i++) fits = types[i].isInstance(values[i]);
      if (fits) return method;
    }
    throw new IllegalArgumentException("no overload of " + name + " takes " + Arrays.toString(values));
  }
}
