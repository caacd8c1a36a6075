package org.redzed.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.List;
import org.redzed.image.Image;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;
import org.redzed.io.Source;
import org.redzed.io.image.PixelArray;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/** Reads DIPHA's images and distance matrices, which are little-endian and 64 bits wide. */
final class DiphaReader {
  static final long MAGIC = 8067171840L;

  private static final long IMAGE = 1;
  private static final long FULL = 7;
  private static final long SPARSE = 8;

  private DiphaReader() {}

  static void read(Source source) throws IOException {
    ByteInput input = source.input;
    if (holdsImage(input)) {
      ImageInput.readDipha(source);
      return;
    }
    source.refuseOptions("a DIPHA matrix", "--keep", "--columns");
    if (input.readLittleEndianLong() != MAGIC) {
      throw new Refusal("it does not start with DIPHA's magic number; check --format");
    }
    long type = input.readLittleEndianLong();
    if (type != FULL && type != SPARSE) {
      throw new Refusal(
          "it is a DIPHA file of type %d; give an image, of type 1, or a distance matrix, of type 7 or 8"
              .formatted(type));
    }
    long size = input.readLittleEndianLong();
    input.requireRoom(size + " points", size, type == FULL ? size : 1, Long.BYTES);
    if (type == FULL) {
      readFull(source, size);
    } else {
      readSparse(source, size);
    }
  }

  /** After the type come the count of pixels, that of axes, and the lengths from the fastest on. */
  static PixelArray readImage(ByteInput input) throws IOException {
    input.readFully(new byte[2 * Long.BYTES], 2 * Long.BYTES);
    long pixels = input.readLittleEndianLong();
    long axes = input.readLittleEndianLong();
    if (axes < 1 || axes > Image.MAX_AXES) {
      throw new Refusal("the image has %d axes; give one of 1, 2 or 3".formatted(axes));
    }
    long[] lengths = new long[(int) axes];
    for (int axis = 0; axis < axes; axis++) {
      lengths[axis] = input.readLittleEndianLong();
    }
    input.requireRoom(pixels + " pixels", pixels, Double.BYTES);
    if (Image.countPixels(lengths) != pixels) {
      throw new Refusal(
          "its lengths do not give its count of pixels; it is damaged, so save it again");
    }
    return new PixelArray(
        PixelArray.reversed(lengths),
        lengths.length,
        (target, count) -> input.read(Scalar.FLOAT64, ByteOrder.LITTLE_ENDIAN, target, count));
  }

  static boolean holdsImage(ByteInput input) throws IOException {
    LongBuffer head =
        ByteBuffer.wrap(input.peek(2 * Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    return head.limit() == 2 && head.get(0) == MAGIC && head.get(1) == IMAGE;
  }

  private static void readFull(Source source, long size) throws IOException {
    FragmentWriter writer =
        source.open(
            source.kindAmong("a full DIPHA matrix", Kind.DISTANCE, Kind.CORRELATION), "row");
    if (!source.declare(List.of())) {
      return;
    }
    source.begin(Source.ONLY);
    double[] row = source.budget.doubles(size);
    for (int i = 0; i < size; i++) {
      source.budget.work(size);
      source.input.read(Scalar.FLOAT64, ByteOrder.LITTLE_ENDIAN, row, row.length);
      writer.row(i + 1L, row, row.length);
    }
    source.input.requireEnd();
  }

  /** Each vertex's count of neighbours comes first, then all neighbours, then all distances. */
  private static void readSparse(Source source, long size) throws IOException {
    source.kindAmong("a sparse DIPHA matrix", Kind.SPARSE, Kind.DISTANCE);
    FragmentWriter writer = source.open(Kind.SPARSE, "row");
    if (!source.declare(List.of())) {
      return;
    }
    source.begin(Source.ONLY);
    ByteInput input = source.input;
    int[] counts = source.budget.ints(size);
    long total = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      counts[vertex] = readBelow(input, size + 1, "count of neighbours");
      total += counts[vertex];
    }
    input.requireRoom(total + " entries", total, 2 * Long.BYTES);
    int[] neighbours = source.budget.ints(total);
    for (int entry = 0; entry < total; entry++) {
      source.budget.work(1);
      neighbours[entry] = readBelow(input, size, "vertex");
    }
    for (int vertex = 0, entry = 0; vertex < size; vertex++) {
      source.budget.work(counts[vertex] + 1L);
      // A loop of length 0 is no edge, but makes a vertex without neighbours count.
      if (counts[vertex] == 0) {
        writer.row(vertex + 1L, new double[] {vertex, vertex, 0}, 3);
      }
      for (int i = 0; i < counts[vertex]; i++) {
        double length = input.read(Scalar.FLOAT64, ByteOrder.LITTLE_ENDIAN);
        writer.row(vertex + 1L, new double[] {vertex, neighbours[entry++], length}, 3);
      }
    }
    input.requireEnd();
  }

  private static int readBelow(ByteInput input, long limit, String what) throws IOException {
    long value = input.readLittleEndianLong();
    if (value < 0 || value >= limit) {
      throw new Refusal(
          "%d is no %s in this matrix; the file is damaged, so save it again"
              .formatted(value, what));
    }
    return (int) value;
  }
}
