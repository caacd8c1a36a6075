package org.redzed.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.formats.ToolFiles.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.redzed.settings.SettingsException;
import org.redzed.testing.Read;

class WorkbookReaderTest {
  @Test
  void readsTheOnlySheetThatIsNeitherEmptyNorHidden() {
    assertThat(read("points.xlsx", "").rows()).isDeepEqualTo(ToolFiles.POINTS);
    assertThat(read("points.xlsx", "").dataset().warnings()).isEmpty();
    assertThat(read("points.xlsx", "--decimal ,").rows()).isDeepEqualTo(ToolFiles.POINTS);
    assertThat(read("points.xlsx", "--variable hidden").rows())
        .isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    assertThat(Read.file("upload", ToolFiles.bytes("points.xlsx"), "").rows())
        .isDeepEqualTo(ToolFiles.POINTS);
  }

  @Test
  void findsATableBelowATitleAndAwayFromTheCorner() {
    assertThat(read("offset.xlsx", "").rows()).isDeepEqualTo(ToolFiles.POINTS);
    assertThat(read("matrix.xlsx", "--kind distance").rows())
        .isDeepEqualTo(new double[][] {{0, 1.2}, {1.2, 0}});
  }

  @Test
  void listsSeveralSheets() {
    assertThatThrownBy(ToolFiles.probing("several.xlsx", ""))
        .isInstanceOf(SettingsException.class)
        .hasMessage("several.xlsx: it holds several sheets; choose with --sheet one of: a, b");
    assertThatThrownBy(ToolFiles.probing("several.xlsx", "--variable c"))
        .hasMessageEndingWith("Its sheets are: Sheet, a, b");
    assertThat(read("several.xlsx", "--variable b").rows())
        .isDeepEqualTo(new double[][] {{7, 8}, {9, 10}});
  }

  @Test
  void datesOrderRowsAndAreNoCoordinates() {
    Read sites = read("sites.xlsx", "--id site --order day");
    assertThat(sites.ids()).containsExactly("#1 \"é\"", "b");
    assertThat(sites.part(0).rows()).isDeepEqualTo(new double[][] {{2.5}, {1.5}});
    assertThat(read("sites.xlsx", "").rows()).isDeepEqualTo(new double[][] {{1.5}, {9}, {2.5}});
  }

  @Test
  void warnsOfDatesThatAreSortedAsNumbers() {
    assertThat(read("months.xlsx", "--order t").dataset().message()).contains("--date-format");
    assertThat(read("months.xlsx", "--order t --decimal .").dataset().warnings()).isEmpty();
    assertThat(read("months.xlsx", "--order t --date-format M.yy").rows())
        .isDeepEqualTo(new double[][] {{1}, {2}, {3}});
  }

  @Test
  void takesStoredValuesHoweverTheyAreShown() {
    Read read = read("calculated.xlsx", "--id at");
    assertThat(read.ids()).singleElement().asString().matches("2024-03-01.12:30.*");
    assertThat(read.rows()).isDeepEqualTo(new double[][] {{1.25, 2.5}});
  }

  @Test
  void refusesFormulasThatWereNeverCalculated() {
    assertThat(read("formula.xlsx", "").refusal()).contains("formula in B2 has no stored value");
    assertThat(read("placeholder.xlsx", "").refusal()).contains("formula in C2");
  }

  @Test
  void aBadCellIsNamedByItsRow() {
    assertThat(read("gap.xlsx", "").refusal()).contains("line 4", "column 'y' is missing");
    assertThat(read("error.xlsx", "").refusal()).contains("line 3", "#DIV/0!");
  }

  @Test
  void refusesAWorkbookThatUnpacksPastTheLimitOrPastItsWord() {
    assertThat(withFirstSize(Integer.MAX_VALUE).refusal()).contains("limit of 1 GB");
    assertThat(withFirstSize(10).refusal()).contains("zip data is cut short or damaged");
  }

  private static Read withFirstSize(int size) {
    byte[] file = ToolFiles.bytes("points.xlsx");
    int directory = new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    return Read.file("a.xlsx", file, "");
  }
}
