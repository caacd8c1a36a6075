package org.redzed.spark.input.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HandoffTest {
  @Test
  void aFailureComesAfterWhatWasProduced() {
    try (Handoff<Integer> numbers =
        new Handoff<>(
            number -> 1,
            sink -> {
              sink.accept(1);
              throw new IOException("the disk is gone");
            })) {
      assertThat(numbers.next()).isEqualTo(1);
      assertThatThrownBy(numbers::hasNext).hasRootCauseMessage("the disk is gone");
    }
  }

  @Test
  void anEndlessProducerWaitsForItsConsumerAndStopsWithIt() throws InterruptedException {
    AtomicInteger produced = new AtomicInteger();
    CountDownLatch stopped = new CountDownLatch(1);
    try (Handoff<Integer> numbers =
        new Handoff<>(
            number -> Handoff.PARCEL_BYTES,
            sink -> {
              try {
                while (true) {
                  sink.accept(produced.getAndIncrement());
                }
              } finally {
                stopped.countDown();
              }
            })) {
      for (int expected = 0; expected < 100; expected++) {
        assertThat(numbers.next()).isEqualTo(expected);
      }
    }
    stopped.await();

    assertThat(produced.get()).isLessThan(120);
  }
}
