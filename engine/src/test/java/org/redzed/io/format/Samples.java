package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;

/** A small valid file of each format. */
public final class Samples {
  static final String XYZ =
      """
      2

      O 1 2 3
      H 4 5 6 0.1
      1
      energy=-1.5 note="two words" Properties=forces:R:3:species:S:1:pos:R:3
      9 9 9 C 7 8 9
      """;

  static final String PDB =
      """
      HEADER    TEST
      MODEL        1
      ATOM      1  N   ASN A   1    -100.125-200.250-300.500  1.00  0.00           N
      ANISOU    1  N   ASN A   1     2406   1892   1614    198    519   -328       N
      ATOM      2  CA AASN A   1       1.000   2.000   3.000  0.50  0.00           C
      ATOM      3  CA BASN A   1       1.500   2.500   3.500  0.50  0.00           C
      HETATM    4  O  BHOH A   2       4.000   5.000   6.000  1.00  0.00           O
      ENDMDL
      MODEL        2
      ATOM      1  N   ASN A   1       7.000   8.000   9.000
      ENDMDL
      END
      """;

  /** Fractions of a tilted box, whose corner is (1, 0, 0), and then a frame in an upright one. */
  static final String LAMMPS =
      """
      ITEM: TIMESTEP
      0
      ITEM: NUMBER OF ATOMS
      2
      ITEM: BOX BOUNDS xy xz yz pp pp ff
      1 13 2
      0 10 0
      0 4 0
      ITEM: ATOMS id type element xs ys zs
      2 1 O 0.5 0.5 0.25
      1 2 H 0 0 0
      ITEM: TIMESTEP
      50
      ITEM: NUMBER OF ATOMS
      2
      ITEM: BOX BOUNDS pp pp pp
      0 10
      0 10
      0 10
      ITEM: ATOMS id type element x y z
      1 2 H 0.5 1 1
      2 1 O 9.5 1 1
      """;

  static final String GRO =
      """
      Water t= 1.5 step= 3
          2
          1SOL     OW    1   0.125-100.500   1.000  0.1000  0.2000  0.3000
          1SOL    HW1    2   1.875-100.500   1.000  0.1000  0.2000  0.3000
         2.00000   3.00000   4.00000
      """;

  static final String OBJ = "o it's\nv 1 2 3 0.5\nvn 0 0 1\nvt 0 1\nv 4 5 \\\n 6\nf 1 2 1\n";

  static final String OFF = "# a triangle\nOFF\n2 1 0\n1 2 3 # first\n\n4 5 6\n3 0 1 1\n";

  static final String TS =
      """
      # two channels
      @problemName Tiny
      @univariate false
      @dimensions 2
      @classLabel true up Down
      @data
      1,4:2,5:up
      7,?,9:1,2,3:Down
      """;

  static final String PHAT = "# a filled triangle\n0\n0\n1 0 1\n0\n1 1 3\n1 0 3\n2 2 4 5\n";

  private Samples() {}

  static String plyHeader(String format) {
    return """
        ply
        format %s 1.0
        comment faces may come first
        element face 1
        property list uchar int vertex_indices
        element vertex 2
        property uchar red
        property double z
        property float x
        property short y
        end_header
        """
        .formatted(format);
  }

  static byte[] ply(ByteOrder order) {
    ByteBuffer file = ByteBuffer.allocate(400).order(order);
    file.put(
        plyHeader(order.equals(ByteOrder.BIG_ENDIAN) ? "binary_big_endian" : "binary_little_endian")
            .getBytes(UTF_8));
    file.put((byte) 2).putInt(0).putInt(1);
    file.put((byte) 200).putDouble(3).putFloat(1).putShort((short) 2);
    file.put((byte) 10).putDouble(6).putFloat(4).putShort((short) 5);
    return Arrays.copyOf(file.array(), file.position());
  }

  static byte[] npy(String shape, Number... values) {
    return npyOfType("'<f8'", shape, values);
  }

  static byte[] npyOfType(String descr, String shape, Number... values) {
    byte[] header =
        "{'descr': %s, 'fortran_order': False, 'shape': (%s), }\n"
            .formatted(descr, shape)
            .getBytes(UTF_8);
    byte[] data = littleEndian(values);
    return ByteBuffer.allocate(10 + header.length + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
        .putShort((short) header.length)
        .put(header)
        .put(data)
        .array();
  }

  static byte[] fullDipha() {
    return littleEndian(DiphaReader.MAGIC, 7, 2, 0.0, 1.5, 1.5, 0.0);
  }

  static byte[] sparseDipha() {
    return littleEndian(DiphaReader.MAGIC, 8, 4, 0, 1, 1, 0, 2, 1, 1.5, 1.5);
  }

  static byte[] binaryPhat() {
    return littleEndian(7, 0, 0, 0, 0, 1, 2, 0, 1, 0, 0, 1, 2, 1, 3, 1, 2, 0, 3, 2, 3, 2, 4, 5);
  }

  public static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Floats take 32 bits; doubles and whole numbers take 64. */
  static byte[] littleEndian(Number... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (Number value : values) {
      if (value instanceof Float single) {
        bytes.putFloat(single);
      } else {
        bytes.putLong(
            value instanceof Double real ? Double.doubleToLongBits(real) : value.longValue());
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
