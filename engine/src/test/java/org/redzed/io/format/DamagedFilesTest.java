package org.redzed.io.format;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedFilesTest {
  static List<FuzzSeed> seeds() {
    return FuzzSeeds.ALL;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void giveDatasetsOrClearRefusals(FuzzSeed seed) {
    seed.checkDamaged();
  }
}
