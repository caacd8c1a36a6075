package org.redzed.benchmarks.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Outcome;
import org.redzed.io.format.FileReaders;
import org.redzed.settings.Cutting;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.Syntax;
import org.redzed.settings.Timing;
import org.redzed.value.Choices;

/**
 * Times the reading of text matrices beside Ripser, and the subsampling of a large cloud. The
 * arguments are the points of the matrices and of the cloud, by default 5,000 and 5,000,000.
 */
public final class ReadingBenchmark {
  private static final int SAMPLE = 1000;
  private static final long SAMPLE_MEMORY = 512 << 20;

  private ReadingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int points = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5000;
    int cloud = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 5_000_000;
    Path file = Files.createTempFile("redzed-reading", ".txt");
    try {
      System.out.println("| Matrix | MB | Ripser s | RedZeD s | Ratio |\n|---|--:|--:|--:|--:|");
      compare(file, Kind.LOWER_DISTANCE, points, 6);
      compare(file, Kind.LOWER_DISTANCE, points, 17);
      compare(file, Kind.DISTANCE, points, 6);
      subsample(file, cloud);
    } finally {
      Files.delete(file);
    }
  }

  /** At threshold 0 in dimension 0, Ripser has next to nothing to do but read. */
  private static void compare(Path file, Kind kind, int points, int digits)
      throws IOException, InterruptedException {
    writeMatrix(file, kind, points, digits);
    String format = Choices.spell(kind);
    long start = System.nanoTime();
    Process ripser =
        new ProcessBuilder(
                "ripser", "--format", format, "--dim", "0", "--threshold", "0", file.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (ripser.waitFor() != 0) {
      throw new IOException("ripser failed on " + file);
    }
    double theirs = secondsSince(start);
    start = System.nanoTime();
    read(file, settings(kind, Cutting.NONE), Long.MAX_VALUE, points);
    double ours = secondsSince(start);
    System.out.printf(
        Locale.ROOT,
        "| %s, %,d points, %d digits | %d | %.2f | %.2f | %.1f |%n",
        format,
        points,
        digits,
        Files.size(file) >> 20,
        theirs,
        ours,
        theirs / ours);
  }

  private static void subsample(Path file, int points) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < 3 * points; i++) {
        out.write(fraction(random.nextLong(), 6) + (i % 3 == 2 ? "\n" : ","));
      }
    }
    for (Cutting.Sampler sampler : Cutting.Sampler.values()) {
      Settings settings =
          settings(
              Kind.POINTS, new Cutting(null, null, null, null, SAMPLE, sampler, 1, 0, Timing.NONE));
      long start = System.nanoTime();
      CheckedDataset dataset = read(file, settings, SAMPLE_MEMORY, points);
      double reading = secondsSince(start);
      Outcome outcome =
          new Calculator(settings, SAMPLE_MEMORY, Options.NO_TIME_LIMIT, () -> false)
              .compute(dataset, 0);
      System.out.printf(
          Locale.ROOT,
          "%n%,d of %,d points, %s, within %s: read in %.1f s; %s in %.1f s, cover radius %.4f%n",
          SAMPLE,
          points,
          Choices.spell(sampler),
          Budget.describe(SAMPLE_MEMORY),
          reading,
          outcome.status().label(),
          outcome.seconds(),
          outcome.coverRadius());
    }
  }

  private static CheckedDataset read(Path file, Settings settings, long memoryLimit, int points)
      throws IOException {
    List<CheckedDataset> datasets = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      FileReaders.readDatasets(
          "input", in, Files.size(file), settings, memoryLimit, () -> false, datasets::add);
    }
    if (datasets.get(0).rowCount() != points) {
      throw new IllegalStateException("misread: " + datasets.get(0).message());
    }
    return datasets.get(0);
  }

  private static void writeMatrix(Path file, Kind kind, int points, int digits) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < points; i++) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        for (int j = 0; j < (kind == Kind.DISTANCE ? points : i); j++) {
          long pair = (long) Math.max(i, j) * points + Math.min(i, j);
          row.add(i == j ? "0" : fraction(new SplittableRandom(pair).nextLong(), digits));
        }
        out.write(row.toString());
      }
    }
  }

  /** A number from 0.1 to 1 with this many digits. */
  private static String fraction(long bits, int digits) {
    long lowest = (long) Math.pow(10, digits - 1);
    return "0." + (lowest + Math.floorMod(bits, 9 * lowest));
  }

  private static Settings settings(Kind kind, Cutting cutting) {
    Layout layout =
        new Layout(kind, List.of(), List.of(), null, List.of(), false, Layout.Missing.REFUSE);
    return new Settings(
        Syntax.DETECTED,
        layout,
        cutting,
        Geometry.DEFAULT,
        FiltrationSettings.DEFAULT,
        Options.builder().build());
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
