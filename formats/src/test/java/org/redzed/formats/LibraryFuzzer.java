package org.redzed.formats;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.redzed.io.format.FuzzSeed;
import org.redzed.io.format.ReaderFuzzer;

/** As {@link ReaderFuzzer}, for what this module parses itself. */
public final class LibraryFuzzer {
  // A skippable frame, and then a frame with the line 1,2 as a raw block and a repeated line end.
  private static final String ZSTD = "502a4d180100000000" + "28b52ffd2005180000312c321300000a";

  static final List<FuzzSeed> SEEDS =
      List.of(
          FuzzSeed.of("cif", "--select Mg", CifReaderTest.CRYSTAL),
          FuzzSeed.of("cif", "--periodic cell --max-dim 0", CifReaderTest.CRYSTAL),
          FuzzSeed.of("cif", "--keep block", CifReaderTest.MODELS),
          FuzzSeed.of("text", "", HexFormat.of().parseHex(ZSTD)).named("zstd"));

  private LibraryFuzzer() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    ReaderFuzzer.start(SEEDS, arguments);
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    ReaderFuzzer.fuzzerTestOneInput(data);
  }
}
