package org.redzed.spark.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command returned and printed. */
public record Outcome(int status, String out, String err) {
  /** This outcome, after asserting that its status is 0. */
  public Outcome succeeded() {
    assertThat(status).as("exit status, with this on standard error:%n%s", err).isZero();
    return this;
  }
}
