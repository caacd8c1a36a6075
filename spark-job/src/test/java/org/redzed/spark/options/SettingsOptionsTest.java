package org.redzed.spark.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.core.Options;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.Syntax;
import org.redzed.value.Choices;
import picocli.CommandLine.Model.OptionSpec;

class SettingsOptionsTest {
  @Test
  void noOptionsGiveTheEnginesDefaults() {
    assertThat(SettingsOptions.parse(Map.of()))
        .usingRecursiveComparison()
        .isEqualTo(Settings.of(Options.builder().build()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=series id=a,b columns=c,d order=e keep=f missing=drop window=90 stride=7 embed-dim=4"
            + " embed-delay=5 sample=20 sampler=random repeats=6 seed=-8 metric=correlation"
            + " correlation-distance=one-minus dtm=9",
        "kind=sparse split-on-blank=true asymmetric=max vertex-births=true vertex-count=11"
            + " max-dim=3 threshold=-1.5 modulus=7 min-persistence=0.25 simplices=true",
        "kind=lower-distance cycles=true",
        "cocycles=true"
      })
  void eachOptionReachesTheSettingOfItsName(String options) {
    assertThat(SettingsOptions.parse(map(options)).canonical()).containsAllEntriesOf(map(options));
  }

  @Test
  void readsTheSyntax() {
    Settings settings =
        SettingsOptions.parse(
            map(
                "--format=CSV delimiter=tab decimal=, header=no date-format=d/M/y encoding=utf-16"));
    assertThat(settings.syntax())
        .isEqualTo(new Syntax(Format.TEXT, '\t', ',', false, "d/M/y", "utf-16"));
  }

  @Test
  void aSparkSourceKeepsItsName() {
    SettingsOptions options = new SettingsOptions();
    Parser.of(options).parseArgs("--format", "spark:org.My");
    assertThat(options.settings().syntax().format()).isEqualTo(Format.SPARK);
    assertThat(options.source()).isEqualTo("org.My");
  }

  @Test
  void theHelpNamesEveryFormat() {
    OptionSpec format = Parser.of(new SettingsOptions()).getCommandSpec().findOption("--format");
    assertThat(format.description()[0].split("\\W+"))
        .containsAll(
            EnumSet.complementOf(EnumSet.of(Format.AUTO)).stream().map(Choices::spell).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "512m, 536870912, 30s, PT30S",
    "1.5GB, 1610612736, 5m, PT5M",
    "2KiB, 2048, 250ms, PT0.25S",
    "100b, 100, 1.5h, PT1H30M"
  })
  void limitsHaveUnits(String size, long bytes, String time, Duration duration) {
    Options options =
        SettingsOptions.parse(Map.of("memory-limit", size, "time-limit", time)).options();
    assertThat(options.memoryLimit()).isEqualTo(bytes);
    assertThat(options.timeLimit()).isEqualTo(duration);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max-dims=2 | max-dims",
        "kind=matrix | lower-distance",
        "format=spark: | spark:NAME",
        "memory-limit=512 | with a unit",
        "time-limit=0s | above 0",
        "threshold=1,5 | such as 1.5",
        "threshold=nan | such as 1.5",
        "delimiter=;; | one character",
        "cycles=maybe | maybe"
      })
  void aWrongOptionSaysWhatIsRight(String option, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SettingsOptions.parse(map(option)))
        .withMessageContaining(message);
  }

  private static Map<String, String> map(String options) {
    Map<String, String> values = new HashMap<>();
    for (String option : options.split(" ")) {
      String[] parts = option.split("=", 2);
      values.put(parts[0], parts[1]);
    }
    return values;
  }
}
