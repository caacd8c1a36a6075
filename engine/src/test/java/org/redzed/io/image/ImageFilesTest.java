package org.redzed.io.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.content.ImageRows;
import org.redzed.core.Budget;
import org.redzed.dataset.Gatherer;
import org.redzed.image.Image;
import org.redzed.io.format.FileReaders;
import org.redzed.io.format.ImageInput;
import org.redzed.rows.FragmentWriter;
import org.redzed.rows.Status;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;

class ImageFilesTest {
  private static final double NAN = Double.NaN;

  @Test
  void filesOfOtherLibrariesGiveTheValuesThatWentIn(@TempDir Path folder) throws Exception {
    Path python = Prerequisites.python("PIL", "tifffile", "nibabel");
    Path script = Path.of(ImageFilesTest.class.getResource("image_files.py").toURI());
    Process writer =
        new ProcessBuilder(python.toString(), script.toString(), folder.toString())
            .redirectErrorStream(true)
            .start();
    String log = new String(writer.getInputStream().readAllBytes(), UTF_8);
    assertThat(writer.waitFor()).as(log).isZero();
    List<String> cases = Files.readAllLines(folder.resolve("cases.txt"));
    assertThat(cases).hasSizeGreaterThan(50);
    assertAll(cases.stream().map(line -> () -> checkCase(folder, line.split(";", -1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "tiff"})
  void sixteenBitsAreReadAsTheyAreStored(String format) throws IOException {
    BufferedImage picture = new BufferedImage(3, 2, BufferedImage.TYPE_USHORT_GRAY);
    picture.getRaster().setPixels(0, 0, 3, 2, new int[] {0, 1, 255, 256, 40000, 65535});
    Image image = image(Read.file("scan", encode(picture, format), ""));
    assertThat(image.shape()).containsExactly(2, 3);
    assertThat(image.values()).containsExactly(0, 1, 255, 256, 40000, 65535);
  }

  @Test
  void colourBecomesLuminanceAndTransparentPixelsAreMasked() throws IOException {
    BufferedImage picture = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
    picture.setRGB(0, 0, 3, 1, new int[] {0xFF640000, 0x80070707, 0x00FFFFFF}, 0, 3);
    byte[] file = encode(picture, "png");
    assertArrayEquals(new double[] {29.9, 7, NAN}, image(Read.file("a.png", file, "")).values());
    assertArrayEquals(
        new double[] {100, 7, NAN}, image(Read.file("a.png", file, "--channel red")).values());
    assertThat(Read.file("a.png", file, "--channel 4").refusal()).contains("from 0 to 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "tiff"})
  void aFileThatIsCutShortIsRefused(String format) throws IOException {
    byte[] file = encode(noise(), format);
    for (int length = 8; length < file.length - 2; length += 37) {
      assertThat(Read.file("a", Arrays.copyOf(file, length), "").refusal())
          .contains("save it again");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "tiff"})
  void damageNeverEscapesAsAnException(String format) throws IOException {
    byte[] file = encode(noise(), format);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      byte[] damaged = file.clone();
      damaged[8 + random.nextInt(200)] ^= (byte) (1 << random.nextInt(8));
      Status status = Read.file("a", damaged, "").datasets().get(0).status();
      // Only PNG has checksums.
      assertThat(status == Status.INVALID || !format.equals("png")).isTrue();
    }
  }

  @Test
  void anEnormousHeaderIsRefusedBeforeDecoding() throws IOException {
    assertThat(Read.file("a.png", claiming(1_000_000), "").refusal())
        .contains("a.png", "1000000 x 1000000", "134,217,728 pixels");
    assertThat(Read.file("a.png", claiming(11_000), "").dataset().status())
        .isEqualTo(Status.TOO_LARGE);
  }

  @Test
  void anArrayOfThreeAxesMustBeToldItsImages() throws IOException {
    byte[] bytes = zerosAsNpy("2 x 3 x 4");
    assertThatThrownBy(
            () ->
                FileReaders.probe(
                    "a.npy",
                    new ByteArrayInputStream(bytes),
                    bytes.length,
                    TestSettings.of("--kind image")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("2 x 3 x 4", "--image-axes");
    assertThat(Read.file("a.npy", bytes, "--kind image --image-axes 2").ids())
        .containsExactly("a.npy#0", "a.npy#1");
    assertThat(image(Read.file("a.npy", bytes, "--kind image --image-axes 3")).shape())
        .containsExactly(2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "28 x 28, red, leave it out for grey values",
    "28 x 28, 0, leave it out for grey values",
    "28 x 3, luminance, --image-axes 1",
    "3 x 8 x 9, red, move the channels to the end",
    "3 x 8 x 9, 0, move the channels to the end",
    "5 x 3 x 8 x 9, luminance, move the channels to the end",
    "7 x 8 x 9, blue, give the number of a channel",
    "7 x 8 x 2, red, 2 channels that are no colours"
  })
  void aChannelIsNotCutFromAnAxisOfPixels(String shape, String channel, String remedy) {
    assertThat(Read.file("a.npy", zerosAsNpy(shape), "--kind image --channel " + channel).refusal())
        .contains(remedy);
  }

  @ParameterizedTest
  @CsvSource({
    "8 x 9 x 3, , --channel luminance",
    "8 x 9 x 4, , --image-axes 3",
    "3 x 8 x 9, , colour picture or a volume",
    "1 x 8 x 9 x 3, , colour picture or a volume",
    "8 x 9 x 3, --image-axes 3, '[8, 9, 3]'",
    "8 x 9 x 3, --channel red, '[8, 9]'",
    "8 x 9 x 3 x 3, --channel red, '[8, 9, 3]'",
    "7 x 8 x 9, , '[7, 8, 9]'"
  })
  void aCellIsAVolumeOnlyIfItCannotBeAColourPicture(String shape, String options, String result) {
    Settings settings = TestSettings.of("--kind image" + (options == null ? "" : " " + options));
    long[] lengths = Arrays.stream(shape.split(" x ")).mapToLong(Long::parseLong).toArray();
    double[] zeros = new double[(int) Arrays.stream(lengths).reduce(1, (a, b) -> a * b)];
    for (Consumer<FragmentWriter> cell :
        List.<Consumer<FragmentWriter>>of(
            writer -> ImageInput.writeCell(zeros, lengths, writer),
            writer -> ImageInput.writeCell(zerosAsNpy(shape), writer, Budget.unlimited()))) {
      Gatherer gatherer = new Gatherer("a", settings, Long.MAX_VALUE);
      FragmentWriter writer =
          new FragmentWriter(settings, Kind.IMAGE, "a", "element", gatherer::add);
      writer.beginWhole("a", 0);
      cell.accept(writer);
      writer.endWhole();
      Read read = new Read(settings, List.of(gatherer.finish()));
      assertThat(result.startsWith("[") ? Arrays.toString(image(read).shape()) : read.refusal())
          .contains(result);
    }
  }

  @Test
  void diphaListsItsFastestAxisFirst() {
    ByteBuffer file = ByteBuffer.allocate(12 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    file.putLong(8067171840L).putLong(1).putLong(6).putLong(2).putLong(3).putLong(2);
    file.asDoubleBuffer().put(new double[] {1, 2, 3, 4, 5, 6});
    Image image = image(Read.file("a.complex", file.array(), ""));
    assertThat(image.shape()).containsExactly(2, 3);
    assertThat(image.values()).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void perseusIsKnownByItsHead() {
    Image image = image(Read.text("2\n3\n2\n1\n2\n-1\n4\n5\ninf\n", "--kind image"));
    assertThat(image.shape()).containsExactly(2, 3);
    assertArrayEquals(new double[] {1, 2, NAN, 4, 5, Double.POSITIVE_INFINITY}, image.values());
    Read periodic = Read.text("2\n-2\n1\n-1\n0.5\n", "--format perseus");
    assertThat(image(periodic).values()).containsExactly(-1, 0.5);
    assertThat(periodic.dataset().message()).contains("--periodic 1");
    Read signal = Read.text("2\n3\n2\n1\n2\n", "--kind image");
    assertThat(image(signal).shape()).containsExactly(5);
    assertThat(signal.dataset().message()).contains("read as a signal");
    assertThat(Read.text("2\n3\n2\n1\n2\n", "--format perseus").refusal()).contains("each pixel");
  }

  @Test
  void aTextGridHasARowOnEachLine() {
    Image image = image(Read.text("5,1,3\n2,nan,4\n", "--kind image"));
    assertThat(image.shape()).containsExactly(2, 3);
    assertArrayEquals(new double[] {5, 1, 3, 2, NAN, 4}, image.values());
    assertThat(Read.text("5 1 3\n2 4\n", "--kind image").refusal()).contains("line 2", "2 pixels");
  }

  private static void checkCase(Path folder, String[] cells) throws IOException {
    String name = cells[0];
    Read read = Read.file(name, Files.readAllBytes(folder.resolve(name)), cells[1]);
    assertThat(read.ids())
        .as("%s: %s", name, read.datasets().get(0).message())
        .hasSize((cells.length - 3) / 2);
    for (int i = 0; i < read.ids().size(); i++) {
      Image image = image(read.part(i));
      assertArrayEquals(
          numbers(cells[3 + 2 * i]), Arrays.stream(image.shape()).asDoubleStream().toArray(), name);
      assertArrayEquals(
          numbers(cells[4 + 2 * i]), image.values(), Double.parseDouble(cells[2]), name);
    }
  }

  private static byte[] zerosAsNpy(String shape) {
    String header =
        "{'descr': '|u1', 'fortran_order': False, 'shape': (%s), }\n"
            .formatted(shape.replace(" x", ","));
    int count =
        Arrays.stream(shape.split(" x ")).mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b);
    ByteBuffer file =
        ByteBuffer.allocate(10 + header.length() + count).order(ByteOrder.LITTLE_ENDIAN);
    file.put((byte) 0x93).put("NUMPY\1\0".getBytes(UTF_8)).putShort((short) header.length());
    return file.put(header.getBytes(UTF_8)).array();
  }

  private static double[] numbers(String words) {
    return Arrays.stream(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static Image image(Read read) {
    assertThat(read.dataset().status()).as(read.dataset().message()).isEqualTo(Status.OK);
    return ((ImageRows) read.calculator().content(read.dataset(), 0)).image();
  }

  private static BufferedImage noise() {
    BufferedImage picture = new BufferedImage(24, 24, BufferedImage.TYPE_3BYTE_BGR);
    picture.setRGB(0, 0, 24, 24, new Random(1).ints(24 * 24).toArray(), 0, 24);
    return picture;
  }

  /** A small PNG whose header gives another side, with a checksum to match. */
  private static byte[] claiming(int side) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(encode(noise(), "png")).putInt(16, side).putInt(20, side);
    CRC32 checksum = new CRC32();
    checksum.update(file.array(), 12, 17);
    return file.putInt(29, (int) checksum.getValue()).array();
  }

  private static byte[] encode(BufferedImage picture, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(picture, format, bytes)).isTrue();
    return bytes.toByteArray();
  }
}
