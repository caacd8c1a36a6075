package org.redzed.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.redzed.testing.Read;

class ShapeFormatsTest {
  private static final double[][] TWO_POINTS = {{1, 2, 3}, {4, 5, 6}};

  @Test
  void readsXyzFramesWhereverTheirPositionsAre() {
    Read read = Read.file("m.xyz", Samples.XYZ, "");
    assertThat(read.ids()).containsExactly("m.xyz#0", "m.xyz#1");
    assertThat(read.part(0).rows()).isDeepEqualTo(TWO_POINTS);
    assertThat(read.part(1).rows()).isDeepEqualTo(new double[][] {{7, 8, 9}});
  }

  @Test
  void keepsEntriesOfAnXyzComment() {
    String frame = Samples.XYZ.substring(Samples.XYZ.indexOf("1\nenergy"));
    assertThat(Read.file("m.xyz", frame, "--keep note,energy").dataset().header(0).labels())
        .containsExactly("two words", "-1.5");
  }

  @Test
  void readsEveryFormOfKeyAndValueInExtendedXyz() {
    String comment =
        "\"no Properties=x\" \"key\" = \"say \\\"$1\\\"\\n\" cell=[[1, 0], [0, 1]] old={1 2} flag n=3";
    Read read = Read.file("m.xyz", "1\n" + comment + "\nO 1 2 3\n", "--keep key,cell,old,n");
    assertThat(read.dataset().header(0).labels())
        .containsExactly("say \"$1\"\n", "[[1, 0], [0, 1]]", "1 2", "3");
  }

  @Test
  void warnsOfATsSeriesThatIsShorterThanDeclared() {
    Read read = Read.file("t", "@equalLength true\n@seriesLength 4\n@data\n1,2,3,4\n1,2,3", "");
    assertThat(read.part(0).dataset().warnings()).isEmpty();
    assertThat(read.part(1).dataset().message()).contains("3 samples", "declares 4");
  }

  @Test
  void readsPdbModelsByColumnAndTakesTheFirstAlternate() {
    Read read = Read.file("p.pdb", Samples.PDB, "");
    assertThat(read.ids()).containsExactly("p.pdb#0", "p.pdb#1");
    assertThat(read.part(0).rows())
        .isDeepEqualTo(new double[][] {{-100.125, -200.25, -300.5}, {1, 2, 3}, {4, 5, 6}});
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        arguments("s.off", Samples.OFF),
        arguments("unnamed", Samples.OFF),
        arguments("s.off", "OFF2 0 0\r\n1 2 3\r\n4 5 6"),
        arguments("s.off", "2 0 0\n1 2 3\n4 5 6\n"),
        arguments("s.off", "nOFF\n3\n2 0 0\n1 2 3\n4 5 6\n"),
        arguments("s.off", "nOFF\n3 2 0 0\n1 2 3\n4 5 6\n"),
        arguments("s.off", "COFF 2 0 0\n1 2 3 255 0 0 255\n4 5 6 0 0 0 255\n"),
        arguments("s.off", "4OFF\n2 0 0\n2 4 6 2\n4 5 6 1\n"),
        arguments("s.ply", Samples.plyHeader("ascii") + "2 0 1\n200 3 1 2\n10 6 4 5\n"),
        arguments(
            "s.ply",
            (Samples.plyHeader("ascii") + "0\n200 3 1 2\n10 6 4 5\n").replace("\n", "\r\n")),
        arguments(
            "s.ply", (Samples.plyHeader("ascii") + "0\n200 3 1 2\n10 6 4 5\n").replace("\n", "\r")),
        arguments(
            "1abc.pdb1",
            """
            REMARK   1 AN ASSEMBLY
            ATOM      1  N   ASN A   1       1.000   2.000   3.000
            HETATM    2  O   HOH A   2       4.000   5.000   6.000
            """),
        arguments("scan.xyz", "1 2 3\n4 5 6\n"),
        arguments("unnamed", "2\nwater\nO 1 2 3\nH 4 5 6\n"),
        arguments("m.xyz", "2\n5\" tall\n8 1 2 3\n1 4 5 6\n\n"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAlike(String name, String text) {
    assertThat(Read.file(name, text, "").rows()).isDeepEqualTo(TWO_POINTS);
  }

  @Test
  void readsBinaryPlyInEitherByteOrder() {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      assertThat(Read.file("s.ply", Samples.ply(order), "").rows()).isDeepEqualTo(TWO_POINTS);
      assertThat(Read.file("s.ply", Samples.ply(order), "--columns red").rows()[0])
          .containsExactly(200);
    }
  }

  @Test
  void readsTsSeriesWithTheirLabels() {
    Read read = Read.file("t.ts", Samples.TS, "--keep label");
    assertThat(read.part(0).rows()).isDeepEqualTo(new double[][] {{1, 2}, {4, 5}});
    assertThat(read.part(0).dataset().header(0).labels()).containsExactly("up");
    assertThat(read.part(1).refusal()).contains("t.ts#1, line 8", "'dim_0' is missing");
    assertThat(Read.file("t.ts", Samples.TS, "--columns dim_1").part(1).rows())
        .isDeepEqualTo(new double[][] {{1, 2, 3}});
  }

  @Test
  void readsTsTimeStamps() {
    String text =
        "@timeStamps true\n@classLabel false\n@data\n(2007-01-01 00:00:00,1),(2007-01-01 00:01:00,2),(2007-01-01 00:02:00,3)\n";
    assertThat(Read.file("t.ts", text, "").rows()).isDeepEqualTo(new double[][] {{1, 2, 3}});
  }

  @Test
  void objGivesOnlyTheVerticesPositions() {
    assertThat(Read.file("s.obj", Samples.OBJ, "").rows())
        .isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("m.xyz", "999999999999\n\nO 1 2 3\n", "m.xyz#0, line 1: the frame claims"),
        arguments("m.xyz", "1\n\nO 1 2 3\nH 4 5 6\n", "m.xyz#0, line 4: expected the next frame"),
        arguments("m.xyz", "1\n\nO 1 2\n", "line 3: the atom has too few fields"),
        arguments("p.pdb", "ATOM      1  N   ASN A   1      -8.901\n", "line 1: the record ends"),
        arguments(
            "m.xyz",
            "1\nProperties=species:S:1:pos:R:3:forces:R:3\nO 1 3 9 9 9\n",
            "line 3: the atom has 6 fields, but Properties declares 7"),
        arguments(
            "p.pdb",
            Samples.PDB.substring(0, Samples.PDB.indexOf("HETATM")),
            "line 2: this MODEL has no ENDMDL"),
        arguments("p.pdb", Samples.PDB.replace("HETATM", " HETATM"), "line 7: the record's name"),
        arguments(
            "p.cif",
            "data_1ABC\n#\nloop_\n_atom_site.id\nATOM 1 N 1.0 2.0 3.0\n",
            "needs org.redzed:redzed-formats"),
        arguments(
            "s.ply",
            Samples.plyHeader("ascii") + "0\n200 3 1 2\n10 6 4 5\n10 9 7 8\n",
            "more data follows the 2 vertices"),
        arguments("s.off", "4OFF\n1 0 0\n1 0 0 0\n", "line 3: 4OFF divides"),
        arguments(
            "m.mtx",
            "%%MatrixMarket matrix coordinate\n2 2 1\n2 1 5\n",
            "line 1: expected a line like %%MatrixMarket"),
        arguments("s.obj", "v 1 2 3\nv 4 5\n", "line 2: the vertex has 2 of its 3"),
        arguments("s.obj", "v 1 2 3\nv 4 5 \\\n", "ends within a vertex"),
        arguments("t.ts", "@dimension 3\n@data\n1,2,3:4,5,6\n", "2 channels, not 3"),
        arguments("s.off", "OFF\n2000000000 0 0\n1 2 3\n", "more than the file holds"),
        arguments("s.off", "nOFF\n2000000000 1 0 0\n1 2 3\n", "more than the file holds"),
        arguments("s.off", "\"#\"\n1 0 0\n", "line 2: expected OFF"),
        arguments("s.off", "OFF\n1 0 0\n1 2 3 4\n", "line 3: the vertex has 4 values"),
        arguments("s.off", "OFF\n1 0 0\n1 2 3\n4 5 6\n", "line 4: more lines follow"),
        arguments(
            "s.ply",
            Samples.plyHeader("ascii").replace("vertex 2", "vertex 2000000000") + "0\n",
            "more than the file holds"),
        arguments(
            "s.ply",
            Samples.plyHeader("ascii") + "0\n200 3 1\n1 1 1 1\n",
            "line 13: the record has fewer"),
        arguments("t.ts", "@classLabel true a\n@data\n1,2,3:1,2:a\n", "differ in length"),
        arguments("t.ts", "@univariate true\n@data\n1,2,3:7\n", "2 channels, not 1"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesTheFileAndTheFault(String name, String text, String fault) {
    assertThat(Read.file(name, text, "").refusal()).startsWith(name).contains(fault);
  }
}
