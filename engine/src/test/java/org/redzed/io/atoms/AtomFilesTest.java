package org.redzed.io.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.diagram.Bar;
import org.redzed.testing.Read;

/** Elements, radii and cells of XYZ and PDB files. */
class AtomFilesTest {
  private static final String CUBE = "Lattice=\"10 0 0 0 10 0 0 0 10\"";
  private static final String ATOMS = "O 0.5 1 1\nSi 9.5 1 1\n";
  private static final String CRYST1 =
      "CRYST1   10.000   10.000   12.000  90.00  90.00 120.00 %s\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Lattice="10 0 0 0 10 0 0 0 10"                        | --periodic cell       | 1
          lattice=[[10,0,0],[0,10,0],[0,0,10]] pbc=[T,F,False]  | --periodic cell       | 1
          Lattice="10 0 0 0 10 0 0 0 10" pbc="F T T"            | --periodic cell       | 9
          Lattice="3 4 0 6 -8 0 0 0 20"                         | --periodic cell       | 3
          Lattice="10 0 0 0 10 0 0 0 10"                        | --periodic 11,inf,5   | 2
          no cell                                               | --periodic 12         | 3
          Lattice="10 0 0 0 10 0 0 0 10"                        | --max-dim 0           | 9
          """)
  void atomsJoinAcrossTheBoundary(String comment, String options, double distance) {
    for (String filtration : List.of("rips", "alpha", "discrete")) {
      Read read = xyz(comment, ATOMS, options + " --filtration " + filtration);
      assertThat(read.outcome(0).bars().get(0).death()).isCloseTo(distance, within(1e-12));
    }
  }

  @Test
  void eachFrameHasItsOwnCell() {
    String frames = "2\n" + CUBE + "\n" + ATOMS + "2\n" + CUBE.replace("10", "11") + "\n" + ATOMS;
    Read read = Read.file("a.xyz", frames + "2\n\n" + ATOMS, "--periodic cell");
    assertThat(read.part(0).outcome(0).bars().get(0).death()).isEqualTo(1);
    assertThat(read.part(1).outcome(0).bars().get(0).death()).isEqualTo(2);
    assertThat(read.part(2).refusal()).contains("a.xyz#2", "line 10", "the frame has no cell");
  }

  @Test
  void anIgnoredCellDrawsAWarning() {
    assertThat(xyz(CUBE, ATOMS, "").dataset().message()).contains("--periodic cell");
    assertThat(xyz(CUBE + " pbc=\"F F F\"", ATOMS, "").dataset().message()).isNull();
    assertThat(xyz(CUBE, ATOMS, "--periodic 10").dataset().message()).isNull();
    String atom = atom("ATOM", " N  ", "ASN", 0, "N");
    assertThat(pdb(CRYST1.formatted("P 1") + atom, "").dataset().message())
        .contains("--periodic cell");
    assertThat(pdb(CRYST1.formatted("P 1 21 1") + atom, "").dataset().message()).isNull();
    String placeholder = "CRYST1    1.000    1.000    1.000  90.00  90.00  90.00 P 1           1\n";
    assertThat(pdb(placeholder + atom, "").dataset().message()).isNull();
    assertThat(pdb(placeholder + atom, "--periodic cell").refusal()).contains("has no cell");
  }

  @Test
  void aCellThatCannotBeReadIsRefusedOnlyWhenItIsUsed() {
    for (String comment :
        List.of("Lattice=\"10 10 10\"", CUBE + " pbc=\"T T\"", CUBE.replace("0\"", "x\""))) {
      assertThat(xyz(comment, ATOMS, "--periodic cell").refusal())
          .contains("line 2", "nine numbers");
      assertThat(xyz(comment, ATOMS, "").outcome(0).bars()).hasSize(2);
    }
    assertThat(xyz("Lattice=\"1 0 0 2 0 0 0 0 1\"", ATOMS, "--periodic cell").outcome(0).message())
        .contains("the cell is flat");
    assertThat(xyz(CUBE, ATOMS, "--periodic box").refusal()).contains("--periodic cell");
    assertThat(xyz(CUBE, ATOMS, "--periodic cell --columns z,y,x").refusal()).contains("--columns");
  }

  @Test
  void aPdbCellHasItsAngles() {
    String atom = atom("ATOM", " N  ", "ASN", 0, "N");
    Read read =
        pdb(CRYST1.formatted("P 1") + atom, "--periodic cell --filtration alpha --max-dim 2");
    assertThat(read.dataset().message()).isNull();
    // The hexagonal layers close at the circumdiameter of their triangles.
    assertThat(
            read.outcome(0).bars().stream()
                .filter(bar -> bar.dimension() == 2)
                .findFirst()
                .orElseThrow()
                .birth())
        .isCloseTo(20 / Math.sqrt(3), within(1e-12));
    assertThat(pdb(CRYST1.formatted("P 1 21 1") + atom, "--periodic cell").dataset().message())
        .contains("space group");
  }

  @Test
  void selectsElementsHoweverTheyAreSpelled() {
    String atoms = "O 1 0 0\nSI 2 0 0\no2- 3 0 0\n8 4 0 0\nOs 5 0 0\nX 6 0 0\n";
    assertThat(firstCoordinates(xyz("", atoms, "--select O"))).containsExactly(1, 3, 4);
    assertThat(firstCoordinates(xyz("", atoms, "--select si,X"))).containsExactly(2, 6);
    assertThat(xyz("", atoms, "--select Fe").refusal()).contains("no atom is Fe");
  }

  @Test
  void radiiComeFromElementsOrFromAProperty() {
    assertThat(xyz("", ATOMS, "--filtration alpha --radii vdw").outcome(0).bars())
        .extracting(Bar::birth)
        .containsExactly(-2 * 2.1, -2 * 1.52);
    String properties = "Properties=r:R:1:pos:R:3:Z:I:1";
    assertThat(
            xyz(properties, "0.5 0 0 0 8\n2 9 0 0 1\n", "--filtration alpha --radii r --select O")
                .outcome(0)
                .bars())
        .extracting(Bar::birth)
        .containsExactly(-1.0);
    assertThat(xyz("", "Q 0 0 0\n", "--filtration alpha --radii vdw").refusal())
        .contains("line 3", "'Q'");
    assertThat(xyz("", ATOMS, "--filtration alpha --radii r").refusal()).contains("no such column");
  }

  @Test
  void pdbElementsComeFromTheirColumnsOrElseFromNames() {
    String atoms =
        atom("ATOM", " CA ", "ASN", 1, "C")
            + atom("HETATM", "CA  ", " CA", 2, "CA")
            + atom("ATOM", " CA ", "ASN", 3, "")
            + atom("ATOM", " CA ", " CA", 4, "")
            + atom("HETATM", "HG21", "LIG", 5, "")
            + atom("HETATM", "FE  ", "HEM", 6, "")
            + atom("ATOM", "1HB ", "ASN", 7, "")
            + atom("ATOM", " CLA", "CLA", 8, "");
    assertThat(firstCoordinates(pdb(atoms, "--select C"))).containsExactly(1, 3);
    assertThat(firstCoordinates(pdb(atoms, "--select Ca,Fe"))).containsExactly(2, 4, 6);
    assertThat(firstCoordinates(pdb(atoms, "--select H"))).containsExactly(5, 7);
    assertThat(pdb(atoms, "--select H").dataset().message()).contains("from the atoms' names");
  }

  @Test
  void anAtomWithOnlyALaterAlternateLocationIsKept() {
    String atoms =
        """
        ATOM      1  CA ASER A   1       1.000   0.000   0.000
        ATOM      2  CA BSER A   1       2.000   0.000   0.000
        ATOM      3  OG BSER A   1       3.000   0.000   0.000
        ATOM      4  OG CSER A   1       4.000   0.000   0.000
        ATOM      5  SG DCYS A   1       5.000   0.000   0.000
        """;
    assertThat(firstCoordinates(pdb(atoms, ""))).containsExactly(1, 3);
  }

  private static Read xyz(String comment, String atoms, String options) {
    return Read.file("a.xyz", atoms.lines().count() + "\n" + comment + "\n" + atoms, options);
  }

  private static Read pdb(String text, String options) {
    return Read.file("a.pdb", text, options);
  }

  private static String atom(String record, String name, String residue, double x, String element) {
    return String.format(
        Locale.ROOT,
        "%-6s    1 %s %s A   1    %8.3f   0.000   0.000%24s\n",
        record,
        name,
        residue,
        x,
        element);
  }

  private static double[] firstCoordinates(Read read) {
    return Arrays.stream(read.rows()).mapToDouble(row -> row[0]).toArray();
  }
}
