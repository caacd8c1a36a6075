package org.redzed.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.testing.TestSettings;

class SettingsTest {
  @ParameterizedTest
  @CsvSource({
    "--stride 2, --window",
    "--window 0, 1 or more",
    "--repeats 3, --sample",
    "--window 4 --embed-dim 3 --embed-delay 2, at least 5",
    "--kind points --embed-dim 2, --kind series",
    "--kind distance --metric cosine, --metric",
    "--kind lower-distance --vertex-births, diagonal",
    "--kind distance --missing drop, inf",
    "--kind complex --sample 3, --sample",
    "--id a --split-on-blank, give one",
    "--encoding klingon, --encoding",
    "--date-format {, --date-format"
  })
  void refusesContradictions(String options, String named) {
    assertThatThrownBy(() -> TestSettings.of(options))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(named);
  }

  @Test
  void theCanonicalFormHoldsWhatChangesResults() {
    assertThat(TestSettings.of("--window 5 --threshold 2e23 --delimiter ; --seed 4").canonical())
        .isEqualTo(
            Map.of(
                "kind",
                "points",
                "missing",
                "refuse",
                "window",
                "5",
                "stride",
                "5",
                "metric",
                "euclidean",
                "max-dim",
                "1",
                "threshold",
                "2E+23",
                "modulus",
                "2",
                "min-persistence",
                "0"));
  }
}
