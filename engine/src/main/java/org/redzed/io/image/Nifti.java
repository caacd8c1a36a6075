package org.redzed.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.image.Image;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;

/**
 * Reads a NIfTI-1 or NIfTI-2 file. Values are scaled as its header says; the spacing is ignored.
 */
@Internal
public final class Nifti {
  private static final Header ONE =
      new Header(348, 344, "n+1\0", 70, 40, Scalar.INT16, 108, Scalar.FLOAT32, 112, Scalar.FLOAT32);
  private static final Header TWO =
      new Header(540, 4, "n+2\0", 12, 16, Scalar.INT64, 168, Scalar.INT64, 176, Scalar.FLOAT64);
  private static final int MAX_AXES = 7;

  /** The size of one version's header, and where its fields are. */
  private record Header(
      int bytes,
      int magicAt,
      String magic,
      int typeAt,
      int lengthsAt,
      Scalar length,
      int offsetAt,
      Scalar offset,
      int slopeAt,
      Scalar slope) {
    boolean starts(byte[] head) {
      return head.length >= bytes
          && new String(head, magicAt, magic.length(), ISO_8859_1).equals(magic);
    }
  }

  private Nifti() {}

  public static boolean startsWithHeader(byte[] head) {
    return ONE.starts(head) || TWO.starts(head);
  }

  public static PixelArray read(ByteInput input) throws IOException {
    byte[] head = input.peek(TWO.bytes);
    if (!startsWithHeader(head)) {
      throw new Refusal("this is no NIfTI file with its own header; save it as one .nii file");
    }
    Header header = TWO.starts(head) ? TWO : ONE;
    ByteBuffer fields = ByteBuffer.wrap(head);
    ByteOrder order =
        fields.getInt(0) == header.bytes ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    fields.order(order);
    Scalar type = typeOf(fields.getShort(header.typeAt));
    long[] shape = shapeOf(header, fields);
    double offset = header.offset.decode(fields, header.offsetAt);
    if (!(offset >= header.bytes && offset <= (double) input.mostRemaining())) {
      throw Decoder.damaged("NIfTI", "its data starts outside it");
    }
    for (long left = (long) offset; left > 0; left -= head.length) {
      input.readFully(new byte[head.length], (int) Math.min(left, head.length));
    }
    long[] factors = Arrays.copyOf(shape, shape.length + 1);
    factors[shape.length] = type.bytes;
    input.requireRoom("an image of " + Image.describe(shape), factors);
    double slope = header.slope.decode(fields, header.slopeAt);
    double shift = header.slope.decode(fields, header.slopeAt + header.slope.bytes);
    boolean scaled = slope != 0 && Double.isFinite(slope);
    return new PixelArray(
        shape,
        Math.min(shape.length, Image.MAX_AXES),
        (target, count) -> {
          input.read(type, order, target, count);
          for (int i = 0; i < count && scaled; i++) {
            target[i] = target[i] * slope + (Double.isFinite(shift) ? shift : 0);
          }
        });
  }

  private static long[] shapeOf(Header header, ByteBuffer fields) {
    double axes = header.length.decode(fields, header.lengthsAt);
    if (axes < 1 || axes > MAX_AXES) {
      throw Decoder.damaged("NIfTI", "it has no count of axes");
    }
    long[] lengths = new long[(int) axes];
    Arrays.setAll(
        lengths,
        axis ->
            (long)
                header.length.decode(fields, header.lengthsAt + (axis + 1) * header.length.bytes));
    return PixelArray.reversed(lengths);
  }

  private static Scalar typeOf(int code) {
    return switch (code) {
      case 2 -> Scalar.UINT8;
      case 4 -> Scalar.INT16;
      case 8 -> Scalar.INT32;
      case 16 -> Scalar.FLOAT32;
      case 64 -> Scalar.FLOAT64;
      case 256 -> Scalar.INT8;
      case 512 -> Scalar.UINT16;
      case 768 -> Scalar.UINT32;
      case 1024 -> Scalar.INT64;
      case 1280 -> Scalar.UINT64;
      default ->
          throw new Refusal(
              "its voxels are of NIfTI's type %d, not plain integers or floats; convert them"
                  .formatted(code));
    };
  }
}
