package org.redzed.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;

/**
 * The header of a PLY file.
 *
 * @param order of binary values; null for text
 * @param elements in the order of their data
 * @param lineCount the lines of the header
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements, int lineCount) {
  private static final int MAX_BYTES = 1 << 20;
  private static final Map<String, String> OLD_TYPE_NAMES =
      Map.of(
          "char", "int8", "uchar", "uint8", "short", "int16", "ushort", "uint16", "int", "int32",
          "uint", "uint32", "float", "float32", "double", "float64");

  /** A kind of record, and how many there are. */
  record Element(String name, long count, List<Property> properties) {}

  /** A value, or a list of them if it has a type for its length. */
  record Property(String name, Scalar type, @Nullable Scalar lengthType) {}

  static PlyHeader read(ByteInput input) throws IOException {
    List<String> lines = lines(input);
    List<Element> elements = new ArrayList<>();
    String format = "";
    for (int i = 1; i < lines.size() - 1; i++) {
      String[] words = lines.get(i).split("\\s+", -1);
      if (words[0].equals("format") && words.length == 3) {
        format = words[1];
      } else if (words[0].equals("element") && words.length == 3 && words[2].matches("\\d{1,18}")) {
        elements.add(new Element(words[1], Long.parseLong(words[2]), new ArrayList<>()));
      } else if (words[0].equals("property") && !elements.isEmpty()) {
        elements.get(elements.size() - 1).properties().add(property(words, i + 1));
      } else if (!Set.of("comment", "obj_info", "").contains(words[0])) {
        throw new Refusal(
            i + 1, Refusal.quote(lines.get(i)) + " is no line of a PLY header; correct it");
      }
    }
    ByteOrder order =
        switch (format) {
          case "ascii" -> null;
          case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
          case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
          default ->
              throw new Refusal(
                  "its PLY header names no known format; add a line such as format ascii 1.0");
        };
    return new PlyHeader(order, elements, lines.size());
  }

  /** Whether no records come after those of an element. */
  boolean endsWith(Element element) {
    return elements.stream()
        .skip(elements.indexOf(element) + 1L)
        .allMatch(later -> later.count() == 0);
  }

  // Byte by byte, because binary data may follow directly.
  private static List<String> lines(ByteInput input) throws IOException {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    // The first line settles it, as after a lone CR a line feed may be the first byte of data.
    char lineEnd = new String(input.peek(5), ISO_8859_1).matches("ply\r[^\n]") ? '\r' : '\n';
    for (int count = 0, next = input.read();
        next >= 0 && count < MAX_BYTES;
        count++, next = input.read()) {
      if (next != lineEnd) {
        line.append((char) next);
        continue;
      }
      String text = line.toString().strip();
      line.setLength(0);
      lines.add(text);
      if (!lines.get(0).endsWith("ply")) {
        break;
      } else if (text.equals("end_header")) {
        return lines;
      }
    }
    throw new Refusal(
        "it has no PLY header from ply to end_header; save it again in ASCII, not UTF-16, or check --format");
  }

  private static Property property(String[] words, int line) {
    boolean list = words.length == 5 && words[1].equals("list");
    Scalar type = list || words.length == 3 ? scalar(words[words.length - 2]) : null;
    Scalar lengthType = list ? scalar(words[2]) : null;
    if (type == null || (list && lengthType == null)) {
      throw new Refusal(
          line, "a PLY property needs a known type and a name, as in property float x");
    }
    return new Property(words[words.length - 1], type, lengthType);
  }

  private static @Nullable Scalar scalar(String name) {
    return Scalar.named(OLD_TYPE_NAMES.getOrDefault(name, name));
  }
}
