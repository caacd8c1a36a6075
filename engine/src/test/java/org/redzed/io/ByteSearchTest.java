package org.redzed.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByteSearchTest {
  @Test
  void findsWhatASearchByteByByteFinds() {
    byte[] alphabet = {',', '\t', '-', '+', '1', 0, 1, -1, (byte) (',' + 128), '\b'};
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      byte[] bytes = new byte[random.nextInt(40)];
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] = alphabet[random.nextInt(alphabet.length)];
      }
      int to = random.nextInt(bytes.length + 1);
      int from = random.nextInt(to + 1);
      assertEquals(
          IntStream.range(from, to)
              .filter(at -> bytes[at] == ',' || bytes[at] == '\t')
              .findFirst()
              .orElse(to),
          ByteSearch.find(bytes, from, to, (byte) ',', (byte) '\t'));
    }
  }
}
