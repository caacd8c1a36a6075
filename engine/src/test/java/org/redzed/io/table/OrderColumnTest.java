package org.redzed.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.rows.Status;
import org.redzed.testing.Read;

class OrderColumnTest {
  // Each row gives order values in ascending order, which is not the order of their texts.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9 | 10 | 9",
        "-0.5 | -0.25 | -0.5",
        "2 | 10.5 | 2.0",
        "1700000000000000001 | 1700000000000000002 | 1700000000000000001",
        "12/1/1999 | 1/13/2000 | 1999-12-01",
        "13/12/1999 | 1/2/2000 | 1999-12-13",
        "02.01.2020 | 01.02.2020 | 2020-01-02",
        "12/31/99 | 1/1/00 | 1999-12-31",
        "2020/9/1 | 2020/10/1 | 2020-09-01",
        "2020-09 | 2020-10 | 2020-09-01",
        "9 Mar 2020 | 1 April 2020 | 2020-03-09",
        "Mar 9, 2020 | Apr 1, 2020 | 2020-03-09",
        "09-Mar-20 | 01-Apr-20 | 2020-03-09",
        "2020-01-01T05:00:00.5+05:30 | 2020-01-01 00:00:00Z | 2019-12-31T23:30:00.500Z",
        "2020-01-01 | 2020-01-01 9:00 | 2020-01-01T00:00:00Z",
        "1/13/2020 12:30 AM | 1/13/2020 1:00 PM | 2020-01-13T00:30:00Z",
        "9:05 | 10:00 | 1970-01-01T09:05:00Z",
        "2020-Q4 | 2021-Q1 | 2020-Q4",
        "1990M9 | 1990M10 | 1990M09",
        "2024-W9 | 2024-W10 | 2024-W09",
        "12.2023 | 1.2024 | 2023-12-01",
        "03/2023 | 01/2024 | 2023-03-01",
        "Nov-23 | Feb-24 | 2023-11-01",
        "Dec-99 | Apr-00 | 1999-12-01",
        "Okt 2023 | M\u00e4r 2024 | 2023-10-01",
        "March 2024 | April 2024 | 2024-03-01",
        "Q4 2023 | Q1 2024 | 2023-10-01",
        "M12_2023 | M01_2024 | 2023-12-01",
        "4Q23 | 1Q24 | 2023-10-01",
        "Q4_2023 | Q1_2024 | 2023-10-01",
        "KW 52/2023 | KW 1/2024 | 2023-12-25",
        "6/15/68 | 6/15/69 | 1968-06-15",
        "15-Jun-55 | 15-Jun-71 | 1955-06-15",
        "set-01 | set-02 | set-01",
        "a | b | a"
      })
  void ordersByValue(String early, String late, String start) {
    Read read = Read.text("t,v\n\"%s\",2\n\"%s\",1\n".formatted(late, early), "--order t");
    assertThat(read.rows()).isDeepEqualTo(new double[][] {{1}, {2}});
    assertThat(read.dataset().header(0).windowStart()).hasToString(start);
    assertThat(read.dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "31/12/99 | 01/01/00 | dd/MM/yy | 1999-12-31",
        "12/99 | 01/00 | MM/yy | 1999-12-01",
        "2023.9 | 2023.10 | yyyy.M | 2023-09-01",
        "Q4_23 | Q1_24 | QQQ_yy | 2023-10-01",
        "4/2023 | 1/2024 | Q/yyyy | 2023-10-01",
        "52/2023 | 1/2024 | w/YYYY | 2023-12-25"
      })
  void ordersByAPattern(String early, String late, String pattern, String start) {
    Read read =
        Read.text("t,v\n%s,2\n%s,1\n".formatted(late, early), "--order t --date-format " + pattern);
    Tables.assertCertain(read, new double[][] {{1}, {2}});
    assertThat(read.dataset().header(0).windowStart()).hasToString(start);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023.9 2023.10 2023.11",
        "12.23 01.24 02.24",
        "31122023 01012024",
        "122023 12024",
        "Q4_23 Q1_24",
        "11.2023 12.2023",
        "Mar-30 Mar-31 Apr-01",
        "6/15/55 6/15/56"
      })
  void warnsOfDatesWithTwoReadings(String values) {
    Read read = Read.text("t,v\n" + values.replace(" ", ",1\n") + ",1\n", "--order t");
    assertThat(Tables.warning(read)).contains("--date-format");
  }

  @Test
  void findsTheCenturyFarDown() {
    Read read = Read.text("t,v\n" + "6/15/68,1\n".repeat(2000) + "6/15/69,2\n", "--order t");
    assertThat(read.dataset().header(0).windowStart()).isEqualTo(LocalDate.of(1968, 6, 15));
  }

  @Test
  void monthsWithAPointGoWithDecimalCommas() {
    Tables.assertCertain(
        Read.text("t;v\n01.2024;2,5\n12.2023;1,5\n", "--order t"), new double[][] {{1.5}, {2.5}});
  }

  @Test
  void ordersByYearAndTheNameOfTheMonth() {
    Read read = Read.text("y,m,v\n2024,Apr,3\n2023,Dec,1\n2024,Feb,2\n", "--order y,m");
    Tables.assertCertain(read, new double[][] {{1}, {2}, {3}});
  }

  @Test
  void quartersAreDatesToWindowsByTime() {
    Read read =
        Read.text("t,v\n2023Q4,1\n2024Q1,2\n2024Q2,3\n2024Q3,4\n", "--order t --window 100d");
    assertThat(read.dataset().header(0).windowStart()).isNotInstanceOf(String.class);
    assertThat(read.dataset().status()).isEqualTo(Status.OK);
  }

  @Test
  void asksWhetherDaysOrMonthsComeFirst() {
    String text = "t,v\n1/2/2020,1\n2/1/2020,2\n";
    assertThat(Read.text(text, "--order t").refusal()).contains("line 2", "--date-format");
    assertThat(Read.text(text, "--order t --date-format d/M/yyyy").rows()[0]).containsExactly(2);
    assertThat(Read.text(text, "--order t --date-format M/d/yyyy").rows()[0]).containsExactly(1);
  }

  @Test
  void doesNotTakeADateForTheNameOfItsRow() {
    assertThat(Read.text("t v\n2020-01-01 10:00 5\n", "--order t").dataset().status())
        .isEqualTo(Status.INVALID);
  }

  @Test
  void findsTheDateThatSettlesItFarDown() {
    Read read = Read.text("t,v\n" + "1/2/2020,1\n".repeat(2000) + "13/1/2020,2\n", "--order t");
    assertThat(read.dataset().header(0).windowEnd()).isEqualTo(LocalDate.of(2020, 2, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2020-02-30", "soon", "", "17"})
  void refusesAValueUnlikeTheOthers(String value) {
    assertThat(
            Read.text("t,v\n2020-01-01,1\n%s,2\n2020-01-03,3\n".formatted(value), "--order t")
                .refusal())
        .contains("line 3", "order value");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 janv. 2020", "24-Mar", "Jan", "Monday", "Mon Jan 6 2020"})
  void doesNotSortUnknownDatesAsText(String value) {
    assertThat(Read.text("t,v\n%s,1\n".formatted(value), "--order t").refusal())
        .contains("--date-format");
  }

  // The values are in the order of time, and the warning must name a pattern that keeps it.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "98;99;00;01 | yy",
        "9912;0001 | yyMM",
        "991231;000101 | yyMMdd",
        "311223;010124 | ddMMyy",
        "51.2023;52.2023;01.2024 | w.YYYY",
        "11.23;12.23;1.24 | M.yy",
        "51.23;52.23;1.24 | w.YY",
        "2024_9;2024_10 | yyyy_M",
        "Week 9;Week 10 | 'Week' w"
      },
      quoteCharacter = '"')
  void namesThePatternThatSettlesIt(String values, String pattern) {
    String[] times = values.split(";", -1);
    StringBuilder text = new StringBuilder("t,v\n");
    double[][] rows = new double[times.length][];
    for (int i = 0; i < times.length; i++) {
      text.append(times[i]).append(',').append(10 * i).append('\n');
      rows[i] = new double[] {10 * i};
    }
    assertThat(Tables.warning(Read.text(text.toString(), "--order t")))
        .contains("--date-format", pattern);
    Tables.assertCertain(Read.text(text.toString(), "--order t --date-format " + pattern), rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.50 1.25 2.75",
        "98 45 03 00",
        "03 01 02",
        "240105 240103",
        "51.2023 13.1950",
        "12.23 11.23"
      })
  void numbersOutOfOrderAreNoDates(String values) {
    Read read = Read.text("t,v\n" + values.replace(" ", ",1\n") + ",1\n", "--order t");
    assertThat(Tables.warning(read)).isNull();
  }

  @Test
  void onlyADecimalPointConfirmsThatDatesAreNumbers() {
    String text = "t;v\n31122023;1\n01012024;2\n";
    assertThat(Tables.warning(Read.text(text, "--order t --decimal ,"))).contains("--date-format");
    Tables.assertCertain(Read.text(text, "--order t --decimal ."), new double[][] {{2}, {1}});
  }

  @Test
  void aLaterDateWithPointsMayShowThatMonthsComeFirst() {
    Read read = Read.text("t,v\n02.01.2020,3\n01.02.2020,1\n01.13.2020,2\n", "--order t");
    Tables.assertCertain(read, new double[][] {{1}, {2}, {3}});
  }
}
