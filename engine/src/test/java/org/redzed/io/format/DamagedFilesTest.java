package org.redzed.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redzed.testing.Read;

class DamagedFilesTest {
  static List<FuzzSeed> seeds() {
    return FuzzSeeds.ALL;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void giveDatasetsOrClearRefusals(FuzzSeed seed) {
    seed.checkDamaged();
  }

  @Test
  void aTiffFileThatStatesItsSizeTwiceIsRefused() {
    // Tag and value: two widths, the height, the depth, grey, and the strip's place and length.
    int[][] tags = {{256, 2}, {256, 1}, {257, 1}, {258, 8}, {262, 1}, {273, 8}, {279, 2}};
    ByteBuffer file = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
    file.put(new byte[] {'I', 'I', 42, 0}).putInt(12).putInt(0x0201).putShort((short) tags.length);
    for (int[] tag : tags) {
      file.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1]);
    }

    assertThat(Read.file("a.tif", file.array(), "").refusal()).contains("a.tif", "two sizes");
  }
}
