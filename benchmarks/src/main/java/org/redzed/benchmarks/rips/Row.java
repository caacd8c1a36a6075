package org.redzed.benchmarks.rips;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.space.Space;

/**
 * One line of a benchmark table.
 *
 * @param input names the input, also on the command line
 * @param spaces makes the input, given the folder of public data; several are timed together
 */
record Row(String input, Function<Path, List<Space>> spaces, int maxDimension, double threshold) {
  String name() {
    return input + "-H" + maxDimension;
  }

  Row toH(int dimension) {
    return new Row(input, spaces, dimension, threshold);
  }

  Row at(double longestEdge) {
    return new Row(input + "@" + longestEdge, spaces, maxDimension, longestEdge);
  }

  Options options(Enumeration enumeration, int modulus) {
    return Options.builder()
        .maxDimension(maxDimension)
        .threshold(threshold)
        .enumeration(enumeration)
        .modulus(modulus)
        .build();
  }
}
