package org.redzed.io.text;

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
        "a | b | a"
      })
  void ordersByValue(String early, String late, String start) {
    Read read = Read.text("t,v\n\"%s\",2\n\"%s\",1\n".formatted(late, early), "--order t");
    assertThat(read.rows()).isDeepEqualTo(new double[][] {{1}, {2}});
    assertThat(read.dataset().header(0).windowStart()).hasToString(start);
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
  @ValueSource(strings = {"3 janv. 2020", "Jan 2020", "Mar-20", "Mon Jan 6 2020"})
  void doesNotSortUnknownDatesAsText(String value) {
    assertThat(Read.text("t,v\n%s,1\n".formatted(value), "--order t").refusal())
        .contains("--date-format");
  }
}
