package org.redzed.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Brings text of any encoding to UTF-8, in which the readers work on bytes. */
@Internal
public final class Encodings {
  private static final int SNIFFED = 256;
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private Encodings() {}

  /** The rest of the input, without its byte-order mark, which overrules a declared encoding. */
  static InputStream toUtf8(ByteInput input, @Nullable String declared) throws IOException {
    byte[] head = input.peek(SNIFFED);
    Charset charset = of(head, declared);
    if (marked(head) != null) {
      input.stream().skipNBytes(markOf(charset).length);
    }
    return charset.equals(UTF_8) ? input.stream() : new Transcoded(input.stream(), charset);
  }

  /** The encoding of text that starts with these bytes. */
  public static Charset of(byte[] head, @Nullable String declared) {
    Charset marked = marked(head);
    if (marked != null) {
      return marked;
    } else if (declared != null) {
      return Charset.forName(declared);
    }
    return isAsciiIn16Bits(head, 0) ? UTF_16LE : isAsciiIn16Bits(head, 1) ? UTF_16BE : UTF_8;
  }

  private static @Nullable Charset marked(byte[] head) {
    for (Charset charset : MARKED) {
      byte[] mark = markOf(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        return charset;
      }
    }
    return null;
  }

  private static byte[] markOf(Charset charset) {
    return "\uFEFF".getBytes(charset);
  }

  private static boolean isAsciiIn16Bits(byte[] head, int lowByte) {
    int ascii = 0;
    for (int i = 0; i + 1 < head.length; i += 2) {
      ascii += head[i + lowByte] >= '\t' && head[i + 1 - lowByte] == 0 ? 1 : 0;
    }
    return ascii > 0 && 3 * ascii >= head.length;
  }

  private static final class Transcoded extends InputStream {
    private static final int CHARS = 1 << 13;

    private final Charset charset;
    private final Reader reader;
    private final CharBuffer chars = CharBuffer.allocate(CHARS);
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Transcoded(InputStream stream, Charset charset) {
      this.charset = charset;
      this.reader = new InputStreamReader(stream, charset.newDecoder());
    }

    @Override
    public int read() throws IOException {
      return fill() ? bytes.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, bytes.remaining());
      bytes.get(target, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      try {
        while (!bytes.hasRemaining() && reader.read(chars) >= 0) {
          int end = chars.position();
          // A surrogate pair is encoded in one piece, so its first half waits for the second.
          int whole = end > 0 && Character.isHighSurrogate(chars.get(end - 1)) ? end - 1 : end;
          bytes = UTF_8.encode(chars.slice(0, whole));
          chars.limit(end).position(whole).compact();
        }
      } catch (CharacterCodingException e) {
        throw new Refusal(
            "it is not valid %s; name its encoding with --encoding".formatted(charset));
      }
      return bytes.hasRemaining();
    }
  }
}
