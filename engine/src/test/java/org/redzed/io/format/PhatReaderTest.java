package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;

/** Boundary matrices and lists of simplices, against the pairs that PHAT itself finds. */
class PhatReaderTest {
  private static final int VERTICES = 9;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void givesPhatsPairs(int seed) throws IOException, InterruptedException {
    List<Integer> simplices = randomFiltration(new Random(seed));
    StringBuilder matrix = new StringBuilder();
    List<Number> binary = new ArrayList<>(List.of(simplices.size()));
    List<String> listed = new ArrayList<>();
    for (int simplex : simplices) {
      int dimension = Integer.bitCount(simplex) - 1;
      List<Integer> faces = facesOf(simplex).map(simplices::indexOf).sorted().boxed().toList();
      matrix.append(dimension).append(' ').append(spaced(faces.stream())).append('\n');
      binary.addAll(List.of(dimension, faces.size()));
      binary.addAll(faces);
      listed.add(spaced(verticesOf(simplex).boxed()) + " " + simplices.indexOf(simplex));
    }
    Collections.shuffle(listed, new Random(seed));
    byte[] bytes = Samples.littleEndian(binary.toArray(Number[]::new));
    List<String> pairs =
        phat("--ascii", matrix.toString().getBytes(UTF_8)).lines().skip(1).toList();

    assertThat(pairs).hasSizeGreaterThan(20);
    assertThat(pairsOf(Read.text(matrix.toString(), "--format phat --max-dim 3")))
        .hasSameElementsAs(pairs);
    assertThat(pairsOf(Read.file("m", bytes, "--format phat --max-dim 3")))
        .hasSameElementsAs(pairs);
    assertThat(pairsOf(Read.text(String.join("\n", listed), "--kind complex --max-dim 3")))
        .hasSameElementsAs(pairs);
    // PHAT takes the binary file too: a count, then two 64-bit numbers for each pair.
    assertThat(phat("--binary", bytes)).hasSize(Long.BYTES * (1 + 2 * pairs.size()));
  }

  /** Simplices as sets of bits, each after its faces. */
  private static List<Integer> randomFiltration(Random random) {
    List<Integer> simplices = new ArrayList<>();
    for (int attempt = 0; attempt < 2500; attempt++) {
      int simplex = 1 + random.nextInt((1 << VERTICES) - 1);
      if (Integer.bitCount(simplex) <= 4
          && !simplices.contains(simplex)
          && facesOf(simplex).allMatch(simplices::contains)) {
        simplices.add(simplex);
      }
    }
    return simplices;
  }

  private static IntStream verticesOf(int simplex) {
    return IntStream.range(0, VERTICES).filter(vertex -> (simplex >> vertex & 1) == 1);
  }

  private static IntStream facesOf(int simplex) {
    return verticesOf(simplex).map(vertex -> simplex ^ (1 << vertex)).filter(face -> face != 0);
  }

  private static String spaced(Stream<Integer> numbers) {
    return numbers.map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static List<String> pairsOf(Read read) {
    return Objects.requireNonNull(read.outcome(0).bars()).stream()
        .filter(bar -> !bar.isOpen())
        .map(bar -> (int) bar.birth() + " " + (int) bar.death())
        .toList();
  }

  private String phat(String encoding, byte[] input) throws IOException, InterruptedException {
    Path pairs = folder.resolve("pairs");
    Path matrix = Files.write(folder.resolve("matrix"), input);
    Process phat =
        new ProcessBuilder(
                Prerequisites.tool("phat").toString(),
                encoding,
                matrix.toString(),
                pairs.toString())
            .start();
    assertThat(phat.waitFor()).isZero();
    return Files.readString(pairs, ISO_8859_1);
  }
}
