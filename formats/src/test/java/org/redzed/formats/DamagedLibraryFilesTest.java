package org.redzed.formats;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redzed.io.format.FuzzSeed;

class DamagedLibraryFilesTest {
  static List<FuzzSeed> seeds() {
    return LibraryFuzzer.SEEDS;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void giveDatasetsOrClearRefusals(FuzzSeed seed) {
    seed.checkDamaged();
  }
}
