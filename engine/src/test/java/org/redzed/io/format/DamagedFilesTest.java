package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redzed.rows.Status;
import org.redzed.testing.Read;

class DamagedFilesTest {
  private static final int TRIALS = 250;
  private static final byte[] TELLING = "\n\r\t ,;\"#:-.e019\0\u00ff".getBytes(ISO_8859_1);

  static IntStream seeds() {
    return IntStream.range(0, ReaderFuzzer.SEEDS.size());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void giveDatasetsOrClearRefusals(int seed) {
    String options = ReaderFuzzer.SEEDS.get(seed).getKey();
    byte[] valid = ReaderFuzzer.SEEDS.get(seed).getValue();
    assertThat(Read.file("fuzz", valid, options).part(0).outcome(0).status()).isEqualTo(Status.OK);
    Random random = new Random(seed);
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged = damage(valid, random);
      assertDoesNotThrow(
          () -> ReaderFuzzer.check(options, damaged),
          () -> options + " on " + HexFormat.of().formatHex(damaged));
    }
  }

  private static byte[] damage(byte[] valid, Random random) {
    byte[] bytes = valid.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(5)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> bytes[at] = (byte) random.nextInt(256);
        case 2 -> System.arraycopy(valid, 0, bytes, at, random.nextInt(bytes.length - at));
        default -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
      }
    }
    return bytes;
  }
}
