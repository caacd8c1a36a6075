package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Duck;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

/** The packaged jar on public data, against bars that other programs found. */
class RunIT {
  // Ripser computes in float, and the published diagrams have six digits.
  private static final double TOLERANCE = 1e-5;

  @TempDir Path output;

  @Test
  void executorsOfSpark3GiveThePublishedBarsOfTheSphere() throws IOException {
    submit(Launcher.SPARK_3, "--input", data("benchmark/sphere_3_192_points.dat"), "--max-dim", 2)
        .succeeded();

    assertStoredBarsAre(published("sphere_3_192", 2));
  }

  @Test
  void executorsOfSpark4GiveThePublishedBarsOfO3() throws IOException {
    submit(
            Launcher.SPARK_4,
            "--input",
            data("benchmark/o3_1024.txt"),
            "--max-dim",
            3,
            "--threshold",
            1.8)
        .succeeded();

    assertStoredBarsAre(published("o3_1024", 3));
  }

  @Test
  void theLauncherGivesRipsersBarsOfTheDragon(@TempDir Path scratch) throws IOException {
    Path dragon = data("benchmark/dragon-2000.txt");
    Path distances = writeDistances(dragon, scratch.resolve("distances.txt"));
    Outcome ripser =
        Launcher.run(
            Launcher.process(
                Prerequisites.tool("ripser"), "--format", "lower-distance", distances));
    List<Interval> expected = new ArrayList<>();
    int dimension = -1;
    for (String line : ripser.succeeded().out().lines().toList()) {
      if (line.startsWith("persistence intervals")) {
        dimension++;
      } else if (line.startsWith(" [")) {
        expected.add(
            Interval.parse(dimension + line.replace(", )", ",inf").replaceAll("[\\[,)]", " ")));
      }
    }

    Launcher.run(Launcher.redzed("run", "--input", dragon, "--output", output)).succeeded();

    assertStoredBarsAre(expected);
    assertThat(Duck.query(output, "SELECT settings['kernel'] FROM runs")).containsExactly("vector");
  }

  @Test
  void whatOutgrowsASmallHeapBecomesARow(@TempDir Path input) {
    // In four dimensions, since a cloud in space needs little memory.
    Duck.execute(
        ("COPY (SELECT 'to gather' AS name, sin(i) AS x, cos(i) AS y, sin(2 * i) AS z, 0.0::DOUBLE AS w FROM range(8000000) t(i)"
                + " UNION ALL SELECT 'to compute', sin(i), sin(i * i), sin(i * i * i), cos(3 * i * i) FROM range(20000) t(i)"
                + " UNION ALL SELECT 'small', i, 0, 0, 0 FROM range(3) t(i)) TO '%s/points.parquet'")
            .formatted(input));

    Outcome run =
        Launcher.run(
            Launcher.redzed(
                "run",
                "--driver-memory",
                "512m",
                "--master",
                "local[2]",
                "--input",
                input,
                "--id",
                "name",
                "--max-dim",
                2,
                "--output",
                output));

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(Duck.query(output, "SELECT dataset_id, status FROM diagrams ORDER BY 1"))
        .containsExactly("small ok", "to compute too_large", "to gather too_large");
  }

  @Test
  void aLocaleThatIsNotInstalledHidesNoFile(@TempDir Path input) throws IOException {
    for (String name : List.of("plain.csv", "z%C3%BCrich.csv")) {
      Files.writeString(Path.of(URI.create(input.toUri() + name)), "0\n1\n");
    }
    ProcessBuilder run = Launcher.redzed("run", "--input", input, "--output", output);
    run.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    run.environment().put("LANG", "xx_XX.UTF-8");

    Launcher.run(run).succeeded();

    assertThat(Duck.query(output, "SELECT dataset_id, status FROM diagrams ORDER BY 1"))
        .containsExactly("plain.csv ok", "zürich.csv ok");
  }

  private Outcome submit(String sparkVersion, Object... options) {
    return Launcher.run(
        Launcher.sparkSubmit(
            sparkVersion,
            List.of("--master", "local-cluster[2,1,1024]"),
            List.of("--conf", "spark.kryo.registrationRequired=true"),
            Launcher.jar(),
            List.of("run", "--output", output),
            List.of(options)));
  }

  /** Ripser rounds coordinates to float, which would cost the shortest edges their digits. */
  private static Path writeDistances(Path cloud, Path triangle) throws IOException {
    List<double[]> points =
        Files.readAllLines(cloud).stream()
            .map(
                line ->
                    Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    try (Writer out = Files.newBufferedWriter(triangle)) {
      for (int i = 0; i < points.size(); i++) {
        double[] a = points.get(i);
        for (double[] b : points.subList(0, i)) {
          out.write((float) Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])) + "\n");
        }
      }
    }
    return triangle;
  }

  private static Path data(String file) {
    return Prerequisites.shared("data/" + file);
  }

  private static List<Interval> published(String name, int maxDimension) throws IOException {
    try (Stream<String> lines = Files.lines(data("published/" + name + ".gudhi.out.txt"))) {
      return lines
          .filter(line -> line.startsWith("2 "))
          .map(line -> Interval.parse(line.substring(2)))
          .filter(bar -> bar.dimension() <= maxDimension)
          .toList();
    }
  }

  /** One to one; only a bar too short for the tolerance may lack a partner. */
  private void assertStoredBarsAre(List<Interval> expected) {
    List<Interval> unmatched =
        new ArrayList<>(
            Duck.query(output, "SELECT dimension, birth, death FROM bars").stream()
                .map(Interval::parse)
                .toList());
    List<Interval> missing = new ArrayList<>();
    for (Interval bar : expected) {
      unmatched.stream()
          .filter(bar::matches)
          .findFirst()
          .ifPresentOrElse(unmatched::remove, () -> missing.add(bar));
    }
    assertThat(expected).hasSizeGreaterThan(200);
    assertThat(missing).allMatch(Interval::isShort);
    assertThat(unmatched).allMatch(Interval::isShort);
  }

  private record Interval(int dimension, double birth, double death) {
    static Interval parse(String line) {
      String[] words = line.replaceAll("\\binf\\b", "Infinity").strip().split("\\s+");
      return new Interval(
          Integer.parseInt(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    }

    boolean matches(Interval other) {
      return dimension == other.dimension && near(birth, other.birth) && near(death, other.death);
    }

    boolean isShort() {
      return near(birth, death);
    }

    private static boolean near(double a, double b) {
      return a == b || Math.abs(a - b) <= TOLERANCE * Math.min(a, b);
    }
  }
}
