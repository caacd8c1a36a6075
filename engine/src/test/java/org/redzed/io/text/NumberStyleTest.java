package org.redzed.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberStyleTest {
  @Test
  void agreesWithTheJdkBitForBit() {
    Random random = new Random(1);
    for (int i = 0; i < 60_000; i++) {
      double any = Double.longBitsToDouble(random.nextLong());
      if (Double.isFinite(any)) {
        check(Double.toString(any));
      }
      check(Double.toString(random.nextGaussian()));
      String digits = new BigInteger(1 + random.nextInt(90), random).toString();
      int point = random.nextInt(digits.length() + 1);
      check(
          digits.substring(0, point)
              + "."
              + digits.substring(point)
              + "e"
              + (random.nextInt(700) - 350));
    }
  }

  @Test
  void roundsCorrectlyAtAndNearTheMiddleOfTwoDoubles() {
    Random random = new Random(2);
    for (int i = 0; i < 5_000; i++) {
      double low = Math.scalb(1 + random.nextDouble(), random.nextInt(160) - 80);
      BigDecimal middle = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      check(middle.toString());
      for (int digits = 16; digits <= 22; digits++) {
        check(middle.round(new MathContext(digits)).toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "+1",
        ".5",
        "5.",
        "1e-007",
        "1E+3",
        "9007199254740993",
        "9999999999999999999",
        "0.99999999999999999999",
        "4.9e-324",
        "2e-324",
        "1.7976931348623157e308",
        "1e309",
        "0e999999999999",
        "1e-999999999999",
        "000000000000000000000000012.5"
      })
  void readsTheEdgesOfTheRange(String text) {
    check(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", ".", "-.", "e5", "1e", "1e+", "1.2.3", "1f", "0x10", "0x1p3", "1 2", "--1", "1_0"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThat(NumberStyle.POINT.parse(text)).isNaN();
  }

  private static void check(String text) {
    assertEquals(Double.parseDouble(text), NumberStyle.POINT.parse(text), text);
    assertEquals(Double.parseDouble(text), NumberStyle.COMMA.parse(text.replace('.', ',')), text);
  }
}
