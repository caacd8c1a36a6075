package org.redzed.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A fuzz target for Jazzer. Its arguments are a parser's name and the corpus folder, into which it
 * writes that parser's seeds. An input's first byte picks the seed whose options are used.
 */
public final class ReaderFuzzer {
  private static List<FuzzSeed> chosen = List.of();

  private ReaderFuzzer() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    start(FuzzSeeds.ALL, arguments);
  }

  /** For a target with other seeds. */
  public static void start(List<FuzzSeed> seeds, String[] arguments) throws IOException {
    chosen = seeds.stream().filter(seed -> seed.parser().equals(arguments[0])).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "the parsers are " + seeds.stream().map(FuzzSeed::parser).distinct().toList());
    }
    Path corpus = Files.createDirectories(Path.of(arguments[1]));
    for (int i = 0; i < chosen.size(); i++) {
      byte[] bytes = chosen.get(i).bytes();
      Files.write(
          corpus.resolve("seed-" + i),
          ByteBuffer.allocate(bytes.length + 1).put((byte) i).put(bytes).array());
    }
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length > 0) {
      chosen.get((data[0] & 0xff) % chosen.size()).check(Arrays.copyOfRange(data, 1, data.length));
    }
  }
}
