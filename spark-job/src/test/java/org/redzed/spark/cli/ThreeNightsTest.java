package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.ExampleScripts;

class ThreeNightsTest {
  @Test
  void aGapALateRowAndAnExpiryEachCostOnlyTheirOwnWindows(@TempDir Path folder)
      throws IOException, InterruptedException {
    // Hours start each half hour, so a day holds 47, and one more crosses each midnight. The gap of
    // 20 minutes lies in two of the fan's, and the late row in two of the pump's.
    assertThat(new ExampleScripts(folder).answerOf("three-nights"))
        .map(row -> String.join(" ", row))
        .containsExactly(
            "1 fan 45 03-01T00:00 03-01T23:00",
            "1 pump 45 03-01T00:00 03-01T23:00",
            "2 fan 48 03-01T23:30 03-02T23:00",
            "2 pump 50 03-01T11:30 03-02T23:00",
            "3 fan 48 03-02T23:30 03-03T23:00",
            "3 pump 48 03-02T23:30 03-03T23:00");
  }
}
