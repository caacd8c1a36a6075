package org.redzed.benchmarks.rips;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.diagram.Bar;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a Markdown table of the engine beside each row's fastest peer. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Times the engine beside its peers, and checks that their bars agree.")
public final class RipsBenchmark implements Callable<Integer> {
  @Parameters(arity = "0..1", description = "One of ${COMPLETION-CANDIDATES}.")
  private Suite suite = Suite.QUICK;

  @Option(names = "--row", split = ",", description = "Only these rows, by their printed names.")
  private List<String> rowNames = new ArrayList<>();

  @Option(names = "--data", description = "The public data; rows that lack theirs are left out.")
  private Path data = Path.of("data");

  @Option(names = "--enumeration", split = ",", description = "A line for each of these.")
  private List<Enumeration> enumerations = new ArrayList<>(List.of(Enumeration.AUTO));

  @Option(names = "--modulus", description = "The field.")
  private int modulus = 2;

  @Option(names = "--scalar", description = "Leave the vector module off.")
  private boolean scalar;

  @Option(names = "--brief", description = "Leave out the cold run and the check of the heap.")
  private boolean brief;

  @Option(
      names = {"--alone", "--no-ripser"},
      description = "Time the engine alone, and check no bars.")
  private boolean alone;

  @Option(names = "--results", description = "Where Ripser's results are kept.")
  private Path results = Path.of("benchmarks/target/ripser");

  @Option(names = "--reuse", description = "Take Ripser's kept result for an identical input.")
  private boolean reuse;

  @Option(
      names = {"--peer-seconds", "--ripser-seconds"},
      description = "The time at which a peer is stopped. Such a row is left out of the mean.")
  private int peerSeconds = 300;

  private final List<Double> ratios = new ArrayList<>();
  private boolean allPassed = true;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new RipsBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Row | Warm, s | Cold, s | MiB | Heap check |"
            + (alone ? "" : " Peer, s | Peer, MiB | Ratio | Bars |"));
    System.out.println("|---".repeat(alone ? 5 : 9) + "|");
    for (Row row :
        rowNames.isEmpty() ? suite.rows() : rowNames.stream().map(Suite::rowNamed).toList()) {
      try {
        measure(row, row.spaces().apply(data));
      } catch (UncheckedIOException absent) {
        System.err.println(row.name() + " is left out: " + absent.getMessage() + "; see --data");
      }
    }
    if (!ratios.isEmpty() && enumerations.size() == 1) {
      double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
      System.out.printf("%nGeometric mean of %d ratios: %s%n", ratios.size(), rounded(mean));
    }
    return allPassed ? 0 : 1;
  }

  private void measure(Row row, List<Space> spaces) throws IOException, InterruptedException {
    List<Ripser.Result> peer = new ArrayList<>();
    for (Space space : alone || row.peer() == Peer.NONE ? List.<Space>of() : spaces) {
      peer.add(
          row.peer() == Peer.RIPSER
              ? new Ripser(results, reuse, peerSeconds)
                  .run(space, row.maxDimension(), row.threshold(), modulus)
              : new PythonPeer(results, peerSeconds).run(row, (PointCloud) space));
    }
    for (Enumeration enumeration : enumerations) {
      EngineRun run = new EngineRun(row, data, enumeration, modulus, !scalar);
      EngineRun.Result ours = brief ? run.measureWarm() : run.measure();
      List<String> cells = new ArrayList<>();
      cells.add(row.name() + (enumeration == Enumeration.AUTO ? "" : " " + enumeration));
      cells.add(rounded(ours.warmSeconds()));
      cells.add(brief ? "" : rounded(ours.coldSeconds()));
      cells.add(mebibytes(ours.peakBytes()));
      cells.add(brief ? "" : verdict(run.fitsIn(ours.peakBytes()), "fits"));
      if (!peer.isEmpty()) {
        boolean stopped = peer.stream().anyMatch(Ripser.Result::stopped);
        String bound = stopped ? "> " : "";
        double seconds = peer.stream().mapToDouble(Ripser.Result::seconds).sum();
        if (!stopped) {
          ratios.add(seconds / ours.warmSeconds());
        }
        cells.add(bound + rounded(seconds));
        cells.add(
            bound + mebibytes(peer.stream().mapToLong(Ripser.Result::peakBytes).max().orElse(0)));
        cells.add(bound + rounded(seconds / ours.warmSeconds()));
        cells.add(checkBars(row, enumeration, spaces, peer));
      }
      System.out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  // Where Ripser was stopped, another enumeration takes its place. Sparse filtrations start from
  // different points, so their bars differ.
  private String checkBars(
      Row row, Enumeration enumeration, List<Space> spaces, List<Ripser.Result> peer) {
    boolean stopped = peer.stream().anyMatch(Ripser.Result::stopped);
    if (row.approximation() > 0 || (stopped && (brief || row.peer() != Peer.RIPSER))) {
      return "not compared";
    }
    Enumeration other = enumeration == Enumeration.ACTIVE ? Enumeration.LINK : Enumeration.ACTIVE;
    boolean agree = true;
    String against = row.peer().name();
    for (int i = 0; i < spaces.size(); i++) {
      List<Bar> bars = bars(row, spaces.get(i), enumeration);
      if (peer.get(i).stopped()) {
        against = other.name();
        agree &= bars.equals(bars(row, spaces.get(i), other));
      } else {
        agree &= BarMatch.unmatched(bars, peer.get(i).bars()).isEmpty();
      }
    }
    return verdict(agree, "= " + against);
  }

  private List<Bar> bars(Row row, Space space, Enumeration enumeration) {
    return new RedZeD().compute(space, row.options(enumeration, modulus)).bars();
  }

  private String verdict(boolean passed, String praise) {
    allPassed &= passed;
    return passed ? praise : "FAILED";
  }

  private static String mebibytes(long bytes) {
    return rounded(bytes / (double) (1 << 20));
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}
