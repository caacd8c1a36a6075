package org.redzed.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.diagram.Bar;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;

class CifReaderTest {
  /** Magnesium, with the thirds rounded, and of its group's operations a few that suffice. */
  static final String CRYSTAL =
      """
      data_magnesium
      _cell_length_a 3.2(1)
      _cell_length_b 3.2(1)
      _cell_length_c 5.2
      _cell_angle_alpha 90
      _cell_angle_beta 90
      _cell_angle_gamma 120
      _symmetry_space_group_name_H-M 'P 63/m m c'
      loop_
      _symmetry_equiv_pos_as_xyz
      'x, y, z'
      -y,x-y,z
      '-X, -Y, 1/2+Z'
      +y,-x+y,z+0.5
      loop_
      _atom_site_label
      _atom_site_fract_x
      _atom_site_fract_y
      _atom_site_fract_z
      Mg1 0.3333 0.6667(2) 0.25
      """;

  static final String MODELS =
      """
      data_two
      loop_
      _atom_site.type_symbol
      _atom_site.label_atom_id
      _atom_site.label_alt_id
      _atom_site.label_seq_id
      _atom_site.Cartn_x
      _atom_site.Cartn_y
      _atom_site.Cartn_z
      _atom_site.pdbx_PDB_model_num
      C CA A 1 1 2 3 1
      C CA B 1 1 2 4 1
      O "O5'" B 1 4 5 6 1
      C CA B 1 7 8 9 2
      """;

  @Test
  void fillsTheCellOnceAtEachPlace() {
    double[][] atoms = Read.file("a", CRYSTAL, "--select Mg").rows();
    assertThat(atoms).hasNumberOfRows(2);
    assertThat(atoms[0]).containsExactly(new double[] {0, 3.2 / Math.sqrt(3), 1.3}, within(1e-3));
    assertThat(atoms[1]).containsExactly(new double[] {1.6, 1.6 / Math.sqrt(3), 3.9}, within(1e-3));
  }

  @Test
  void passesOnItsCell() {
    String moved =
        CRYSTAL.replaceAll("(?s)_symmetry_space.*0\\.5\n", "") + "Mg2 0.3333 0.6667 0.95\n";
    assertThat(Read.file("a", moved, "").dataset().warnings())
        .singleElement()
        .asString()
        .contains("--periodic cell");
    // Across the face the two are 0.3 of the height apart, and within the cell 0.7.
    List<Bar> bars = Read.file("a", moved, "--periodic cell --max-dim 0").outcome(0).bars();
    assertThat(bars.stream().mapToDouble(Bar::death).min().orElseThrow())
        .isCloseTo(0.3 * 5.2, within(1e-5));
  }

  @Test
  void readsEachModelWithItsFirstLocations() {
    Read read = Read.file("a.cif", MODELS, "");
    assertThat(read.ids()).containsExactly("a.cif#0", "a.cif#1");
    assertThat(read.part(0).rows()).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    assertThat(read.part(1).rows()).isDeepEqualTo(new double[][] {{7, 8, 9}});
  }

  @Test
  void aCrystalThatLacksItsOperationsFailsAlone() {
    String named = CRYSTAL.replaceAll("(?s)loop_\n_symm.*0\\.5\n", "");
    Read read = Read.file("a.cif", "data_global\n_journal_year 2020\n" + named + CRYSTAL, "");
    assertThat(read.part(0).refusal()).contains("lists no operations");
    assertThat(read.part(1).rows()).hasNumberOfRows(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y", "x,x,z", "x,y,z+", "xy,y,z", "x,y,z+1/0", "a,b,c"})
  void refusesABadOperation(String operation) {
    assertThat(Read.file("a.cif", CRYSTAL.replace("-y,x-y,z", operation), "").refusal())
        .contains("no symmetry operation");
  }

  @Test
  void refusesLostValuesAndCells() {
    assertThat(Read.file("a.cif", MODELS.replace("4 5 6", "4 5"), "").refusal())
        .contains("row of _atom_site is short");
    assertThat(Read.file("a.cif", CRYSTAL + "Mg2 0.1", "").refusal()).contains("is short");
    assertThat(Read.file("a.cif", CRYSTAL.replace("5.2", "?"), "").refusal())
        .contains("need a cell");
    assertThat(Read.file("a.cif", CRYSTAL.replace("0.25", "?"), "").refusal())
        .contains("atom 1", "missing");
    assertThat(Read.file("a.cif", "data_x\n_a\n", "").refusal())
        .contains("cannot be read as a CIF");
  }

  @Test
  void warnsOfSitesThatArePartlyOccupied() {
    String half =
        CRYSTAL.replace("fract_z\n", "fract_z\n_atom_site_occupancy\n").replace("0.25", "0.25 0.5");
    assertThat(Read.file("a.cif", half, "--periodic cell").dataset().warnings())
        .singleElement()
        .asString()
        .contains("partly occupied");
  }

  // Eight of Zn4O(C8H4O4)3, 96 of SiO2, and twelve of Zn(C4H5N2)2.
  @ParameterizedTest
  @CsvSource({"IRMOF-1, 424, Zn, 32", "MFI_SI, 288, Si, 96", "ZIF-8, 276, N, 48"})
  void publishedCrystalsHaveTheirAtoms(String name, int atoms, String element, int ofIt)
      throws IOException {
    assertThat(shared("crystals/" + name + ".cif", "").rows()).hasNumberOfRows(atoms);
    assertThat(shared("crystals/" + name + ".cif", "--select " + element).rows())
        .hasNumberOfRows(ofIt);
  }

  @Test
  void aProteinHasTheBarsOfItsPdbFile() throws IOException {
    String options = "--threshold 4";
    Read cif = shared("molecules/1k6p.cif", options);
    Read pdb = shared("molecules/1k6p.pdb", options);
    assertThat(cif.dataset().warnings()).isEmpty();
    assertThat(cif.rows()).isDeepEqualTo(pdb.rows());
    assertThat(cif.outcome(0).bars()).isNotEmpty().isEqualTo(pdb.outcome(0).bars());
  }

  private static Read shared(String name, String options) throws IOException {
    return Read.file(name, Files.readAllBytes(Prerequisites.shared("data/" + name)), options);
  }
}
