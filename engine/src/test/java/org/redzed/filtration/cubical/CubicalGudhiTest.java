package org.redzed.filtration.cubical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.image.Image;
import org.redzed.testing.Prerequisites;

/** Compares with GUDHI's cubical complexes, also on images too large to list in Java. */
class CubicalGudhiTest {
  private static final int[] PRIMES = {2, 3, 11};

  @TempDir Path folder;

  @Test
  void barsAgree() throws Exception {
    Path python = Prerequisites.python("gudhi");
    Random random = new Random(5);
    List<Image> images = new ArrayList<>();
    for (int i = 0; i < 240; i++) {
      images.add(RandomImages.draw(random, 1 + i % 3, 1, 8));
    }
    for (int i = 0; i < 6; i++) {
      images.add(RandomImages.draw(random, 1, 5_000, 20_000));
      images.add(RandomImages.draw(random, 2, 60, 130));
      images.add(RandomImages.draw(random, 3, 12, 22));
    }
    // GUDHI cannot join the two ends of an axis of one pixel.
    images.removeIf(
        image ->
            IntStream.range(0, 3)
                .anyMatch(axis -> image.isPeriodic(axis) && image.shape()[axis] == 1));
    Path input = folder.resolve("images.txt");
    Path output = folder.resolve("bars.txt");
    Files.write(
        input, IntStream.range(0, images.size()).mapToObj(i -> line(images.get(i), i)).toList());
    Path script = Path.of(CubicalGudhiTest.class.getResource("gudhi_bars.py").toURI());
    Process gudhi =
        new ProcessBuilder(python.toString(), script.toString())
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile())
            .start();
    String errors = new String(gudhi.getErrorStream().readAllBytes(), UTF_8);
    assertThat(gudhi.waitFor()).as(errors).isZero();
    List<String> expected = Files.readAllLines(output);
    assertThat(expected).hasSameSizeAs(images);
    RedZeD engine = new RedZeD();
    for (int i = 0; i < images.size(); i++) {
      Options options = Options.builder().maxDimension(3).modulus(modulus(i)).build();
      double[] ours =
          engine.compute(images.get(i), options).bars().stream()
              .flatMapToDouble(bar -> DoubleStream.of(bar.dimension(), bar.birth(), bar.death()))
              .toArray();
      double[] theirs =
          Arrays.stream(expected.get(i).split(" "))
              .filter(word -> !word.isEmpty())
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(ours).as(RandomImages.describe(images.get(i))).isEqualTo(theirs);
    }
  }

  private static int modulus(int image) {
    return PRIMES[image / 3 % PRIMES.length];
  }

  private static String line(Image image, int index) {
    int[] shape = image.shape();
    return String.join(
        ";",
        String.valueOf(modulus(index)),
        image.hasVertexPixels() ? "vertices" : "top-cells",
        words(shape.length, axis -> shape[axis]),
        words(shape.length, axis -> image.isPeriodic(axis) ? 1 : 0),
        words(image.values().length, pixel -> ListedCubes.entry(image, pixel)));
  }

  private static String words(int count, IntFunction<Object> word) {
    return IntStream.range(0, count).mapToObj(word).map(Object::toString).collect(joining(" "));
  }
}
