package org.redzed.spark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.generate.Families;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.PointCloud;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.value.Choices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes seeded sample data as CSV. */
@Command(
    name = "generate",
    description = "Write seeded sample data as CSV: one dataset, or many with an id column.",
    footer = {
      "%nExample:",
      "  redzed generate noisy-sphere --dim 2 --points 200 --datasets 100 --output spheres.csv"
    })
final class GenerateCommand implements Callable<Integer> {
  private static final int MAX_NUMBERS = 200_000_000;

  enum Family {
    RANDOM_EUCLIDEAN,
    NOISY_SPHERE,
    GRID_SPHERES,
    RANDOM_DISTANCE
  }

  @Spec private @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "KIND",
      description = {
        "random-euclidean: uniform points in the unit cube.",
        "noisy-sphere: points of the unit sphere, with Gaussian noise.",
        "grid-spheres: noisy spheres whose centres stand 3 apart in a grid.",
        "random-distance: a square matrix of uniform distances; read it with --kind distance."
      })
  private Family family = Family.NOISY_SPHERE;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Points in a dataset, or in each sphere of a grid. Default: 100.")
  private int points = 100;

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The dimension of a sphere (default 1, a circle) or of the cube (default 2).")
  private @Nullable Integer dimension;

  @Option(
      names = "--noise",
      paramLabel = "SIGMA",
      description = "The standard deviation of a sphere's noise. Default: 0.1.")
  private @Nullable Double noise;

  @Option(names = "--spheres", paramLabel = "K", description = "Spheres in a grid. Default: 4.")
  private @Nullable Integer spheres;

  @Option(
      names = "--datasets",
      paramLabel = "K",
      description = "Write K datasets, named KIND-0 and so on in a column 'id'.")
  private @Nullable Integer datasets;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "Start the ids with this, in place of KIND.")
  private @Nullable String name;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same data. Default: 0.")
  private long seed;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    check();
    if (output == null) {
      write(Objects.requireNonNull(command).commandLine().getOut());
      return ExitStatus.DONE;
    }
    OutputFile.check("--output", output);
    Path folder = output.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(output))) {
      write(out);
      if (out.checkError()) {
        throw new IOException(output + " could not be written in full; is the disk full?");
      }
    }
    return ExitStatus.DONE;
  }

  private void check() {
    require(points > 0, "--points must be 1 or more");
    require(spheres() > 0, "--spheres must be 1 or more");
    require(dimension() > 0, "--dim must be 1 or more");
    require(noise() >= 0 && Double.isFinite(noise()), "--noise must be a number, 0 or more");
    require(datasets == null || datasets > 0, "--datasets must be 1 or more");
    require(datasets != null || name == null, "--name needs --datasets");
    refuseUnused();
    double numbers = (double) points * width() * spheres();
    require(
        numbers <= MAX_NUMBERS,
        String.format(
            Locale.ROOT,
            "a dataset would hold %,.0f numbers, over the limit of %,d; lower --points",
            numbers,
            MAX_NUMBERS));
  }

  /** A value that describes what is written anyway, such as no noise or one sphere, is let pass. */
  private void refuseUnused() {
    boolean spherical = family == Family.NOISY_SPHERE || family == Family.GRID_SPHERES;
    String unused = " does not apply to " + Choices.spell(family) + "; leave it out";
    require(spherical || noise == null || noise == 0, "--noise" + unused);
    require(
        spheres == null || family == Family.GRID_SPHERES || (spherical && spheres == 1),
        "--spheres" + unused + ", or generate grid-spheres");
    require(dimension == null || family != Family.RANDOM_DISTANCE, "--dim" + unused);
  }

  private void write(PrintWriter out) {
    if (datasets == null) {
      try (Printer printer = new CsvPrinter(out, columns())) {
        writeDataset(printer, List.of(), seed);
      }
      return;
    }
    List<String> header = new ArrayList<>(List.of("id"));
    header.addAll(columns());
    try (Printer printer = new CsvPrinter(out, header)) {
      String prefix = (name == null ? Choices.spell(family) : name) + "-";
      // Not seed + i: runs with neighbouring seeds would share all but one of their datasets.
      SplittableRandom seeds = new SplittableRandom(seed);
      for (int i = 0; i < datasets && !out.checkError(); i++) {
        writeDataset(printer, List.of(prefix + i), seeds.nextLong());
      }
    }
  }

  private void writeDataset(Printer printer, List<String> id, long datasetSeed) {
    switch (family) {
      case RANDOM_EUCLIDEAN ->
          writeCloud(printer, id, Families.randomEuclidean(points, dimension(), datasetSeed));
      case NOISY_SPHERE ->
          writeCloud(printer, id, Families.noisySphere(points, dimension(), noise(), datasetSeed));
      case GRID_SPHERES ->
          writeCloud(
              printer,
              id,
              Families.gridSpheres(spheres(), points, dimension(), noise(), datasetSeed));
      case RANDOM_DISTANCE -> {
        DistanceMatrix matrix = Families.randomDistance(points, datasetSeed);
        writeRows(printer, id, points, matrix::distance);
      }
    }
  }

  private void writeCloud(Printer printer, List<String> id, PointCloud cloud) {
    writeRows(printer, id, cloud.size(), cloud::coordinate);
  }

  private void writeRows(Printer printer, List<String> id, int rows, Cells cells) {
    for (int row = 0; row < rows; row++) {
      List<Object> values = new ArrayList<>(id);
      for (int column = 0; column < width(); column++) {
        values.add(cells.at(row, column));
      }
      printer.row(values);
    }
  }

  private List<String> columns() {
    boolean matrix = family == Family.RANDOM_DISTANCE;
    int width = (int) width();
    if (!matrix && width <= 3) {
      return List.of("x", "y", "z").subList(0, width);
    }
    return IntStream.range(0, width).mapToObj(i -> (matrix ? "d" : "x") + i).toList();
  }

  private long width() {
    return switch (family) {
      case RANDOM_EUCLIDEAN -> dimension();
      case NOISY_SPHERE, GRID_SPHERES -> dimension() + 1L;
      case RANDOM_DISTANCE -> points;
    };
  }

  private int dimension() {
    return dimension != null ? dimension : family == Family.RANDOM_EUCLIDEAN ? 2 : 1;
  }

  private double noise() {
    return noise != null ? noise : 0.1;
  }

  private int spheres() {
    return spheres != null ? spheres : family == Family.GRID_SPHERES ? 4 : 1;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  private interface Cells {
    double at(int row, int column);
  }
}
