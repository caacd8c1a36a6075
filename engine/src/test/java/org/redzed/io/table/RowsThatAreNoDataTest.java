package org.redzed.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.io.table.Tables.POINTS;
import static org.redzed.io.table.Tables.assertCertain;
import static org.redzed.io.table.Tables.read;
import static org.redzed.io.table.Tables.warning;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.testing.Read;

class RowsThatAreNoDataTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y / LABELLED / TOTAL,16.25,21.75",
        "name,x,y / LABELLED / Grand total:,16.3,21.8",
        "name,x,y / LABELLED / Mittelwert,3.25,4.35",
        "name,x,y / LABELLED / Mean (n = 5),3.25,",
        "name,x,y / LABELLED / Total of all sites,16.25,21.75",
        "name,x,y / LABELLED / _ / Sum,16.25,21.75 / Mean,3.25,4.35 / SD,2.99,3.42",
        "name,x,y / LABELLED / Min,0.5,0.5 / Max,8,9",
        "name,x,y / LABELLED / count,5,5 / mean,3.25,4.35 / std,2.99,3.42",
        "name,x,y / LABELLED / ,16.25,21.75",
        "name,x,y / p,1.5,2 / q,4.25,0.5 / Subtotal,5.75,2.5 / r,2,6.5 / s,8,3.75 / t,0.5,9 / Subtotal,10.5,19.25 / Total,16.25,21.75",
        "id,x,y / 1,1.5,2 / 2,4.25,0.5 / 3,2,6.5 / 4,8,3.75 / 5,0.5,9 / Total,16.25,21.75",
        "x,y,name / 1.5,2,p / 4.25,0.5,q / 2,6.5,r / 8,3.75,s / 0.5,9,t / 3.25,4.35,Average",
        "x,y / ROWS / _ / 16.25,21.75",
        "x,y / ROWS / , / 3.25,4.35",
        "x,y / ROWS / Source: survey, 2019",
        "x,y / ROWS / , / Figures are provisional, / Contact,Ann",
        "x,y / ROWS / * estimated",
        "x,y / ROWS / (5 rows)",
        "name,x,y / LABELLED / Total,16.25,21.75 / _ / Note: s was measured twice,,",
        "x y / 1.5 2 / 4.25 0.5 / 2 6.5 / 8 3.75 / 0.5 9 / _ / Measured on 3 May 2024"
      })
  void leavesOutTotalsAndNotesAndSaysSo(String table) {
    Read read = read(table, "--strict");
    assertCertain(read, POINTS);
    assertThat(read.dataset().warnings()).isNotEmpty().allMatch(note -> note.contains("left out"));
    assertThat(read.dataset().header(0).inputHash())
        .isEqualTo(read("ROWS", "").dataset().header(0).inputHash());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,x,y / LABELLED / Median,2,3.75 | 5 | line 7 was left out",
        "name,x,y / Total,16.25,21.75 / LABELLED | 6 | line 2 looks like",
        "x,y / ROWS / 16.25,21.75 | 6 | line 7 holds the totals",
        "x,y / ROWS / 16.25,21.75 / 3.25,4.35 | 7 | line 7 holds the totals",
        "name,x,y / LABELLED / Razem,16.25,21.75 | 6 | line 7 holds the totals",
        "x,y / ROWS / _ / 2,3.75 | 6 | line 8 stands apart",
        "x / 3 / 8 / 4 / 6 / 7 / 28 | 6 | line 7 holds the totals",
        "5,2 / ROWS | 6 | --header",
        "2,5 / ROWS | 6 | --header",
        "4 / 0.5 / 2.5 / 1.5 / 0.25 | 5 | --header",
        "2019,2020 / ROWS | 6 | --header",
        "532.5,640 / ROWS | 6 | --header",
        "region,1,2 / LABELLED | 6 | --header",
        "probe,10,20 / LABELLED | 6 | --header",
        ",10,20 / LABELLED | 6 | --header",
        "Gemeinde,2020,2019 / LABELLED | 6 | --header",
        "2001,2002 / 1500,98000 / 2010,70 / 40,5 | 4 | --header",
        "1,2,3 / .5,.1,7 / .2,.9,.4 / 3,.3,.1 | 4 | --header",
        "0 / 1.5 / 2.0 / 0.25 | 4 | --header",
        "# of rooms,1,1 / LABELLED | 5 | line 1 was skipped as a comment"
      })
  void warnsOfARowInDoubt(String table, int rows, String words) {
    Read read = read(table, "");
    assertThat(warning(read)).contains(words);
    assertThat(read.dataset().rowCount()).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5,2 / ROWS", "2019,2020 / ROWS", "country,2019,2020 / LABELLED"})
  void theHeaderOptionSettlesAFirstRowOfNumbers(String table) {
    assertCertain(read(table, "--header yes"), POINTS);
    assertThat(read(table, "--header no").dataset().warnings()).isEmpty();
  }

  @Test
  void aShortFirstLineCountsTheRows() {
    assertCertain(read("5 / ROWS", ""), POINTS);
    assertCertain(read("5 / ROWS", "--header yes"), POINTS);
    assertCertain(read("5 / x,y / ROWS", ""), POINTS);
    assertCertain(read("2 3 / 1 2 3 / 4 5 7", ""), new double[][] {{1, 2, 3}, {4, 5, 7}});
    assertThat(read("9 / ROWS", "").refusal()).contains("line 1", "9 as the number of rows");
  }

  @Test
  void checksTotalsBelowManyRowsAndForEachDataset() {
    String rows =
        IntStream.range(0, 30_000)
            .mapToObj(row -> "s%d,%d.5".formatted(row, row % 7))
            .collect(Collectors.joining(" / "));
    Read read = read("name,x / " + rows + " / Total,104995 / Source: us", "--strict");
    assertThat(read.dataset().rowCount()).isEqualTo(30_000);
    Read groups =
        read("site,name,x / a,p,1 / a,q,3 / a,Total,4 / b,p,5 / b,q,1 / b,Total,6", "--id site");
    assertCertain(groups.part(0), new double[][] {{1}, {3}});
    assertCertain(groups.part(1), new double[][] {{5}, {1}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"New York,,", "u", "u,1,", "u,oops,oops"})
  void aLastRowWithGapsIsNoNote(String row) {
    assertThat(read("name,x,y / LABELLED / " + row, "").refusal()).contains("line 7");
  }

  @Test
  void aNoteAmongTheRowsIsRefused() {
    assertThat(read("x,y / 1,2 / _ / Second survey / ROWS", "").refusal()).contains("line 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"# of rooms", "#3", "% fat", "%", "//srv/d", "#"})
  void aLabelMayStartLikeAComment(String label) {
    for (String row : new String[] {"p,", "r,", "t,"}) {
      String rows = Tables.LABELLED.replace(row, label + ",");
      assertCertain(
          read("name,x,y / # a remark, with, commas / " + rows + " / % \"end", ""), POINTS);
    }
  }

  @Test
  void aRowThatWasCommentedOutStaysOut() {
    assertThat(read("day,x / 2024-01-01,1 / # 2024-01-02,2 / 2024-01-03,3", "").rows())
        .isDeepEqualTo(new double[][] {{1}, {3}});
    assertCertain(read("x,y / # 7,7 / ROWS", ""), POINTS);
  }

  @Test
  void anEmptyCellInASeriesIsAGap() {
    String series = "--kind series --embed-dim 1";
    assertThat(warning(read("v / 1 / 2 / _ / 4 / 9", series))).contains("line 4", "--missing");
    assertThat(warning(read("day,v / mo,1 / tu,2 / , / th,4 / fr,9", series))).contains("line 4");
    assertCertain(
        read("v / 1 / 2 / _ / _ / 5 / 3", series + " --missing interpolate --max-gap 2"),
        new double[][] {{1}, {2}, {3}, {4}, {5}, {3}});
    double[][] closed = {{1}, {2}, {4}};
    assertCertain(read("v / 1 / 2 / _ / 4", series + " --missing drop"), closed);
    assertCertain(read("v / _ / 1 / _ / 2 / _ / 4 / _", series), closed);
    assertCertain(read("v / _ / 1 / 2 / 4 / _ / _", series), closed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"_", "\"\""})
  void aMissingFirstSampleIsReportedWhereItMovesTheWindows(String empty) {
    String table = "v / " + empty + " / 1 / 2 / 4 / 9";
    String windows = "--kind series --embed-dim 1 --window 2";
    assertThat(warning(read(table, windows))).contains("line 2 has no value", "from line 3");
    assertThat(read(table, windows + " --missing drop").dataset().warnings()).isEmpty();
    assertThat(read("v / 1 / 2 / 4 / 9", windows).dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y / a,1,2 / b,4,8 / c,7,5 / d,2,10 / ,3.5,6.25",
        "x,y,name / 1,2,a / 4,8,b / 7,5,c / 2,10,d / 3.5,6.25,",
        "k,x,y / East,1,2 / East,4,8 / East Total,5,10 / West,7,5 / West,2,10 / West Total,9,15 / Grand Total,14,25",
        "k,x,y / East,1,2 / East,4,8 / East,7,5 / East Average,4,5 / West,2,10 / West Average,2,10 / Grand Average,3.5,6.25"
      })
  void leavesOutAMeanWithoutALabelAndTheSubtotalsOfGroups(String table) {
    assertCertain(read(table, "--strict"), new double[][] {{1, 2}, {4, 8}, {7, 5}, {2, 10}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y / ROWS / _ / 16.25,21.75 / 3.25,4.35 / 2.99,3.42",
        "x,y / ROWS / _ / 2.99,3.42 / 3.25,4.35 / 16.25,21.75 / Source: us",
        "name,x,y / LABELLED / ,16.25,21.75 / ,3.25,4.35 / ,2.99,3.42"
      })
  void leavesOutStatisticsBesideTheSumsWithAWarning(String table) {
    assertThat(read(table, "").rows()).isDeepEqualTo(POINTS);
    assertThat(warning(read(table, ""))).contains("stands with the totals");
  }

  @Test
  void warnsOfSummariesThatTheNumbersDoNotProve() {
    assertThat(warning(read("name,x / a,1 / b,8 / c,3 / ,4", ""))).contains("line 5 holds");
    assertThat(warning(read("x,y,name / 1,2,a / 4,8,b / 7,5,c / 2,9,d / 3.5,6,", "")))
        .contains("line 6 holds");
    assertThat(warning(read("k,x / East,1 / East,8 / East Count,2 / West,4", "")))
        .contains("line 4 looks like");
    Read groups = read("k,x / East,1 / East,8 / East Total,9", "--id k");
    assertThat(warning(groups.part(1))).contains("totals");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y / LABELLED / ,7,1",
        "name,x,y / LABELLED / Dow Jones Average,7,1",
        "name,x,y / LABELLED / \"#b\",7,1",
        "x,y / 7,1 / 3,3 / 5,9 / _ / 2,2 / 6,1 / 4,7"
      })
  void keepsRowsThatOnlyLookLikeSummariesOrComments(String table) {
    assertThat(read(table, "").dataset().rowCount()).isEqualTo(6);
    assertThat(read(table, "").dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#b", "# b", "//b", "%b", "#b_2", "## Rome"})
  void warnsOfARowThatMayBeCommentedOut(String label) {
    Read read = read("name,x,y / a,0.5,0 / " + label + ",3.25,0.5 / c,3,3.5", "");
    assertThat(read.rows()).isDeepEqualTo(new double[][] {{0.5, 0}, {3.25, 0.5}, {3, 3.5}});
    assertThat(warning(read)).contains("line 3", "commented out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x,y / m,m / ROWS", "x,y / [mm],(s) / ROWS", "x,y / furlong,chain / ROWS"})
  void theHeaderOptionSettlesARowOfUnits(String table) {
    assertThat(warning(read(table, ""))).contains("--header yes");
    assertCertain(read(table, "--header yes --strict"), POINTS);
    assertCertain(read(table, "--header yes --strict --columns x,y"), POINTS);
  }

  @Test
  void theNamesAboveARowOfUnitsCount() {
    assertCertain(
        read("lon,lat / deg,deg / 10,60", "--header yes --metric haversine"),
        new double[][] {{60, 10}});
  }
}
