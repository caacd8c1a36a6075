package org.redzed.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.redzed.diagram.Bar;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;

class BinaryFormatsTest {
  private static final String WRITE_ARRAYS =
      """
      import sys, numpy as np
      stack = (np.arange(24).reshape(2, 4, 3) - 4) / 4
      for kind in 'f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8'.split():
          values = stack * {'f': 1, 'i': 4, 'u': 4}[kind[0]] + (230 if kind[0] == 'u' else 0)
          for name, ends, order, version in ('a', '<', 'C', 1), ('b', '>', 'F', 2), ('c', '<', 'F', 3):
              with open(f'{sys.argv[1]}/{kind}{name}.npy', 'wb') as out:
                  np.lib.format.write_array(out, values.astype(ends + kind, order=order), (version, 0))
      """;

  @Test
  void readsWhatNumPyWrites(@TempDir Path folder) throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder(
                Prerequisites.python("numpy").toString(), "-c", WRITE_ARRAYS, folder.toString())
            .start();
    assertThat(python.waitFor()).isZero();
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files = listed.toList();
    }
    assertThat(files).hasSize(33);
    for (Path file : files) {
      char letter = file.getFileName().toString().charAt(0);
      Read read = Read.file("s.npy", Files.readAllBytes(file), "");
      assertThat(read.ids()).containsExactly("s.npy#0", "s.npy#1");
      for (int i = 0; i < 24; i++) {
        double expected = letter == 'f' ? (i - 4) / 4.0 : letter == 'i' ? i - 4 : i + 226;
        assertEquals(expected, read.part(i / 12).rows()[i / 3 % 4][i % 3], file.toString());
      }
    }
  }

  @Test
  void aVectorIsAColumnOrATriangle() {
    byte[] vector = Samples.npy("3,", 1.0, 2.0, 3.0);
    assertThat(Read.file("v.npy", vector, "").rows()).isDeepEqualTo(new double[][] {{1}, {2}, {3}});
    assertThat(Read.file("v.npy", vector, "--kind upper-distance").rows()[2])
        .containsExactly(2, 3, 0);
  }

  @Test
  void readsDiphaAndRipserMatrices() {
    assertThat(Read.file("m", Samples.fullDipha(), "").rows())
        .isDeepEqualTo(new double[][] {{0, 1.5}, {1.5, 0}});
    Read sparse = Read.file("m", Samples.sparseDipha(), "");
    assertThat(sparse.rows()).isDeepEqualTo(new double[][] {{1, 2, 1.5}});
    assertThat(sparse.dataset().pointCount(0)).isEqualTo(4);
    assertThat(Read.file("m.bin", Samples.littleEndian(0.1f, 2f, 3f), "").rows()[1])
        .containsExactly(0.1f, 0, 3);
  }

  @Test
  void floatsAreNotTakenForTextOrGzip() {
    float likeGzip = Float.intBitsToFloat(0x3f418b1f);
    for (float first : new float[] {0.1f, likeGzip}) {
      assertThat(Read.file("m.bin", Samples.littleEndian(first, 0.2f, 0.3f), "").rows()[1])
          .containsExactly(first, 0, 0.3f);
    }
  }

  @Test
  void aPhatMatrixGivesPairsOfCells() {
    List<Bar> bars =
        List.of(
            new Bar(0, 0, Double.POSITIVE_INFINITY),
            new Bar(0, 1, 2),
            new Bar(0, 3, 4),
            new Bar(1, 5, 6));
    assertThat(Read.text(Samples.PHAT, "--format phat").outcome(0).bars()).isEqualTo(bars);
    assertThat(Read.file("m.bin", Samples.binaryPhat(), "").outcome(0).bars()).isEqualTo(bars);
    assertThat(Read.text("0\n1 0 2\n0\n", "--format phat").refusal())
        .contains("line 2", "cell 1 has the face 2");
    assertThat(Read.text("0\n0\n1 0 1\n2 2\n", "--format phat").outcome(0).message())
        .contains("boundary");
    assertThat(Read.text(Samples.PHAT, "--format phat --modulus 3").refusal())
        .contains("--modulus 2");
  }

  static Stream<Arguments> refusals() {
    long huge = 1L << 40;
    return Stream.of(
        arguments("npy", Samples.npy("4294967296, 4294967296", 1.0), "more than the file holds"),
        arguments("npy", Samples.npy("2, 2", 1.0, 2.0, 3.0), "more than the file holds"),
        arguments("npy", Samples.npyOfType("[('x', '<f8')]", "1,"), "structured_to_unstructured"),
        arguments("npy", Samples.npyOfType("'|O'", "1,"), "pickled objects"),
        arguments("npy", Samples.npyOfType("'<c16'", "1,"), "astype(float)"),
        arguments("npy", Samples.npy("1,", 1.0, 2.0), "more data than its header"),
        arguments("npy", Samples.npy("1, 1, 1, 1", 1.0), "4 axes"),
        arguments("npy", Samples.npy("2, 1", 1.0, Double.NaN), "row 2: value 1 is missing"),
        arguments(
            "dipha", Samples.littleEndian(DiphaReader.MAGIC, 7, huge), "more than the file holds"),
        arguments(
            "dipha",
            Samples.littleEndian(DiphaReader.MAGIC, 8, 2, 2, 2),
            "more than the file holds"),
        arguments("dipha", Samples.littleEndian(DiphaReader.MAGIC, 0, 2), "type 0"),
        arguments("phat", Samples.littleEndian(huge, 0, 0), "more than the file holds"),
        arguments("binary", Samples.littleEndian(1f, 2f), "no triangle"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesTheFileAndTheFault(String format, byte[] bytes, String fault) {
    assertThat(Read.file("m", bytes, "--format " + format).refusal())
        .startsWith("m")
        .contains(fault);
  }
}
