package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;

/**
 * The header of a NumPy array file, in version 1, 2 or 3 of the format.
 *
 * @param type of each value
 * @param order of each value's bytes
 * @param fortran whether the first index runs fastest
 * @param shape the length of each axis
 */
record NpyHeader(Scalar type, ByteOrder order, boolean fortran, long[] shape) {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_LENGTH = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([a-zA-Z])(\\d{0,2})[^'\"]*['\"]");
  private static final Pattern FORTRAN =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");

  static NpyHeader read(ByteInput input) throws IOException {
    String text = dictionary(input);
    Matcher fortran = FORTRAN.matcher(text);
    Matcher lengths = SHAPE.matcher(text);
    if (!fortran.find() || !lengths.find()) {
      throw new Refusal("its NumPy header is damaged; save it again with numpy.save");
    }
    Matcher descr = TYPE.matcher(text);
    Scalar type = descr.find() ? scalar(descr.group(2), descr.group(3)) : null;
    if (type == null) {
      throw notPlain(text);
    }
    long[] shape =
        Arrays.stream(lengths.group(1).split("[\\s,L]+"))
            .filter(length -> !length.isEmpty())
            .mapToLong(length -> length.length() > 18 ? Long.MAX_VALUE : Long.parseLong(length))
            .toArray();
    long[] factors = Arrays.copyOf(shape, shape.length + 1);
    factors[shape.length] = type.bytes;
    input.requireRoom("an array of shape " + Arrays.toString(shape), factors);
    ByteOrder order = descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new NpyHeader(type, order, fortran.group(1).equals("True"), shape);
  }

  private static String dictionary(ByteInput input) throws IOException {
    byte[] magic = new byte[8];
    input.readFully(magic, magic.length);
    int version = magic[6];
    if (!new String(magic, ISO_8859_1).startsWith(MAGIC) || version < 1 || version > 3) {
      throw new Refusal(
          "this is no NumPy file of version 1 to 3; save it with numpy.save, or check --format");
    }
    double length =
        input.read(version == 1 ? Scalar.UINT16 : Scalar.UINT32, ByteOrder.LITTLE_ENDIAN);
    if (length > MAX_LENGTH) {
      throw new Refusal(
          "its NumPy header is too long for a plain array; save it again with numpy.save");
    }
    byte[] text = new byte[(int) length];
    input.readFully(text, text.length);
    return new String(text, ISO_8859_1);
  }

  private static Refusal notPlain(String dictionary) {
    if (dictionary.contains("[(")) {
      return new Refusal(
          "the array has named fields; flatten it with numpy.lib.recfunctions.structured_to_unstructured, or save it as CSV");
    } else if (dictionary.contains("|O")) {
      return new Refusal(
          "the array holds pickled objects; convert it with astype(float), or save arrays of different sizes in a file each");
    }
    return new Refusal(
        "its values are not integers or floats of up to 64 bits; convert the array with astype(float)");
  }

  private static @Nullable Scalar scalar(String letter, String bytes) {
    int bits = bytes.isEmpty() ? 0 : Byte.SIZE * Integer.parseInt(bytes);
    return switch (letter) {
      case "f" -> Scalar.named("float" + bits);
      case "i" -> Scalar.named("int" + bits);
      case "u", "b" -> Scalar.named("uint" + bits);
      default -> null;
    };
  }
}
