package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Encodings;
import org.redzed.io.Refusal;
import org.redzed.settings.Format;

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
      Pattern.compile(
          "(?i)@(?:problemname|timestamps|missing|univariate|equallength|classlabel|targetlabel)\\s");
  private static final Pattern JSON = Pattern.compile("\\[?\\s*\\{\\s*\"");
  private static final Pattern PDB =
      Pattern.compile(
          "(?:HEADER|TITLE |COMPND) {4}|REMARK [ \\d]{2}\\d |CRYST1 |(?:ATOM  |HETATM)[ \\d]{4}\\d |MODEL {5}");
  private static final Pattern CIF =
      Pattern.compile("(?m)^data_\\S*+(?:\\s++|#.*+)++(?:loop_|_\\w)");
  // As a float, a count below this is under 1e-28.
  private static final long MAX_DETECTED_PHAT_COLUMNS = 1 << 28;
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
    } else if (isBinaryPhat(head)) {
      return Format.PHAT;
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
      case "bin", "binary" ->
          // A few floats may well hold no control character, so any odd byte counts here.
          text.chars().anyMatch(c -> isControl(c) || c == '\uFFFD')
              ? Format.BINARY
              : byContent(text);
      default -> byContent(text);
    };
  }

  static boolean isText(byte[] head, @Nullable String encoding) {
    String text = new String(head, Encodings.of(head, encoding));
    long controls = text.chars().filter(Formats::isControl).count();
    long garbled = text.chars().filter(c -> c == '\uFFFD').count();
    return 50 * controls <= text.length() && (controls == 0 || 5 * garbled <= text.length());
  }

  /** Refuses what is not text, and text of formats whose numbers would pass for a table. */
  static void requirePlainText(byte[] head, @Nullable String encoding) {
    String raw = new String(head, ISO_8859_1);
    if (!isText(head, encoding)) {
      throw new Refusal(
          raw.startsWith("PK\3\4")
              ? "this is a zip archive, as .xlsx and .npz files are; unpack it, or save it as CSV or .npy"
              : "this is not text, nor a binary format that is known by its content; name it with --format, or unpack it (only gzip is read)");
    } else if (CIF.matcher(raw).find()) {
      throw new Refusal("this is a CIF or mmCIF file, which is not read; save it as PDB or XYZ");
    } else if (raw.startsWith("%%MatrixMarket")) {
      throw new Refusal(
          "this is a Matrix Market file, which is not read; save its entries as rows i j d, numbered from 0, for --kind sparse");
    }
  }

  private static boolean isControl(int character) {
    return character < '\t' || (character > '\r' && character < 0x1a);
  }

  /** PHAT has no magic number, but after the count comes a vertex: dimension 0, and no faces. */
  private static boolean isBinaryPhat(byte[] head) {
    LongBuffer longs = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    return longs.limit() >= 3
        && longs.get(0) > 0
        && longs.get(0) < MAX_DETECTED_PHAT_COLUMNS
        && longs.get(1) == 0
        && longs.get(2) == 0;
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
