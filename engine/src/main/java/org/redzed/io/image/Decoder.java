package org.redzed.io.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.io.Refusal;

/**
 * The JDK's own ImageIO reader on a file's bytes. A plug-in on the class path is passed over, since
 * it may convert values for display.
 */
final class Decoder {
  // The JPEG reader only warns of these, and paints the rest grey.
  private static final Pattern LOST_DATA =
      Pattern.compile("(?i)premature|truncated|corrupt(?!.*extraneous)");

  private final String format;
  private final ImageReader reader;
  private @Nullable String loss;

  Decoder(String format, byte[] bytes) {
    this.format = format;
    reader = readerOf(format);
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)), false, true);
    reader.addIIOReadWarningListener(
        (source, warning) -> loss = LOST_DATA.matcher(warning).find() ? warning : loss);
  }

  /** The height and the width, from the header alone. */
  long[] size(int page) {
    try {
      return new long[] {reader.getHeight(page), reader.getWidth(page)};
    } catch (IOException | RuntimeException e) {
      throw damaged(format, reason(e));
    }
  }

  /** Decodes a page, if the budget has room for so many bytes. */
  BufferedImage decode(int page, long bytes, Budget budget) {
    budget.reserve(bytes);
    BufferedImage image;
    try {
      image = reader.read(page);
    } catch (IOException | RuntimeException e) {
      throw damaged(format, reason(e));
    }
    if (loss != null) {
      throw damaged(format, loss);
    }
    budget.poll();
    return image;
  }

  /** Frees the JPEG reader's native memory. */
  void close() {
    reader.dispose();
  }

  static Refusal damaged(String format, String reason) {
    return new Refusal(
        "this %s file cannot be decoded (%s); it is damaged or of a rare kind, so save it again"
            .formatted(format, reason));
  }

  private static String reason(Throwable error) {
    Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
    String message = Objects.requireNonNullElse(cause.getMessage(), "its data ends early");
    return message.replaceAll("\\p{Cc}", "?");
  }

  private static ImageReader readerOf(String format) {
    for (Iterator<ImageReader> all = ImageIO.getImageReadersByFormatName(format); all.hasNext(); ) {
      ImageReader reader = all.next();
      if (reader.getClass().getModule().equals(ImageIO.class.getModule())) {
        return reader;
      }
    }
    throw new IllegalStateException("every JDK has a reader for " + format);
  }
}
