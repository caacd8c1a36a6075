package org.redzed.benchmarks.distances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Barcode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a Markdown table of warm times, and fails if a value differs from GUDHI's. */
@Command(
    name = "distances",
    description = "Time bottleneck and Wasserstein distances beside GUDHI.",
    mixinStandardHelpOptions = true)
public final class DistanceBenchmark implements Callable<Integer> {
  private static final double[] ORDERS = {Double.POSITIVE_INFINITY, 1, 2, 3};
  private static final int RUNS = 3;

  @Option(names = "--bars", description = "Bars in each diagram. Default: 1000.")
  private int barCount = 1000;

  @Option(names = "--python", description = "A Python with GUDHI and POT. Default: python3.")
  private String python = "python3";

  private final Random random = new Random(1);

  private record Pair(String name, List<Bar> first, List<Bar> second) {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new DistanceBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    out.println("| Diagrams | Distance | Ours, ms | GUDHI, ms | Ratio | Values |");
    out.println("|---|---|---|---|---|---|");
    boolean allEqual = true;
    for (Pair pair : pairs()) {
      List<String> answers = askGudhi(pair);
      for (int i = 0; i < ORDERS.length; i++) {
        double p = ORDERS[i];
        double value = 0;
        double millis = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
          long start = System.nanoTime();
          value = Barcode.of(pair.first(), 0).wassersteinDistance(Barcode.of(pair.second(), 0), p);
          millis = Math.min(millis, (System.nanoTime() - start) / 1e6);
        }
        double[] theirs =
            Arrays.stream(answers.get(i).split(" ")).mapToDouble(Double::parseDouble).toArray();
        boolean equal = Math.abs(value - theirs[0]) <= 1e-7 * value;
        allEqual &= equal;
        out.printf(
            Locale.ROOT,
            "| %s | %s | %.1f | %.1f | %.1f | %s |%n",
            pair.name(),
            Double.isInfinite(p) ? "bottleneck" : "Wasserstein " + (int) p,
            millis,
            theirs[1],
            theirs[1] / millis,
            equal ? "equal" : value + " against " + theirs[0]);
      }
    }
    return allEqual ? 0 : 1;
  }

  private List<Pair> pairs() {
    Supplier<Bar> uniform = () -> bar(random.nextDouble(), random.nextDouble());
    Supplier<Bar> noise = () -> bar(random.nextDouble(), -0.05 * Math.log(1 - random.nextDouble()));
    List<Bar> original = draw(uniform);
    List<Bar> nudged = new ArrayList<>();
    for (Bar bar : original) {
      nudged.add(bar(bar.birth() + random.nextGaussian() / 100, bar.persistence()));
    }
    return List.of(
        new Pair("uniform", draw(uniform), draw(uniform)),
        new Pair("near the diagonal", draw(noise), draw(noise)),
        new Pair("a perturbed copy", original, nudged),
        new Pair(
            "long bars, shifted",
            draw(() -> bar(random.nextDouble() / 10, 1 + random.nextDouble())),
            draw(() -> bar(random.nextDouble() / 10, 1.3 + random.nextDouble()))),
        new Pair(
            "two tight clusters",
            draw(() -> bar(random.nextDouble() / 10, 5 + random.nextDouble() / 10)),
            draw(() -> bar(1 + random.nextDouble() / 10, 5 + random.nextDouble() / 10))),
        new Pair(
            "born at 0, shifted",
            draw(() -> bar(0, 1 + random.nextDouble())),
            draw(() -> bar(0, 1.3 + random.nextDouble()))));
  }

  private List<Bar> draw(Supplier<Bar> source) {
    return Stream.generate(source).limit(barCount).toList();
  }

  private static Bar bar(double birth, double lifetime) {
    return new Bar(0, birth, birth + lifetime);
  }

  /** For each order, a line with the value and the milliseconds. */
  private List<String> askGudhi(Pair pair) throws IOException, InterruptedException {
    String script;
    try (InputStream in = DistanceBenchmark.class.getResourceAsStream("time_gudhi.py")) {
      script = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
    Process process =
        new ProcessBuilder(python, "-c", script)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write(Arrays.stream(ORDERS).mapToObj(String::valueOf).collect(joining(" ", "", "\n")));
      for (List<Bar> bars : List.of(pair.first(), pair.second())) {
        in.write(
            bars.stream().map(b -> b.birth() + " " + b.death()).collect(joining(" ", "", "\n")));
      }
    }
    List<String> answers = process.inputReader(UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException(python + " could not run GUDHI; name another with --python");
    }
    return answers;
  }
}
