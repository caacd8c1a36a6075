package org.redzed.benchmarks.alpha;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints Markdown tables of warm times, and fails if the bars' total length is not GUDHI's. */
@Command(
    name = "alpha",
    description = "Time the alpha filtration beside GUDHI 3.11 or later.",
    mixinStandardHelpOptions = true)
public final class AlphaBenchmark implements Callable<Integer> {
  private static final Options TO_H2 = Options.builder().maxDimension(2).build();
  private static final int LEAST_RUNS = 3;

  private enum Part {
    PEER,
    GROWTH,
    PERIODIC
  }

  private record Timing(double seconds, long peakBytes, double totalLength) {}

  @Option(names = "--python", description = "A Python with GUDHI. Default: python3.")
  private String python = "python3";

  @Option(names = "--protein", description = "A PDB file. Without it, those rows are left out.")
  private @Nullable Path protein;

  @Option(names = "--part", split = ",", description = "peer, growth or periodic. Default: all.")
  private List<Part> parts = List.of(Part.values());

  private final RedZeD engine = new RedZeD();
  private final PrintWriter out = new PrintWriter(System.out, true, UTF_8);

  public static void main(String[] arguments) {
    CommandLine command = new CommandLine(new AlphaBenchmark());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    time(AlphaInput.cube(2000, 3), 2);
    boolean agrees = !parts.contains(Part.PEER) || compareWithGudhi();
    if (parts.contains(Part.PERIODIC)) {
      print("%n| Input | Plain, ms | Periodic, ms | Ratio |%n|---|--:|--:|--:|");
      for (int points : new int[] {100, 1000, 10_000, 100_000}) {
        AlphaInput cube = AlphaInput.cube(points, 3);
        double periodic = time(cube.periodic(), 1).seconds();
        double plain = time(cube, 0.5).seconds();
        print(
            "| %s | %.3g | %.3g | %.2f |",
            cube.name(), 1e3 * plain, 1e3 * periodic, periodic / plain);
      }
    }
    if (parts.contains(Part.GROWTH)) {
      print("%n| Input | ms | µs a point | MiB |%n|---|--:|--:|--:|");
      for (int points : new int[] {4, 10_000, 100_000, 1_000_000}) {
        AlphaInput cube = AlphaInput.cube(points, 3);
        Timing timing = time(cube, 1);
        double millis = 1e3 * timing.seconds();
        print(
            "| %s | %.4g | %.2f | %.4g |",
            cube.name(), millis, 1e3 * millis / points, timing.peakBytes() / 0x1p20);
      }
    }
    return agrees ? 0 : 1;
  }

  private boolean compareWithGudhi() throws IOException, InterruptedException {
    List<AlphaInput> inputs = new ArrayList<>();
    inputs.add(AlphaInput.cube(100_000, 3));
    inputs.add(AlphaInput.torus(20_000));
    if (protein != null) {
      inputs.add(AlphaInput.protein(protein));
      inputs.add(AlphaInput.protein(protein).weighted());
    }
    inputs.add(AlphaInput.cube(20, 3));
    inputs.add(AlphaInput.cube(100_000, 2));
    inputs.add(AlphaInput.crystal(12));
    inputs.add(AlphaInput.sphere(5000));
    print(
        "| Input | Ours, ms | GUDHI, ms | Its quickest | Ratio | Bars |%n|---|--:|--:|---|--:|---|");
    boolean allEqual = true;
    for (AlphaInput input : inputs) {
      Timing ours = time(input, 1);
      String[] answer = askGudhi(input).split(" ", -1);
      double seconds = Double.parseDouble(answer[1]);
      double total = Double.parseDouble(answer[2]);
      boolean equal = Math.abs(total - ours.totalLength()) <= 1e-7 * total;
      allEqual &= equal;
      print(
          "| %s | %.4g | %.4g | %s | %.1f | %s |",
          input.name(),
          1e3 * ours.seconds(),
          1e3 * seconds,
          answer[0],
          seconds / ours.seconds(),
          equal ? "equal" : ours.totalLength() + " against " + total);
    }
    return allEqual;
  }

  /** The best of a few runs, or of as many as fit in that many seconds. */
  private Timing time(AlphaInput input, double seconds) {
    Timing best = runOnce(input);
    double spent = best.seconds();
    for (int run = 1; run < LEAST_RUNS || spent < seconds; run++) {
      Timing next = runOnce(input);
      spent += next.seconds();
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  private Timing runOnce(AlphaInput input) {
    long start = System.nanoTime();
    Diagram diagram = engine.alpha(input.cloud(), input.radii(), input.cell(), TO_H2);
    double seconds = (System.nanoTime() - start) / 1e9;
    double total =
        diagram.bars().stream().filter(bar -> !bar.isOpen()).mapToDouble(Bar::persistence).sum();
    return new Timing(seconds, diagram.statistics().peakBytes(), total);
  }

  private String askGudhi(AlphaInput input) throws IOException, InterruptedException {
    String script;
    try (InputStream in = AlphaBenchmark.class.getResourceAsStream("time_gudhi.py")) {
      script = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
    Process process =
        new ProcessBuilder(python, "-c", script)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write(input.cloud().dimension() + "\n");
      for (double[] line : input.lines()) {
        in.write(Arrays.stream(line).mapToObj(String::valueOf).collect(joining(" ", "", "\n")));
      }
    }
    String answer = process.inputReader(UTF_8).readLine();
    if (process.waitFor() != 0 || answer == null) {
      throw new IOException(python + " could not run GUDHI; name another with --python");
    }
    return answer;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void print(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
