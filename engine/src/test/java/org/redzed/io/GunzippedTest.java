package org.redzed.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.redzed.io.format.Samples;
import org.redzed.testing.Read;

class GunzippedTest {
  private static final int PLAIN_HEADER_BYTES = 10;

  @Test
  void unpacksMembersOfAnySizeAndIgnoresPadding() throws IOException {
    Random random = new Random(1);
    StringBuilder all = new StringBuilder();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int member = 0; member < 60; member++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(1 << (member % 18)), 0, 1 + member).forEach(text::append);
      all.append(text);
      file.write(Samples.gzip(text.toString()));
    }
    file.write(new byte[512]);

    try (InputStream in = new Gunzipped(new ByteArrayInputStream(file.toByteArray()))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(all.toString());
    }
  }

  @Test
  void skipsTheOptionalPartsOfAHeader() {
    byte[] plain = Samples.gzip("1,2\n");
    byte[] header = Arrays.copyOf(plain, PLAIN_HEADER_BYTES);
    header[3] = 0x1e;
    byte[] file =
        join(
            header,
            "\4\0BC\0\0name\0comment\0ck".getBytes(ISO_8859_1),
            Arrays.copyOfRange(plain, PLAIN_HEADER_BYTES, plain.length));

    assertThat(Read.file("a.csv.gz", file, "").rows()).isDeepEqualTo(new double[][] {{1, 2}});
  }

  @Test
  void refusesALaterMemberThatIsCutAnywhereOrIsNone() {
    byte[] first = Samples.gzip("1,2\n");
    byte[] second = Samples.gzip("3,4\n");
    assertThat(Read.file("a.csv.gz", join(first, second), "").rows())
        .isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    for (int length = 1; length < second.length; length++) {
      assertThat(Read.file("a.csv.gz", join(first, Arrays.copyOf(second, length)), "").refusal())
          .contains("gzip");
    }
    assertThat(Read.file("a.csv.gz", join(first, "3,4\n".getBytes(UTF_8)), "").refusal())
        .contains("gzip");
  }

  @Test
  void checksTheSumWhereTheReaderStopsEarly() {
    byte[] file = Samples.gzip("OFF\n1 99999 0\n1 2 3\n" + "3 0 0 0\n".repeat(99_999));
    assertThat(Read.file("s.off.gz", file, "").rows()).isDeepEqualTo(new double[][] {{1, 2, 3}});

    file[file.length - 8] ^= 1;
    assertThat(Read.file("s.off.gz", file, "").refusal()).contains("gzip");
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
