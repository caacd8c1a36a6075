package org.redzed.io.atoms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;

class IgnoredCellTest {
  private static final String XYZ = "2\nLattice=\"50 0 0 0 50 0 0 0 50\"\nO 0 0 0\nO 1 0 0\n";

  @Test
  void aGromacsBoxMattersOnceTheAtomsSpanOverHalfOfIt() {
    assertThat(gro("9 9 4", "").dataset().warnings()).isEmpty();
    assertThat(gro("9 9 3.9", "").dataset().message())
        .contains("--periodic cell", "--periodic none");
    assertThat(gro("9 9 3.9", "--periodic none").dataset().warnings()).isEmpty();
  }

  @Test
  void noneConfirmsThatADeclaredCellIsIgnored() {
    assertThat(Read.file("a.xyz", XYZ, "--strict").refusal()).contains("--periodic none");
    assertThat(Read.file("a.xyz", XYZ, "--strict --periodic none").rows())
        .isDeepEqualTo(new double[][] {{0, 0, 0}, {1, 0, 0}});
    assertThat(Read.text("x\n1\n", "--periodic none").rows()).isDeepEqualTo(new double[][] {{1}});
    assertThat(TestSettings.of("--periodic none").canonical())
        .isEqualTo(TestSettings.of("").canonical());
  }

  /** Two atoms that are 2 apart along z. */
  private static Read gro(String box, String options) {
    String atoms =
        "    1SOL     OW    1   0.500   0.000   1.000\n"
            + "    2SOL     OW    2   0.500   0.000   3.000\n";
    return Read.file("a.gro", "Water\n2\n" + atoms + box + "\n", options);
  }
}
