package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Outcome;
import org.redzed.rows.Status;
import org.redzed.settings.SettingsException;
import org.redzed.testing.Read;

/**
 * A fuzz target for Jazzer: any bytes must give datasets or clear refusals, and nothing else. The
 * first byte picks the options. {@code --target_args=FORMAT} keeps to one reader.
 */
public final class ReaderFuzzer {
  /** Options, each with a file that they read. */
  static final List<Map.Entry<String, byte[]>> SEEDS =
      List.of(
          text("", "Title\n,x,y\n0,1.5,\"2\"\n1,3e2,-4\n"),
          text(
              "--format text --split-on-blank --missing drop",
              "x;y\r\n1,5;2\r\n\r\n3;4\r\nNA;1\r\n"),
          text(
              "--format text --id id --keep k --order t --kind series --window 3",
              "id,k,t,v\na,1,13/1/2020,1\na,2,14/1/2020 1:00,2\na,3,1/2/2020,3\n"),
          text("--format text --kind distance", ",a,b\na,,1\nb,1,\n"),
          text("--format text --kind distance --vertex-births --id 1", "a 1 2\na 2 -1\n"),
          text("--format text --kind correlation --sample 2", "1 .5 0\n.5 1 0\n0 0 1\n"),
          text("--format text --kind lower-distance", "1\n2,inf\n"),
          text("--format text --kind upper-distance", "1 2\n3\n"),
          text("--format text --kind sparse", "0 1 2\n1 0 2\n2 1 3\n"),
          text("--format text --kind complex", "0 0\n1 0\n0 1 2\n"),
          text("--format xyz", Samples.XYZ),
          text("--format pdb", Samples.PDB),
          text("--format off", Samples.OFF),
          text("--format ts --keep label", Samples.TS),
          text("--format phat", Samples.PHAT),
          text("--format ply", Samples.plyHeader("ascii") + "2 0 1\n200 3 1 2\n10 6 4 5\n"),
          Map.entry("--format ply", Samples.ply(ByteOrder.LITTLE_ENDIAN)),
          Map.entry("--format off", Samples.gzip(Samples.OFF)),
          Map.entry("--format phat", Samples.binaryPhat()),
          Map.entry("--format npy", Samples.npy("2, 1, 2", 1.0, 2.0, 3.0, 4.0)),
          Map.entry("--format npy --kind distance", Samples.npy("2, 2", 0.0, 2.0, 2.0, 0.0)),
          Map.entry("--format dipha", Samples.fullDipha()),
          Map.entry("--format dipha", Samples.sparseDipha()),
          Map.entry("--format binary", Samples.littleEndian(1f, 2f, 3f)));

  private static final int MAX_COMPUTED_POINTS = 20;

  private static String wanted = "";

  private ReaderFuzzer() {}

  /** Writes the seeds, as a corpus, into the folder that the argument names. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (int i = 0; i < SEEDS.size(); i++) {
      byte[] file = SEEDS.get(i).getValue();
      Files.write(
          folder.resolve("seed-" + i),
          ByteBuffer.allocate(file.length + 1).put((byte) i).put(file).array());
    }
  }

  public static void fuzzerInitialize(String[] arguments) {
    wanted = arguments.length == 0 ? "" : "--format " + arguments[0];
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String options = data.length == 0 ? "" : SEEDS.get((data[0] & 0xff) % SEEDS.size()).getKey();
    if (data.length > 0 && options.startsWith(wanted)) {
      check(options, Arrays.copyOfRange(data, 1, data.length));
    }
  }

  static void check(String options, byte[] file) throws IOException {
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

  private static Map.Entry<String, byte[]> text(String options, String file) {
    return Map.entry(options, file.getBytes(UTF_8));
  }
}
