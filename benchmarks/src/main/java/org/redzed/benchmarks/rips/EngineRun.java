package org.redzed.benchmarks.rips;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** Times the engine on one row, in a JVM of its own. */
record EngineRun(Row row, Path data, Enumeration enumeration, int modulus, boolean vectors) {
  private static final double MAX_WARM_UP_SECONDS = 4;
  private static final double QUIET_SECONDS = 0.7;
  private static final long QUIET_COMPILE_MILLIS = 40;
  private static final double TIMED_SECONDS = 2;
  // Beyond this, compiling and fresh pages are a small part of a first run, so it is the only one.
  private static final double LONG_RUN_SECONDS = 15;
  private static final int TIMED_RUNS = 5;
  private static final long MIN_WARM_HEAP = 512 << 20;
  private static final long HEAP_ALLOWANCE = 64 << 20;

  /**
   * What was measured.
   *
   * @param coldSeconds from the start of the JVM, through making the input, to the first bars
   * @param warmSeconds the median run after warming up, or the first if that is long
   * @param peakBytes the engine's own count, with the input
   */
  record Result(double coldSeconds, double warmSeconds, long peakBytes) {}

  // A growing heap would time the system's page faults, which Ripser's user time leaves out too.
  Result measure() throws IOException, InterruptedException {
    double[] cold = fork(List.of("-Xmx16g"), false).orElseThrow(this::failure);
    long heap = Math.max(MIN_WARM_HEAP, 3 * (long) cold[2]) >> 20;
    List<String> fixed = List.of("-Xms" + heap + "m", "-Xmx" + heap + "m", "-XX:+AlwaysPreTouch");
    return new Result(cold[0], fork(fixed, true).orElseThrow(this::failure)[1], (long) cold[2]);
  }

  /** The warm time alone, in a heap that starts at the least size and may grow. */
  Result measureWarm() throws IOException, InterruptedException {
    List<String> heap = List.of("-Xms" + MIN_WARM_HEAP, "-Xmx16g", "-XX:+AlwaysPreTouch");
    double[] warm = fork(heap, true).orElseThrow(this::failure);
    return new Result(Double.NaN, warm[1], (long) warm[2]);
  }

  /** Whether the row runs in a heap of the counted size plus 64 MiB. */
  boolean fitsIn(long countedBytes) throws IOException, InterruptedException {
    return fork(List.of("-Xmx" + ((countedBytes + HEAP_ALLOWANCE) >> 10) + "k"), false).isPresent();
  }

  private IOException failure() {
    return new IOException("the engine failed on " + row.name());
  }

  private Optional<double[]> fork(List<String> heap, boolean timed)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(heap);
    // Only warm runs have the vector kernels: a cold one stands for `redzed diagram`.
    command.addAll(vectors && timed ? List.of("--add-modules=jdk.incubator.vector") : List.of());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    command.addAll(List.of(row.name(), "" + data, enumeration.name(), "" + modulus, "" + timed));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String[] printed =
        new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);
    return child.waitFor() == 0
        ? Optional.of(Arrays.stream(printed).mapToDouble(Double::parseDouble).toArray())
        : Optional.empty();
  }

  /** The forked side. Prints the three figures of a {@link Result}. */
  public static void main(String[] args) {
    Row row = Suite.rowNamed(args[0]);
    List<Space> spaces = row.spaces().apply(Path.of(args[1]));
    Options options = row.options(Enumeration.valueOf(args[2]), Integer.parseInt(args[3]));
    RedZeD engine = new RedZeD();
    long start = System.nanoTime();
    long peakBytes = 0;
    for (Space space : spaces) {
      long counted = engine.compute(space, options).statistics().peakBytes();
      peakBytes = Math.max(peakBytes, counted + inputBytes(space));
    }
    double spent = (System.nanoTime() - start) / 1e9;
    double cold = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    List<Double> times = new ArrayList<>();
    if (spent > LONG_RUN_SECONDS) {
      times.add(spent);
    } else if (Boolean.parseBoolean(args[4])) {
      warmUp(() -> seconds(engine, spaces, options), spent);
      for (spent = 0; times.size() < TIMED_RUNS && spent < TIMED_SECONDS; ) {
        times.add(seconds(engine, spaces, options));
        spent += times.get(times.size() - 1);
      }
    }
    double warm = times.stream().sorted().skip(times.size() / 2).findFirst().orElse(Double.NaN);
    System.out.print(cold + " " + warm + " " + peakBytes);
  }

  // Runs until the JIT compiler has gone quiet, which takes it a few seconds.
  private static void warmUp(DoubleSupplier timedRun, double firstRunSeconds) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    double spent = firstRunSeconds;
    long busyMillis = Long.MAX_VALUE;
    while (spent < MAX_WARM_UP_SECONDS && busyMillis > QUIET_COMPILE_MILLIS) {
      long before = compiler.getTotalCompilationTime();
      double until = spent + QUIET_SECONDS;
      while (spent < until) {
        spent += timedRun.getAsDouble();
      }
      busyMillis = compiler.getTotalCompilationTime() - before;
    }
  }

  private static double seconds(RedZeD engine, List<Space> spaces, Options options) {
    long start = System.nanoTime();
    spaces.forEach(space -> engine.compute(space, options));
    return (System.nanoTime() - start) / 1e9;
  }

  private static long inputBytes(Space space) {
    long size = space.size();
    return Double.BYTES
        * (space instanceof PointCloud cloud ? size * cloud.dimension() : size * (size - 1) / 2);
  }
}
