package org.redzed.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.formats.ToolFiles.read;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.rows.Status;
import org.redzed.settings.SettingsException;
import org.redzed.testing.Read;

/** Arrays as NumPy, SciPy and h5py write them. */
class ArrayFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"points.npz", "points.mat", "struct.mat", "new.mat", "points.h5", "points.mtx"})
  void readsTheOnlyArrayWhateverTheFileIsCalled(String name) {
    assertThat(Read.file("data", ToolFiles.bytes(name), "").rows()).isDeepEqualTo(ToolFiles.POINTS);
  }

  @Test
  void namesAnArrayInAGroupOrAStruct() {
    assertThat(read("points.h5", "--variable /run/points").rows()).isDeepEqualTo(ToolFiles.POINTS);
    assertThat(read("struct.mat", "--variable run.points").rows()).isDeepEqualTo(ToolFiles.POINTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"several.npz", "several.mat", "several.h5"})
  void listsSeveralArrays(String name) {
    assertThatThrownBy(ToolFiles.probing(name, ""))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("choose with --variable", "points", "stack", "series");
    assertThatThrownBy(ToolFiles.probing(name, "--variable point"))
        .hasMessageContainingAll("no such array", "points", "stack");
  }

  @ParameterizedTest
  @ValueSource(strings = {"several.npz", "several.mat", "several.h5"})
  void readsVectorsStacksAndImagesAsNpyFilesAre(String name) {
    assertThat(read(name, "--variable series").rows())
        .isDeepEqualTo(new double[][] {{1}, {4}, {2}});
    Read stack = read(name, "--variable stack");
    assertThat(stack.ids()).containsExactly(name + "#0", name + "#1");
    assertThat(stack.part(1).rows()).isDeepEqualTo(new double[][] {{36, 49}, {64, 81}, {100, 121}});
    // The pixel 1/3 is a second minimum, until the pixel 3 joins it to the first at a corner.
    assertThat(read(name, "--variable points --kind image").outcome(0).bars())
        .extracting(bar -> (float) bar.birth())
        .containsExactlyInAnyOrder(0.1f, 1f / 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"several.npz", "several.mat", "several.h5"})
  void readsTheExtremesOfEachType(String name) {
    Map.of(
            "i1", new double[][] {{-128}, {127}},
            "u1", new double[][] {{0}, {255}},
            "i2", new double[][] {{-32768}, {32767}},
            "u2", new double[][] {{0}, {65535}},
            "i4", new double[][] {{-0x1p31}, {0x1p31 - 1}},
            "u4", new double[][] {{0}, {0x1p32 - 1}},
            "i8", new double[][] {{-0x1p63}, {0x1p63}},
            "u8", new double[][] {{0}, {0x1p64}},
            "f4", new double[][] {{-Float.MAX_VALUE}, {Float.MAX_VALUE}})
        .forEach(
            (type, rows) ->
                assertThat(read(name, "--variable " + type).rows()).as(type).isDeepEqualTo(rows));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csr.npz", "csc.npz", "coo.npz", "graph.mat", "graph.mtx"})
  void aSparseMatrixIsAGraphWithAllItsVertices(String name) {
    Read graph = read(name, "");
    assertThat(graph.rows()).isDeepEqualTo(new double[][] {{1, 2, 1.5}, {1, 3, 2.5}, {2, 3, 3.5}});
    assertThat(graph.dataset().pointCount(0)).isEqualTo(5);
    assertThat(graph.dataset().warnings()).isEmpty();
    assertThat(read(name, "--kind points").rows()[1]).containsExactly(0, 0, 1.5, 2.5, 0);
  }

  @Test
  void aSymmetricMatrixIsCompleted() {
    assertThat(read("symmetric.mtx", "--kind distance").rows())
        .isDeepEqualTo(new double[][] {{0, 1, 2}, {1, 0, 3}, {2, 3, 0}});
  }

  @Test
  void readsHdf5HoweverItIsStored() {
    for (String name : new String[] {"big-endian", "gzip", "lzf"}) {
      assertThat(read("stored.h5", "--variable " + name).rows()).isDeepEqualTo(ToolFiles.POINTS);
    }
    assertThat(read("stored.h5", "--variable summed").rows())
        .isDeepEqualTo(new double[][] {{0, 1}, {4, 9}, {16, 25}});
    assertThat(read("stored.h5", "--variable truth").rows())
        .isDeepEqualTo(new double[][] {{1, 0}, {0, 1}});
    assertThat(read("stored.h5", "--variable packed --missing drop").rows())
        .isDeepEqualTo(new double[][] {{11}, {12}});
  }

  @Test
  void comparesTheChecksumOfAChunk() {
    byte[] file = ToolFiles.bytes("stored.h5");
    // The highest bytes of the floats 0, 1, 4, 9, 16 and 25, which shuffling puts side by side.
    file[new String(file, ISO_8859_1).indexOf("\0?@AAA") + 1]++;
    assertThat(Read.file("a.h5", file, "--variable summed").refusal()).contains("checksum");
  }

  @Test
  void refusesWhatItWouldMisread() {
    assertThat(read("stored.h5", "--variable records").refusal()).contains("no plain array");
    assertThat(read("stored.h5", "--variable unwritten").refusal()).contains("never written");
    assertThat(read("complex.mat", "").refusal()).contains("real numbers");
    assertThat(read("old.mat", "").refusal()).contains("-v7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"points.npz", "points.mat", "points.h5", "points.xlsx"})
  void aFileThatIsCutShortGivesNoOtherPoints(String name) {
    byte[] whole = ToolFiles.bytes(name);
    for (int length = 1; length < whole.length; length += 1 + whole.length / 40) {
      Read cut = Read.file(name, Arrays.copyOf(whole, length), "");
      if (cut.dataset().status() == Status.OK) {
        assertThat(cut.rows()).as("at %d bytes", length).isDeepEqualTo(ToolFiles.POINTS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csr.npz", "struct.mat", "graph.mat", "points.h5", "points.xlsx"})
  void damageGivesDatasetsOrRefusals(String name) {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 60; trial++) {
      byte[] file = ToolFiles.bytes(name);
      for (int edit = 0; edit < 3; edit++) {
        file[random.nextInt(Math.min(file.length, 4096))] = (byte) random.nextInt(16);
      }
      refused += Read.file(name, file, "").datasets().get(0).status() == Status.OK ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }
}
