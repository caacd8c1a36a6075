package org.redzed.filtration.alpha;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.filtration.alpha.AlphaChecks.ALL;
import static org.redzed.filtration.alpha.AlphaChecks.alpha;
import static org.redzed.filtration.alpha.AlphaChecks.assertClose;
import static org.redzed.filtration.alpha.AlphaChecks.ofSquaredRadii;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.diagram.Bar;
import org.redzed.testing.Prerequisites;

/** Compares with GUDHI's alpha complexes in exact arithmetic. */
class GudhiAlphaTest {
  private static final long SEED = Long.getLong("redzed.seed", 1);

  @TempDir Path folder;

  private record Case(String name, double[][] points, double[] radii) {
    String line() {
      return IntStream.range(0, points.length)
          .mapToObj(i -> spelled(points[i]) + " " + radii[i] * radii[i])
          .collect(joining(" ", points[0].length + " ", ""));
    }
  }

  @Test
  void plainAndWeightedCloudsAgree() throws Exception {
    Random random = new Random(SEED);
    List<Case> cases = new ArrayList<>();
    Clouds.all(Integer.getInteger("redzed.size", 66), random)
        .forEach(
            (name, points) -> {
              int size = points.length;
              double spacing =
                  name.matches("(lattice|turned|shaken|repeats|.*plane|.*line).*") ? 1 : 0.1;
              cases.add(new Case(name, points, new double[size]));
              cases.add(
                  new Case(
                      name + ", weighted", points, random.doubles(size, 0, 2 * spacing).toArray()));
              double[] touching =
                  random.ints(size, 1, 3).mapToDouble(k -> k * spacing / 2).toArray();
              cases.add(new Case(name + ", two sizes", points, touching));
            });
    Path script = Path.of(GudhiAlphaTest.class.getResource("gudhi_alpha.py").toURI());
    List<String> answers =
        run(
            cases.stream().map(Case::line).toList(),
            Prerequisites.python("gudhi").toString(),
            script.toString());
    assertThat(answers).hasSameSizeAs(cases);
    for (int i = 0; i < cases.size(); i++) {
      Case cloud = cases.get(i);
      String[] words = answers.get(i).split(" ", -1);
      List<Bar> expected =
          IntStream.range(0, words.length / 3)
              .mapToObj(k -> ofSquaredRadii(words[3 * k], words[3 * k + 1], words[3 * k + 2]))
              .toList();
      // Where a power is 0, its root shows a rounding of 1e-16 as 1e-8.
      double fixed = cloud.name().matches("(slanted|line|turned|decimal).*two sizes") ? 1e-6 : 0;
      List<Bar> actual = alpha(cloud.points(), cloud.radii(), null, ALL);
      assertClose(cloud.name(), actual, expected, 1e-12, fixed);
    }
  }

  @Test
  void periodicCloudsAgree() throws Exception {
    String program = Prerequisites.tool("gudhi-alpha-complex-3d-persistence").toString();
    Random random = new Random(SEED);
    double[][] cube = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Path cuboid = Files.writeString(folder.resolve("cuboid"), "0 0 0\n1 1 1\n");
    List<Case> cases =
        List.of(
            new Case("uniform", Clouds.uniform(600, 3, random), new double[600]),
            new Case("lattice", Clouds.map(Clouds.grid(8, 3), x -> x / 8), new double[512]),
            new Case(
                "weighted",
                Clouds.uniform(900, 3, random),
                random.doubles(900, 0, 0.06).toArray()));
    for (Case cloud : cases) {
      List<String> off = new ArrayList<>(List.of("OFF", cloud.points().length + " 0 0"));
      Arrays.stream(cloud.points()).map(GudhiAlphaTest::spelled).forEach(off::add);
      List<String> command = new ArrayList<>(List.of(program, "-e", "-p3", "-c" + cuboid));
      command.add(Files.write(folder.resolve("points.off"), off).toString());
      if (cloud.name().equals("weighted")) {
        List<String> weights = Arrays.stream(cloud.radii()).mapToObj(r -> "" + r * r).toList();
        command.add("-w" + Files.write(folder.resolve("weights"), weights));
      }
      List<Bar> expected =
          run(List.of(), command.toArray(String[]::new)).stream()
              .map(line -> line.strip().split(" +"))
              .filter(words -> words.length == 4 && words[0].equals("3"))
              .map(words -> ofSquaredRadii(words[1], words[2], words[3]))
              .toList();
      // The program gives a component to a ball whose centre another covers from across the
      // boundary.
      int lowest = cloud.name().equals("weighted") ? 1 : 0;
      // It also works in floats and prints six digits, so it misses the shortest bars.
      // Its last digit is worth up to 1e-5 of a squared radius, or 5e-6 of a diameter.
      List<Bar> actual =
          alpha(cloud.points(), cloud.radii(), cube, ALL).stream()
              .filter(bar -> bar.persistence() > 1e-6 * Math.abs(bar.birth()))
              .toList();
      assertClose(cloud.name(), from(lowest, actual), from(lowest, expected), 5e-6, 0);
    }
  }

  private static List<Bar> from(int dimension, List<Bar> bars) {
    return bars.stream().filter(bar -> bar.dimension() >= dimension).toList();
  }

  private List<String> run(List<String> input, String... command)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    int status =
        new ProcessBuilder(command)
            .redirectInput(Files.write(folder.resolve("input"), input).toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    assertThat(status).as(Files.readString(errors)).isZero();
    return Files.readAllLines(output);
  }

  private static String spelled(double[] point) {
    return Arrays.stream(point).mapToObj(Double::toString).collect(joining(" "));
  }
}
