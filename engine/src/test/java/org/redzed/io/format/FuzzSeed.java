package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Outcome;
import org.redzed.rows.Status;
import org.redzed.settings.SettingsException;
import org.redzed.testing.Read;

/**
 * Valid input for a parser, from which damaged input is made.
 *
 * @param parser its name for {@link ReaderFuzzer}
 * @param pack makes the file of the bytes, so that damage can get past a container's checksums
 */
public record FuzzSeed(String parser, String options, byte[] bytes, UnaryOperator<byte[]> pack) {
  private static final int MAX_COMPUTED_POINTS = 20;
  private static final int TRIALS = 150;
  private static final byte[] TELLING = "\n\r\t ,;\"#:-.e019\0\u00ff".getBytes(ISO_8859_1);

  /** Of the format that has the parser's name. */
  public static FuzzSeed of(String format, String options, byte[] file) {
    return new FuzzSeed(
        format, ("--format " + format + " " + options).strip(), file, bytes -> bytes);
  }

  public static FuzzSeed of(String format, String options, String file) {
    return of(format, options, file.getBytes(UTF_8));
  }

  /** The same, for a parser that is named otherwise than its format. */
  public FuzzSeed named(String other) {
    return new FuzzSeed(other, options, bytes, pack);
  }

  /** Any bytes in place of the seed's must give datasets or refusals that name them. */
  public void check(byte[] changed) throws IOException {
    byte[] file = pack.apply(changed);
    Read read = Read.file("fuzz", file, options);
    assertFalse(read.datasets().isEmpty(), "every file gives a dataset");
    for (CheckedDataset dataset : read.datasets()) {
      assertEquals(32, dataset.header(0).inputHash().length());
      if (dataset.pointCount(0) <= MAX_COMPUTED_POINTS) {
        Outcome outcome = read.calculator().compute(dataset, 0);
        assertTrue(
            outcome.status() == Status.OK
                || String.valueOf(outcome.message()).startsWith(dataset.id()),
            outcome.message());
      }
    }
    try {
      FileReaders.probe("fuzz", new ByteArrayInputStream(file), file.length, read.settings());
    } catch (SettingsException misfit) {
      assertTrue(String.valueOf(misfit.getMessage()).startsWith("fuzz: "), misfit.getMessage());
    }
  }

  /** Asserts that the seed is valid, and checks copies with a few edits each. */
  public void checkDamaged() {
    Outcome valid = Read.file("fuzz", pack.apply(bytes), options).part(0).outcome(0);
    assertThat(valid.status()).as(valid.message()).isEqualTo(Status.OK);
    Random random = new Random(options.hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged = damage(random);
      assertDoesNotThrow(
          () -> check(damaged), () -> options + " on " + HexFormat.of().formatHex(damaged));
    }
  }

  @Override
  public String toString() {
    return parser + " " + options;
  }

  private byte[] damage(Random random) {
    byte[] copy = bytes.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && copy.length > 0; edits--) {
      int at = random.nextInt(copy.length);
      switch (random.nextInt(5)) {
        case 0 -> copy = Arrays.copyOf(copy, at);
        case 1 -> copy[at] = (byte) random.nextInt(256);
        case 2 -> System.arraycopy(bytes, 0, copy, at, random.nextInt(copy.length - at));
        default -> copy[at] = TELLING[random.nextInt(TELLING.length)];
      }
    }
    return copy;
  }
}
