package org.redzed.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeysTest {
  @Test
  void numbersThatJdksSpellDifferentlyHaveOneSpelling() {
    // JDK 17 gives 1.9999999999999998E23, 2.82879384806159008E17 and 2.14748365E9.
    assertThat(Stream.of(2e23, 2.82879384806159e17, 0x1p31f, Double.MIN_VALUE).map(Keys::spell))
        .containsExactly("2.0E23", "2.82879384806159E17", "2.1474836E9", "4.9E-324");
  }

  @Test
  void ordinaryNumbersKeepTheSpellingThatTablesHold() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double number = random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10);
      double brief = Math.rint(number * 100) / 100;
      float single = (float) (number % 1e6);
      assertThat(Keys.spell(number)).isEqualTo(Double.toString(number));
      assertThat(Keys.spell(brief)).isEqualTo(Double.toString(brief));
      assertThat(Keys.spell(single)).isEqualTo(Float.toString(single));
    }
  }

  @Test
  void aValueHasOneCanonicalTextInEveryTypeThatItsColumnMayTake() {
    assertThat(canonical(1, 1L, 1f, 1.0)).containsOnly("1");
    assertThat(canonical(0, 0.0, -0.0, -0f)).containsOnly("0");
    assertThat(canonical(12_000_000_000L, 1.2e10)).containsOnly("12000000000");
    assertThat(canonical(0.1f, (double) 0.1f, 0.1)).containsOnly("0.1");
    assertThat(canonical(2e23, "1.9999999999999998E23")).containsOnly("2.0E23");
    assertThat(
            canonical(
                LocalDate.of(2025, 1, 2),
                Instant.parse("2025-01-02T00:00:00Z"),
                LocalDateTime.of(2025, 1, 2, 0, 0)))
        .containsOnly("2025-01-02");
  }

  @Test
  void differentValuesStayApart() {
    assertThat(canonical(1.5, 1, Math.nextUp(1.0), 0.1, Math.nextUp(0.1), Double.NaN, "01.0"))
        .doesNotHaveDuplicates();
    assertThat(canonical(Long.MAX_VALUE, Long.MAX_VALUE - 1, 1e19, 2e19)).doesNotHaveDuplicates();
    assertThat(canonical(Instant.EPOCH, Instant.EPOCH.plusMillis(1))).doesNotHaveDuplicates();
  }

  private static Stream<String> canonical(Object... values) {
    return Stream.of(values).map(Keys::spell).map(Keys::canonical);
  }
}
