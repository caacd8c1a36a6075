package org.redzed.spark.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureAllowanceTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "3, 3, 4", "29%, 29, 100", "0.5%, 5, 1000", "10%, 1, 19", "100%, 7, 7"})
  void allowsUpToItsAmountAndNoMore(String text, long most, long computed) {
    FailureAllowance allowance = new FailureAllowance.Converter().convert(text);

    assertThat(allowance.allows(most, computed)).isTrue();
    assertThat(allowance.allows(most + 1, computed)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "0.05", "101%", "many", ""})
  void refusesWhatIsNeitherCountNorPercentage(String text) {
    assertThatThrownBy(() -> new FailureAllowance.Converter().convert(text))
        .hasMessageContaining("5%");
  }
}
