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
public record Row(
    String input,
    Function<Path, List<Space>> spaces,
    int maxDimension,
    double threshold,
    double approximation,
    Peer peer) {
  Row(String input, Function<Path, List<Space>> spaces, int maxDimension, double threshold) {
    this(input, spaces, maxDimension, threshold, 0, Peer.RIPSER);
  }

  public String name() {
    return input + "-H" + maxDimension;
  }

  Row toH(int dimension) {
    return new Row(input, spaces, dimension, threshold, approximation, peer);
  }

  Row at(double longestEdge) {
    return new Row(
        input + "@" + longestEdge, spaces, maxDimension, longestEdge, approximation, peer);
  }

  Row within(double epsilon) {
    return new Row(input + "~" + epsilon, spaces, maxDimension, threshold, epsilon, peer);
  }

  Row beside(Peer other) {
    return new Row(input, spaces, maxDimension, threshold, approximation, other);
  }

  public Options options(Enumeration enumeration, int modulus) {
    return Options.builder()
        .maxDimension(maxDimension)
        .threshold(threshold)
        .approximation(approximation)
        .enumeration(enumeration)
        .modulus(modulus)
        .build();
  }
}
