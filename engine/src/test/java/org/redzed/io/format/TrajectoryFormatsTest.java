package org.redzed.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;

/** LAMMPS dumps and GROMACS files. */
class TrajectoryFormatsTest {
  @Test
  void aDumpsAtomsComeInOrderOfIdAndFractionsFollowATiltedBox() {
    Read read = Read.file("dump.melt", Samples.LAMMPS, "");
    assertThat(read.ids()).containsExactly("dump.melt#0", "dump.melt#1");
    assertThat(read.part(0).rows()).isDeepEqualTo(new double[][] {{1, 0, 0}, {7, 5, 1}});
    assertThat(Read.file("a", Samples.LAMMPS, "--select 1").part(1).rows())
        .isDeepEqualTo(new double[][] {{9.5, 1, 1}});
    assertThat(Read.file("a", Samples.LAMMPS.replace("0.25", "nan"), "").part(0).refusal())
        .contains("line 10");
  }

  @Test
  void aDumpRepeatsOnlyWhereItsBoxSaysSo() {
    assertThat(firstDeath(Samples.LAMMPS, 1)).isEqualTo(1);
    assertThat(firstDeath(Samples.LAMMPS.replace("pp pp pp", "ff pp pp"), 1)).isEqualTo(9);
  }

  @Test
  void aDumpThatIsCutFailsItsLastFrame() {
    Read read = Read.file("a", Samples.LAMMPS.replace("2 1 O 9.5 1 1\n", ""), "");
    assertThat(read.part(0).rows()).hasNumberOfRows(2);
    assertThat(read.part(1).refusal()).contains("cut short");
  }

  @Test
  void groFieldsMayTouchAndItsBoxIsTheCell() {
    assertThat(Read.file("a", Samples.GRO, "").rows())
        .isDeepEqualTo(new double[][] {{0.125, -100.5, 1}, {1.875, -100.5, 1}});
    assertThat(firstDeath(Samples.GRO, 0)).isEqualTo(0.25);
  }

  @Test
  void aWrongCountInAGroFileIsRefused() {
    assertThat(Read.file("a.gro", Samples.GRO.replace("    2\n", "    1\n"), "").refusal())
        .contains("line 4", "expected the box");
    assertThat(Read.file("a.gro", Samples.GRO.replace("    2\n", "    3\n"), "").refusal())
        .contains("line 5", "expected an atom");
  }

  @Test
  void aPublishedGroFileHasTheAtomsOfItsPdbFile() throws IOException {
    double[][] gro = shared("1l2y.gro").rows();
    double[][] pdb = shared("1l2y.pdb").rows();
    assertThat(gro).hasSameDimensionsAs(pdb);
    for (int atom = 0; atom < gro.length; atom++) {
      assertThat(Arrays.stream(gro[atom]).map(nanometres -> 10 * nanometres).toArray())
          .containsExactly(pdb[atom], within(0.006));
    }
  }

  private static double firstDeath(String file, int frame) {
    Read read = Read.file("a", file, "--periodic cell --max-dim 0");
    return read.part(frame).outcome(0).bars().get(0).death();
  }

  private static Read shared(String name) throws IOException {
    return Read.file(name, Files.readAllBytes(Prerequisites.shared("data/molecules/" + name)), "")
        .part(0);
  }
}
