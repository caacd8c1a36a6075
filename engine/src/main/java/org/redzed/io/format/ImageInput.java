package org.redzed.io.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.LimitExceededException;
import org.redzed.image.Image;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.image.Channels;
import org.redzed.io.image.Nifti;
import org.redzed.io.image.Perseus;
import org.redzed.io.image.Pictures;
import org.redzed.io.image.PixelArray;
import org.redzed.io.image.TiffStack;
import org.redzed.rows.FragmentWriter;
import org.redzed.rows.Status;
import org.redzed.settings.Flags;
import org.redzed.settings.Format;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;

/** Turns image files, and table cells that hold an image, into datasets. */
@Internal
public final class ImageInput {
  private static final int PIXELS_PER_ROW = 1 << 13;

  private final Settings settings;
  private final FragmentWriter writer;
  private final Budget budget;
  private final List<String> warnings = new ArrayList<>();
  private double[] row = {};

  private ImageInput(FragmentWriter writer, Budget budget) {
    this.settings = writer.settings();
    this.writer = writer;
    this.budget = budget;
  }

  /** Reads a file's header, and leaves its pixels for later. */
  @FunctionalInterface
  private interface Opener {
    PixelArray open(ImageInput images, ByteInput input) throws IOException;
  }

  static boolean isPng(FileHead head) {
    return head.has(0, "\211PNG\r\n\032\n");
  }

  static boolean isJpeg(FileHead head) {
    return head.has(0, "\377\330\377");
  }

  static boolean isTiff(FileHead head) {
    return head.has(0, "II*\0")
        || head.has(0, "MM\0*")
        || head.has(0, "II+\0")
        || head.has(0, "MM\0+");
  }

  static boolean isNifti(FileHead head) {
    return Nifti.startsWithHeader(head.littleEndian().array());
  }

  /** Whether a text that is to be read as an image had better be read as Perseus's. */
  static boolean mayBePerseus(Source source) throws IOException {
    return isGuessed(source)
        && source.settings.layout().givenOptions().isEmpty()
        && Perseus.mayStart(source.input.peek(FileHead.BYTES));
  }

  static void readPng(Source source) throws IOException {
    readFile(source, ImageInput::openPng);
  }

  static void readJpeg(Source source) throws IOException {
    readFile(source, ImageInput::openJpeg);
  }

  static void readTiff(Source source) throws IOException {
    readFile(source, ImageInput::openTiff);
  }

  static void readNifti(Source source) throws IOException {
    readFile(source, ImageInput::openNifti);
  }

  static void readDipha(Source source) throws IOException {
    readFile(source, ImageInput::openDipha);
  }

  static void readPerseus(Source source) throws IOException {
    readFile(
        source,
        (images, input) ->
            Channels.ofGrey(
                Perseus.read(
                    source.lines(), isGuessed(source), images.warnings::add, source.budget),
                images.channel()));
  }

  /** Unlike an image file, an array can be at odds with the options, which a probe finds. */
  static void readArray(Source source, PixelArray array) throws IOException {
    start(source).writeAll((images, input) -> images.withChannel(array), source);
  }

  private static void readFile(Source source, Opener opener) throws IOException {
    ImageInput images = start(source);
    if (source.declare(List.of())) {
      images.writeAll(opener, source);
      source.input.requireEnd();
    }
  }

  private static ImageInput start(Source source) {
    source.refuseOptions("an image", "--keep", "--columns");
    FragmentWriter writer = source.open(source.kindAmong("an image", Kind.IMAGE), "part");
    return new ImageInput(writer, source.budget);
  }

  private static boolean isGuessed(Source source) {
    return source.settings.syntax().format() == Format.AUTO;
  }

  /**
   * Writes the bytes of an image file as the dataset that the writer has begun, or fails it.
   *
   * @param budget counts the decoded image
   */
  public static void writeCell(byte[] file, FragmentWriter writer, Budget budget) {
    ImageInput images = new ImageInput(writer, budget);
    try (ByteInput input = new ByteInput(new ByteArrayInputStream(file), file.length)) {
      images.writeOne(images.openAny(input));
      input.requireEnd();
    } catch (Refusal | InvalidInputException e) {
      writer.fail(-1, Objects.requireNonNull(e.getMessage()));
    } catch (LimitExceededException e) {
      writer.fail(Status.of(e), -1, "decoding it " + Flags.messageOf(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for the numbers of nested arrays, whose last axis varies fastest. */
  public static void writeCell(double[] values, long[] shape, FragmentWriter writer) {
    ImageInput images = new ImageInput(writer, Budget.unlimited());
    try {
      images.writeOne(
          images.withChannel(new PixelArray(shape, PixelArray.UNSTATED, PixelArray.from(values))));
    } catch (Refusal | InvalidInputException e) {
      writer.fail(-1, Objects.requireNonNull(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PixelArray openAny(ByteInput input) throws IOException {
    FileHead head = headOf(input);
    if (isPng(head)) {
      return openPng(input);
    } else if (isJpeg(head)) {
      return openJpeg(input);
    } else if (isTiff(head)) {
      return openTiff(input);
    } else if (isNifti(head)) {
      return openNifti(input);
    } else if (DiphaReader.holdsImage(input)) {
      return openDipha(input);
    } else if (head.has(0, NpyHeader.MAGIC)) {
      return withChannel(ArrayReader.asPixels(new NpyReader(input), budget));
    }
    throw new Refusal(
        "these bytes are no PNG, JPEG, TIFF, NIfTI, NPY or DIPHA image; convert them");
  }

  private PixelArray openPng(ByteInput input) throws IOException {
    return Pictures.png(readAll(input, isPng(headOf(input)), "PNG"), channel(), budget);
  }

  private PixelArray openJpeg(ByteInput input) throws IOException {
    return Pictures.jpeg(readAll(input, isJpeg(headOf(input)), "JPEG"), channel(), budget);
  }

  private PixelArray openTiff(ByteInput input) throws IOException {
    return TiffStack.read(readAll(input, isTiff(headOf(input)), "TIFF"), channel(), budget);
  }

  private PixelArray openNifti(ByteInput input) throws IOException {
    return Channels.ofGrey(Nifti.read(input), channel());
  }

  private PixelArray openDipha(ByteInput input) throws IOException {
    return Channels.ofGrey(DiphaReader.readImage(input), channel());
  }

  private PixelArray withChannel(PixelArray array) {
    return Channels.fromLastAxis(array, settings.filtration().image(), budget);
  }

  private @Nullable String channel() {
    return settings.filtration().image().channel();
  }

  private static FileHead headOf(ByteInput input) throws IOException {
    return new FileHead(input.peek(FileHead.BYTES), null);
  }

  private byte[] readAll(ByteInput input, boolean signed, String format) throws IOException {
    if (!signed) {
      throw new Refusal(
          "it does not start as a %s file does; convert it, or check --format".formatted(format));
    }
    // Reading copies the bytes once, and so does ImageIO.
    int most = (int) Math.min(Budget.MAX_ARRAY, budget.available() / 2 + 1);
    byte[] bytes = input.stream().readNBytes(most);
    budget.reserve(2L * bytes.length);
    if (!input.isAtEnd()) {
      throw new Refusal("the file is over the limit of 2 GB; store it in smaller parts");
    }
    return bytes;
  }

  private void writeAll(Opener opener, Source source) throws IOException {
    try {
      writeEach(opener.open(this, source.input), source);
    } catch (InvalidInputException e) {
      throw new Refusal(Objects.requireNonNull(e.getMessage()));
    }
  }

  private void writeEach(PixelArray array, Source source) throws IOException {
    long[] shape = array.shape();
    Integer given = settings.filtration().image().axes();
    if (given == null && array.usualAxes() == PixelArray.UNSTATED && shape.length > 2) {
      throw new SettingsException(
          "%s: an array of %s may hold pictures or %s; pass --image-axes 2 or --image-axes 3%s"
              .formatted(
                  source.name,
                  Image.describe(shape),
                  shape.length == 3 ? "a volume" : "volumes",
                  shape[shape.length - 1] <= 4
                      ? ", and --channel luminance if the last axis holds colours"
                      : ""));
    }
    int usual = array.usualAxes() == PixelArray.UNSTATED ? shape.length : array.usualAxes();
    int counting = Math.max(0, shape.length - Objects.requireNonNullElse(given, usual));
    long[] one = Arrays.copyOfRange(shape, counting, shape.length);
    int pixels = Image.countPixels(one);
    long images = Arrays.stream(shape, 0, counting).reduce(1, (a, b) -> a * b);
    if (!source.declare(List.of())) {
      return;
    }
    warnOfPeriodic(array);
    for (long image = 0; image < images; image++) {
      source.begin(counting == 0 ? Source.ONLY : image);
      write(array.pixels(), one, pixels);
    }
  }

  private void writeOne(PixelArray array) throws IOException {
    long[] shape = array.shape();
    Integer given = settings.filtration().image().axes();
    int axes = Objects.requireNonNullElse(given, Image.MAX_AXES);
    int counting = Math.max(0, shape.length - axes);
    if (Arrays.stream(shape, 0, counting).anyMatch(length -> length != 1)) {
      throw new Refusal(
          "a cell is one dataset, but its array of %s holds several images of %d axes; give each a row, or pass --channel if the last axis holds colours"
              .formatted(Image.describe(shape), axes));
    }
    long[] one = Arrays.copyOfRange(shape, counting, shape.length);
    boolean unstated =
        given == null && channel() == null && array.usualAxes() == PixelArray.UNSTATED;
    if (unstated && Channels.mayBeColourPicture(one)) {
      throw new Refusal(
          "its array of %s may be a colour picture or a volume; pass --image-axes 3, or --channel luminance with the colours in the last axis"
              .formatted(Image.describe(shape)));
    }
    write(array.pixels(), one, Image.countPixels(one));
  }

  private void write(PixelArray.Pixels source, long[] shape, int pixels) throws IOException {
    // An image that cannot be gathered is not worth decoding.
    budget.reserve((long) Double.BYTES * pixels);
    budget.release((long) Double.BYTES * pixels);
    row = budget.grow(row, Math.min(pixels, PIXELS_PER_ROW));
    writer.shape(-1, Arrays.stream(shape).asDoubleStream().toArray());
    warnings.forEach(writer::warn);
    for (int done = 0; done < pixels; done += PIXELS_PER_ROW) {
      int count = Math.min(PIXELS_PER_ROW, pixels - done);
      source.read(row, count);
      writer.row(done / PIXELS_PER_ROW, row, count);
      budget.work(count);
    }
  }

  private void warnOfPeriodic(PixelArray array) {
    if (!array.periodicAxes().isEmpty() && settings.filtration().periodic().isEmpty()) {
      warnings.add(
          "the file declares periodic axes, which are ignored; pass --periodic "
              + array.periodicAxes().stream()
                  .map(Object::toString)
                  .collect(Collectors.joining(",")));
    }
  }
}
