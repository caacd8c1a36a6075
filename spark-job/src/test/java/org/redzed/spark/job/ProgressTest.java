package org.redzed.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final Progress.Count QUARTER = new Progress.Count(1500, 2, 10_000, 0.25);

  private final StringWriter err = new StringWriter();

  @Test
  void theTimeLeftFollowsTheWorkAndNotTheCount() {
    try (Progress log = new Progress(new PrintWriter(err), false);
        Progress terminal = new Progress(new PrintWriter(err), true)) {
      assertThat(log.line(QUARTER, 30))
          .isEqualTo("1,500 of 10,000 diagrams done, 2 failed, 50/s, 1 min 30 s left");
      assertThat(terminal.line(QUARTER, 30))
          .isEqualTo("[###-----------] 1,500/10,000, 2 failed, 50/s, 1 min 30 s left");
      assertThat(log.line(new Progress.Count(0, 0, 1, 0), 30))
          .isEqualTo("0 of 1 diagram done, 0 failed");
    }
  }

  @Test
  void aLogGetsPlainLines() throws InterruptedException {
    drawTwice(false);

    assertThat(err.toString().lines())
        .hasSizeGreaterThan(1)
        .allMatch(line -> line.matches("1,500 of [ -~]+"));
  }

  @Test
  void aTerminalGetsOneLineThatIsErasedAtTheEnd() throws InterruptedException {
    drawTwice(true);

    assertThat(err.toString()).contains("[###").doesNotContain("\n").endsWith("\r\033[K");
  }

  private void drawTwice(boolean terminal) throws InterruptedException {
    CountDownLatch drawn = new CountDownLatch(2);
    try (Progress progress = new Progress(new PrintWriter(err), terminal, Duration.ofMillis(1))) {
      progress.count(
          () -> {
            drawn.countDown();
            return QUARTER;
          });
      drawn.await();
    }
  }
}
