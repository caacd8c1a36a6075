package org.redzed.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.Format;

/** Finds a file's format from its first bytes and its name. */
final class Formats {
  static final int HEAD_BYTES = 1024;

  private static final String DIPHA_MAGIC =
      new String(
          ByteBuffer.allocate(Long.BYTES)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putLong(DiphaReader.MAGIC)
              .array(),
          ISO_8859_1);
  private static final Pattern OFF =
      Pattern.compile("(?:ST)?C?N?4?n?OFF(?:\\s+|(?=\\d))(?:\\d|#|BINARY)");
  private static final Pattern XYZ_COUNT = Pattern.compile("\\s*\\d+[ \t]*[\r\n]");
  private static final Pattern XYZ_ATOM =
      Pattern.compile("\\s*\\d+[ \t]*\r?\n.*\r?\n[ \t]*[A-Z][a-z]?(?:[ \t]+[-+.\\deE]+){3}");
  private static final Pattern TS =
      Pattern.compile("(?i)@(?:problemname|timestamps|univariate)\\s");
  private static final Pattern JSON = Pattern.compile("\\[?\\s*\\{\\s*\"");
  private static final Pattern PDB =
      Pattern.compile("HEADER {4}|CRYST1 |(?:ATOM  |HETATM)[ \\d]{4}\\d |MODEL {5}");
  private static final Pattern LEADING_COMMENTS = Pattern.compile("(?:\\s++|\uFEFF|#.*+)*+");

  private Formats() {}

  static Format detect(String name, byte[] head, @Nullable String encoding) {
    String raw = new String(head, ISO_8859_1);
    if (raw.startsWith("\u0093NUMPY")) {
      return Format.NPY;
    } else if (raw.startsWith(DIPHA_MAGIC)) {
      return Format.DIPHA;
    } else if (raw.startsWith("PAR1") && !isText(head, encoding)) {
      return Format.PARQUET;
    } else if (raw.startsWith("ply\n") || raw.startsWith("ply\r")) {
      return Format.PLY;
    }
    String text = new String(head, Encodings.of(head, encoding)).replace("\uFEFF", "");
    return switch (extension(name)) {
      case "parquet", "parq", "pq" -> Format.PARQUET;
      case "json", "jsonl", "ndjson" -> Format.JSON;
      case "npy" -> Format.NPY;
      case "dipha" -> Format.DIPHA;
      case "ply" -> Format.PLY;
      case "off", "noff" -> Format.OFF;
      case "pdb", "ent" -> Format.PDB;
      case "ts" -> Format.TS;
      case "phat" -> Format.PHAT;
      // Scanners write plain rows of x y z under this extension too.
      case "xyz", "extxyz" -> XYZ_COUNT.matcher(text).lookingAt() ? Format.XYZ : Format.TEXT;
      case "bin", "binary" -> isText(head, encoding) ? byContent(text) : Format.BINARY;
      default -> byContent(text);
    };
  }

  static boolean isText(byte[] head, @Nullable String encoding) {
    String text = new String(head, Encodings.of(head, encoding));
    long controls = text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count();
    long garbled = text.chars().filter(c -> c == '\uFFFD').count();
    return 50 * controls <= text.length() && (controls == 0 || 5 * garbled <= text.length());
  }

  /** Why a file that is not text cannot be read. */
  static Refusal notText(byte[] head) {
    String raw = new String(head, ISO_8859_1);
    if (raw.startsWith("PK\3\4")) {
      return new Refusal(
          "this is a zip archive, as .xlsx and .npz files are; unpack it, or save it as CSV or .npy");
    }
    return new Refusal(
        "this is not text, nor a binary format that is known by its content; name it with --format, or unpack it (only gzip is read)");
  }

  private static Format byContent(String text) {
    Matcher comments = LEADING_COMMENTS.matcher(text);
    String start = comments.lookingAt() ? text.substring(comments.end()) : text;
    if (OFF.matcher(start).lookingAt()) {
      return Format.OFF;
    } else if (TS.matcher(start).lookingAt()) {
      return Format.TS;
    } else if (JSON.matcher(start).lookingAt()) {
      return Format.JSON;
    } else if (PDB.matcher(text).lookingAt()) {
      return Format.PDB;
    }
    return XYZ_ATOM.matcher(text).lookingAt() ? Format.XYZ : Format.TEXT;
  }

  private static String extension(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1);
  }
}
