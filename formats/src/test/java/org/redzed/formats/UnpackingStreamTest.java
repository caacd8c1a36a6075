package org.redzed.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.rows.Status;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;

class UnpackingStreamTest {
  private static final String ROWS =
      new Random(1)
          .ints(40_000, 0, 999)
          .mapToObj(i -> i + "," + i / 7 + "\n")
          .collect(Collectors.joining());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "zstd -19", "zstd --no-check", "pzstd", "bzip2", "bzip2 -1"})
  void readsFilesThatWereJoined(String command) throws Exception {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(pack(command, ROWS));
    joined.write(pack(command, ""));
    joined.write(pack(command, "1,2\n"));
    assertThat(unpack(joined.toByteArray())).hasSize(ROWS.length() + 4).isEqualTo(ROWS + "1,2\n");
  }

  @Test
  void findsTheFormatBelowTheExtension() throws Exception {
    double[][] vertex = {{1, 2, 3}};
    assertThat(Read.file("a.obj.zst", pack("zstd", "v 1 2 3\nvn 0 0 1\n"), "").rows())
        .isDeepEqualTo(vertex);
    assertThat(Read.file("a.obj.bz2", pack("bzip2", "v 1 2 3\nvn 0 0 1\n"), "").rows())
        .isDeepEqualTo(vertex);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "zstd --no-check", "bzip2"})
  void refusesAFileThatIsCutAnywhere(String command) throws Exception {
    byte[] first = pack(command, "1,2\n3,4\n");
    byte[] both = Arrays.copyOf(first, 2 * first.length);
    System.arraycopy(first, 0, both, first.length, first.length);
    for (int length = 10; length < both.length; length++) {
      Status status = Read.file("a.csv", Arrays.copyOf(both, length), "").dataset().status();
      assertThat(status)
          .as("at %d of %d", length, both.length)
          .isEqualTo(length == first.length ? Status.OK : Status.INVALID);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "bzip2"})
  void tellsDamageFromAFailureToRead(String command) throws Exception {
    byte[] packed = pack(command, ROWS);
    InputStream failing =
        new SequenceInputStream(
            new ByteArrayInputStream(packed, 0, packed.length / 2),
            new InputStream() {
              @Override
              public int read() throws IOException {
                throw new IOException("the disk is gone");
              }
            });
    assertThatThrownBy(() -> new ByteInput(failing, packed.length).stream().readAllBytes())
        .isInstanceOf(IOException.class);
    packed[packed.length - 2] ^= 1;
    assertThatThrownBy(() -> unpack(packed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(command);
  }

  @Test
  void stopsAtTheLimitOnUnpackedBytes() throws Exception {
    byte[] frame = pack("zstd --no-check", "0".repeat(1 << 20));
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    IntStream.range(0, 1025).forEach(i -> joined.writeBytes(frame));
    try (ByteInput input =
        new ByteInput(new ByteArrayInputStream(joined.toByteArray()), joined.size())) {
      assertThatThrownBy(() -> input.stream().transferTo(OutputStream.nullOutputStream()))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("unpacks to more than 1 GB");
    }
  }

  @Test
  void saysWhatToDoAboutALongWindow() throws Exception {
    assertThat(Read.file("a.csv.zst", pack("zstd --long", ROWS), "").refusal())
        .contains("without --long");
  }

  private static String unpack(byte[] packed) throws IOException {
    try (ByteInput input = new ByteInput(new ByteArrayInputStream(packed), packed.length)) {
      return new String(input.stream().readAllBytes(), UTF_8);
    }
  }

  private byte[] pack(String command, String text) throws IOException, InterruptedException {
    String[] words = (command + " -c").split(" ");
    words[0] = Prerequisites.tool(words[0]).toString();
    Path file = Files.writeString(folder.resolve("plain"), text);
    Process process = new ProcessBuilder(words).redirectInput(file.toFile()).start();
    byte[] packed = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).isZero();
    return packed;
  }
}
