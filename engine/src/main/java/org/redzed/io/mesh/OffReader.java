package org.redzed.io.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/**
 * Reads the vertices of Geomview's OFF files, one on each line, in any dimension. Normals, colours
 * and faces are ignored.
 */
@Internal
public final class OffReader {
  // Some collections leave out the line break after the keyword.
  private static final Pattern KEYWORD = Pattern.compile("(?:ST)?C?N?(4)?(n)?OFF(\\d*)");

  private final Source source;
  private final Lines lines;
  private final Fields fields;
  private final List<String> header = new ArrayList<>();
  private boolean homogeneous;
  private boolean hasExtras;

  private OffReader(Source source) throws IOException {
    this.source = source;
    lines = source.lines();
    fields = new Fields(lines, Fields.BLANKS, source.budget);
  }

  public static void read(Source source) throws IOException {
    source.refuseOptions("an OFF file", "--keep", "--columns");
    FragmentWriter writer = source.open(source.kindAmong("an OFF file", Kind.POINTS), "line");
    OffReader reader = new OffReader(source);
    long[] counts = reader.readHeader();
    if (source.declare(List.of())) {
      source.begin(Source.ONLY);
      reader.readVertices(writer, counts[0], counts[1], counts[2]);
    }
  }

  /** The dimension, and the counts of vertices and faces. */
  private long[] readHeader() throws IOException {
    takeHeaderLine();
    Matcher keyword = KEYWORD.matcher(header.get(0));
    boolean hasDimension = false;
    if (keyword.matches()) {
      homogeneous = keyword.group(1) != null;
      hasDimension = keyword.group(2) != null;
      hasExtras = "SCN".indexOf(header.get(0).charAt(0)) >= 0;
      header.set(0, keyword.group(3));
      header.remove("");
    }
    if (header.contains("BINARY")) {
      throw lines.refusal("binary OFF is not read; save it as text, or as PLY");
    }
    if (!hasDimension) {
      header.add(0, "3");
    }
    while (header.size() < 3) {
      takeHeaderLine();
    }
    if (header.size() > 4
        || !header.stream().allMatch(count -> count.matches("\\d{1,18}"))
        || Long.parseLong(header.get(0)) == 0) {
      throw lines.refusal(
          "expected OFF, then the counts of vertices, faces and edges; correct the header, or check --format");
    }
    long[] counts = header.stream().mapToLong(Long::parseLong).toArray();
    source.input.requireRoom(
        "%d vertices in %d dimensions".formatted(counts[1], counts[0]),
        Math.max(1, counts[1]),
        counts[0]);
    return counts;
  }

  private void takeHeaderLine() throws IOException {
    if (!fields.nextFilled()) {
      throw new Refusal("the dataset is empty: the file ends within its OFF header; save it again");
    }
    IntStream.range(0, Math.min(8, valueCount())).mapToObj(fields::text).forEach(header::add);
  }

  private void readVertices(FragmentWriter writer, long dimension, long vertices, long faces)
      throws IOException {
    double[] point = source.budget.doubles(dimension + (homogeneous ? 1 : 0));
    for (long vertex = 0; vertex < vertices; vertex++) {
      if (!fields.nextFilled()) {
        throw new Refusal(
            "its header claims %d vertices, but the file holds %d; it is cut short, so save it again"
                .formatted(vertices, vertex));
      }
      int count = valueCount();
      if (count < point.length || (count > point.length && !hasExtras)) {
        throw lines.refusal(
            "the vertex has %d values, not %d; correct it, or declare the dimension with nOFF, or colours with COFF"
                .formatted(count, point.length));
      }
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] = fields.number(axis, NumberStyle.PLAIN);
        if (fields.isSpoiled(axis, point[axis])) {
          throw lines.refusal(fields.notANumber(axis, "correct it"));
        }
      }
      if (homogeneous && point[point.length - 1] != 1) {
        project(point, writer);
      }
      writer.row(lines.number(), point, (int) dimension);
    }
    if (faces == 0 && fields.nextFilled()) {
      throw lines.refusal(
          "more lines follow the %d vertices that the header declares; correct its count"
              .formatted(vertices));
    }
  }

  /** Files of four-dimensional shapes use 4OFF too, and mean something else by it. */
  private void project(double[] point, FragmentWriter writer) {
    String remedy = "if it is a coordinate like the others, write nOFF and the dimension";
    double weight = point[point.length - 1];
    if (weight == 0) {
      throw lines.refusal("4OFF divides a vertex by its last value, which is 0; " + remedy);
    }
    writer.warn("each vertex was divided by its last value, as 4OFF says; " + remedy);
    Arrays.setAll(point, axis -> point[axis] / weight);
  }

  /** The fields before a comment. */
  private int valueCount() {
    int count = 0;
    while (count < fields.count() && (fields.isQuoted(count) || !fields.startsWith(count, '#'))) {
      count++;
    }
    return count;
  }
}
