package org.redzed.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;

/** Reads the stored values of PNG and JPEG files, with no gamma or colour profile applied. */
@Internal
public final class Pictures {
  private static final int PNG_SIGNATURE_BYTES = 8;
  private static final int PNG_CHUNK_OVERHEAD = 12;
  private static final int PNG_DEPTH_AT = 24;
  private static final int PNG_COLOUR_TYPE_AT = 25;
  private static final int PNG_PALETTE = 3;
  private static final int PNG_HAS_COLOUR = 2;

  private static final byte JPEG_MARKER = (byte) 0xFF;
  private static final byte JPEG_PROFILE = (byte) 0xE2;
  private static final byte JPEG_COMMENT = (byte) 0xFE;
  private static final byte JPEG_SCAN = (byte) 0xDA;
  // Three samples, and the coefficients that a progressive file keeps of each.
  private static final int JPEG_BYTES_PER_PIXEL = 9;

  private Pictures() {}

  public static PixelArray png(byte[] bytes, @Nullable String channel, Budget budget) {
    checkChunks(bytes);
    Decoder decoder = new Decoder("PNG", bytes);
    long[] shape = decoder.size(0);
    int type = bytes[PNG_COLOUR_TYPE_AT];
    int pixelBytes = ((type & PNG_HAS_COLOUR) == 0 ? 2 : 4) * (bytes[PNG_DEPTH_AT] > 8 ? 2 : 1);
    return picture(decoder, shape, pixelBytes, type == PNG_PALETTE, channel, budget);
  }

  /** The bytes are changed. */
  public static PixelArray jpeg(byte[] bytes, @Nullable String channel, Budget budget) {
    prepareSegments(bytes);
    Decoder decoder = new Decoder("JPEG", bytes);
    return picture(decoder, decoder.size(0), JPEG_BYTES_PER_PIXEL, false, channel, budget);
  }

  private static PixelArray picture(
      Decoder decoder,
      long[] shape,
      int pixelBytes,
      boolean palette,
      @Nullable String channel,
      Budget budget) {
    RowsOfPages pixels =
        new RowsOfPages(
            shape[0],
            shape[1],
            page -> {
              try {
                BufferedImage image = decoder.decode(0, shape[0] * shape[1] * pixelBytes, budget);
                return RowsOfPages.of(image, palette, channel, budget);
              } finally {
                decoder.close();
              }
            },
            budget);
    return new PixelArray(shape, 2, pixels);
  }

  // ImageIO checks no checksum, and would take an animation for its first frame.
  private static void checkChunks(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    CRC32 checksum = new CRC32();
    String type = "";
    for (int at = PNG_SIGNATURE_BYTES; !type.equals("IEND"); ) {
      int room = bytes.length - at - PNG_CHUNK_OVERHEAD;
      int length = room < 0 ? -1 : file.getInt(at);
      if (length < 0 || length > room) {
        throw Decoder.damaged("PNG", "it is cut short");
      }
      type = new String(bytes, at + 4, 4, ISO_8859_1);
      checksum.reset();
      checksum.update(bytes, at + 4, length + 4);
      if ((int) checksum.getValue() != file.getInt(at + 8 + length)) {
        throw Decoder.damaged("PNG", "a checksum is wrong");
      } else if (type.equals("acTL")) {
        throw new Refusal(
            "this PNG is an animation; save its frames as a TIFF stack, or one a file");
      }
      at += length + PNG_CHUNK_OVERHEAD;
    }
  }

  // ImageIO would convert the colours by an embedded profile, so that becomes a comment.
  private static void prepareSegments(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int at = 2;
    while (at + 9 < bytes.length && bytes[at + 1] != JPEG_SCAN) {
      if (bytes[at] != JPEG_MARKER || bytes[at + 1] == JPEG_MARKER) {
        at++;
        continue;
      }
      int marker = bytes[at + 1] & 0xFF;
      if (marker >= 0xC0 && marker <= 0xC2 && bytes[at + 9] == 4) {
        throw new Refusal("this JPEG holds CMYK inks; convert it to RGB or grey");
      }
      bytes[at + 1] = bytes[at + 1] == JPEG_PROFILE ? JPEG_COMMENT : bytes[at + 1];
      at += 2 + file.getChar(at + 2);
    }
  }
}
