package org.redzed.benchmarks.images;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.redzed.benchmarks.images.ImageInputs.noise;
import static org.redzed.benchmarks.images.ImageInputs.smoothedNoise;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.RedZeD;
import org.redzed.benchmarks.images.CubicalPeers.Timed;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.image.Image;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a Markdown table of warm times, and fails if any bar differs from the peer's. */
@Command(
    name = "images",
    description = "Time cubical persistence beside GUDHI, and beside CubicalRipser for volumes.",
    mixinStandardHelpOptions = true)
public final class ImageBenchmark implements Callable<Integer> {
  private static final Options OPTIONS = Options.builder().maxDimension(2).build();
  private static final double WARM_UP_SECONDS = 1;
  private static final double TIMED_SECONDS = 0.6;
  private static final int MIN_RUNS = 3;
  private static final String FASHION = "fashion_mnist_2000x28x28.npy";
  private static final int JOB_FILES = 50;

  @Option(
      names = "--data",
      description = "The folder of the public images. Default: leave them out.")
  private @Nullable Path data;

  @Option(names = "--rows", description = "Only the rows in whose names this pattern is found.")
  private Pattern wanted = Pattern.compile("");

  @Option(names = "--python", description = "A Python with GUDHI 3.11. Default: python3.")
  private String python = "python3";

  @Option(names = "--job", description = "Instead, time this launcher on 100,000 images of --data.")
  private @Nullable Path launcher;

  private final RedZeD engine = new RedZeD();
  private final PrintWriter out = new PrintWriter(System.out, true, UTF_8);

  /** A row without a peer shows how the time grows. */
  private record ImageCase(String name, boolean hasPeer, Supplier<List<Image>> images) {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new ImageBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("redzed-images");
    try {
      return launcher != null
          ? timeJob(launcher, folder)
          : compare(new CubicalPeers(folder, python));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private List<ImageCase> cases() {
    List<ImageCase> cases = new ArrayList<>();
    cases.add(new ImageCase("noise, 1024 x 1024", true, () -> List.of(noise(1024, 1024))));
    cases.add(
        new ImageCase(
            "smoothed noise, 1024 x 1024", true, () -> List.of(smoothedNoise(1024, 1024))));
    addFiles(cases, 2, "camera.png", "cell.png", "gravel.png", FASHION);
    cases.add(new ImageCase("noise, 1000000 samples", true, () -> List.of(noise(1_000_000))));
    cases.add(
        new ImageCase(
            "smoothed noise, 1000000 samples", true, () -> List.of(smoothedNoise(1_000_000))));
    addFiles(cases, 3, "ironProt_68.npy", "headMR_42x62x48.npy");
    cases.add(
        new ImageCase(
            "smoothed noise, 192 cubed", true, () -> List.of(smoothedNoise(192, 192, 192))));
    cases.add(new ImageCase("noise, 192 cubed", true, () -> List.of(noise(192, 192, 192))));
    cases.add(
        new ImageCase("growth: noise, 10000000 samples", false, () -> List.of(noise(10_000_000))));
    cases.add(new ImageCase("growth: noise, 324 x 324", false, () -> List.of(noise(324, 324))));
    cases.add(new ImageCase("growth: noise, 3238 x 3238", false, () -> List.of(noise(3238, 3238))));
    cases.add(
        new ImageCase(
            "growth: smoothed noise, 3238 x 3238",
            false,
            () -> List.of(smoothedNoise(3238, 3238))));
    cases.add(
        new ImageCase(
            "growth: smoothed noise, 89 cubed", false, () -> List.of(smoothedNoise(89, 89, 89))));
    cases.add(new ImageCase("growth: noise, 89 cubed", false, () -> List.of(noise(89, 89, 89))));
    cases.add(
        new ImageCase("memory: noise, 256 cubed", false, () -> List.of(noise(256, 256, 256))));
    return cases.stream().filter(each -> wanted.matcher(each.name()).find()).toList();
  }

  private void addFiles(List<ImageCase> cases, int axes, String... names) {
    Path folder = data;
    for (int i = 0; folder != null && i < names.length; i++) {
      Path file = folder.resolve(names[i]);
      cases.add(new ImageCase(names[i], true, () -> ImageInputs.read(file, axes)));
    }
  }

  private int compare(CubicalPeers peers) throws IOException, InterruptedException {
    out.println("| Input | Bars | Counted, MB | Ours, ms | Peer, ms | Ratio | Equal |");
    out.println("|---|--:|--:|--:|--:|--:|---|");
    boolean allEqual = true;
    for (ImageCase each : cases()) {
      List<Image> images = each.images().get();
      Summary summary = summarise(images);
      double seconds = warmSeconds(images, summary.seconds());
      out.printf(
          Locale.ROOT,
          "| %s | %,d | %,d | %,.1f |",
          each.name(),
          summary.bars(),
          summary.peakBytes() >> 20,
          seconds * 1e3);
      if (each.hasPeer()) {
        Timed peer =
            images.get(0).shape().length == 3
                ? peers.cubicalRipser(images.get(0))
                : peers.gudhi(images);
        boolean equal = peer.barsHash() == summary.barsHash();
        allEqual &= equal;
        out.printf(
            Locale.ROOT,
            " %,.1f | %.1f | %s |%n",
            peer.seconds() * 1e3,
            peer.seconds() / seconds,
            equal ? "yes" : "NO");
      } else {
        out.println(" | | |");
      }
    }
    return allEqual ? 0 : 1;
  }

  /** What a first run gave. Its peak counts the input too. */
  private record Summary(long bars, long barsHash, long peakBytes, double seconds) {}

  private Summary summarise(List<Image> images) {
    long start = System.nanoTime();
    long count = 0;
    long hash = 0;
    long peak = 0;
    for (Image image : images) {
      Diagram diagram = engine.compute(image, OPTIONS);
      count += diagram.bars().size();
      peak =
          Math.max(
              peak, diagram.statistics().peakBytes() + (long) Double.BYTES * image.values().length);
      for (Bar bar : diagram.bars()) {
        hash += CubicalPeers.hash(bar.dimension(), bar.birth(), bar.death());
      }
    }
    return new Summary(count, hash, peak, (System.nanoTime() - start) / 1e9);
  }

  private double warmSeconds(List<Image> images, double firstRun) {
    double spent = firstRun;
    while (spent < WARM_UP_SECONDS) {
      spent += seconds(images);
    }
    DoubleArrayList times = new DoubleArrayList();
    while (times.size() < MIN_RUNS || times.doubleStream().sum() < TIMED_SECONDS) {
      times.add(seconds(images));
    }
    return times.doubleStream().sorted().toArray()[times.size() / 2];
  }

  private double seconds(List<Image> images) {
    long start = System.nanoTime();
    images.forEach(image -> engine.compute(image, OPTIONS));
    return (System.nanoTime() - start) / 1e9;
  }

  private int timeJob(Path redzed, Path folder) throws IOException, InterruptedException {
    if (data == null) {
      throw new IOException("--job needs the folder of " + FASHION + " in --data");
    }
    Path input = Files.createDirectory(folder.resolve("input"));
    for (int copy = 0; copy < JOB_FILES; copy++) {
      Files.copy(data.resolve(FASHION), input.resolve(copy + ".npy"));
    }
    List<String> command =
        new ArrayList<>(List.of(redzed.toString(), "run", "--master", "local[2]"));
    command.addAll(List.of("--kind", "image", "--image-axes", "2", "--input", input.toString()));
    command.addAll(List.of("--output", folder.resolve("tables").toString()));
    long start = System.nanoTime();
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    out.printf(Locale.ROOT, "The whole job took %.1f s.%n", (System.nanoTime() - start) / 1e9);
    return status;
  }
}
