package org.redzed.io.mesh;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;
import org.redzed.io.Source;
import org.redzed.io.mesh.PlyHeader.Element;
import org.redzed.io.mesh.PlyHeader.Property;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Columns;
import org.redzed.settings.Kind;

/** Reads the vertices of a PLY file, as text or binary in either byte order. */
@Internal
public final class PlyReader {
  private final Source source;
  private final @Nullable ByteOrder order;
  private final Lines lines;
  private final Fields fields;
  private int field;

  private PlyReader(Source source, PlyHeader header) {
    this.source = source;
    order = header.order();
    lines =
        new Lines(
            source.input.stream(), source.input.mostRemaining(), header.lineCount(), source.budget);
    fields = new Fields(lines, Fields.BLANKS, source.budget);
  }

  public static void read(Source source) throws IOException {
    source.refuseOptions("a PLY file", "--keep");
    Kind kind = source.kindAmong("a PLY file", Kind.POINTS);
    PlyHeader header = PlyHeader.read(source.input);
    FragmentWriter writer = source.open(kind, header.order() == null ? "line" : "vertex");
    PlyReader reader = new PlyReader(source, header);
    for (Element element : header.elements()) {
      source.input.requireRoom(
          "%d of the element %s".formatted(element.count(), Refusal.quote(element.name())),
          element.count(),
          element.properties().stream().mapToLong(reader::leastBytes).sum());
      if (element.name().equals("vertex")) {
        reader.readVertices(element, writer, header.endsWith(element));
        return;
      }
      double[] skipped = new double[element.properties().size()];
      for (long i = 0; i < element.count() && skipped.length > 0; i++) {
        reader.readRecord(element, skipped);
      }
    }
    throw new Refusal("the dataset is empty: its PLY header has no vertex element; add one");
  }

  private long leastBytes(Property property) {
    return order == null
        ? 1
        : Objects.requireNonNullElse(property.lengthType(), property.type()).bytes;
  }

  private void readVertices(Element element, FragmentWriter writer, boolean last)
      throws IOException {
    List<String> names = element.properties().stream().map(Property::name).toList();
    int[] picked = source.pick(names, Stream.of("x", "y", "z").filter(names::contains).toList());
    if (picked.length == 0) {
      throw new Refusal(
          "its vertices have no x, y or z; pick among %s with --columns"
              .formatted(Columns.list(names)));
    }
    List<String> used = Arrays.stream(picked).mapToObj(names::get).toList();
    if (!source.declare(used)) {
      return;
    }
    source.begin(Source.ONLY);
    writer.valueNames(used);
    double[] values = new double[names.size()];
    double[] point = new double[picked.length];
    for (long vertex = 0; vertex < element.count(); vertex++) {
      readRecord(element, values);
      Arrays.setAll(point, axis -> values[picked[axis]]);
      writer.row(order == null ? lines.number() : vertex, point, point.length);
    }
    // Some writers end binary data with a line break.
    if (last && (order == null ? fields.nextFilled() : source.input.peek(3).length > 2)) {
      throw new Refusal(
          "more data follows the %d vertices that its header declares; correct the header, or save it again"
              .formatted(element.count()));
    }
  }

  /** A list is skipped, and counts as a missing value. */
  private void readRecord(Element element, double[] values) throws IOException {
    if (order == null && !fields.nextFilled()) {
      throw new Refusal(
          "its header claims more records than the file holds; it is cut short, so save it again");
    }
    field = 0;
    for (int i = 0; i < values.length; i++) {
      Property property = element.properties().get(i);
      Scalar lengthType = property.lengthType();
      values[i] = lengthType == null ? next(property.type()) : Double.NaN;
      for (long left = lengthType == null ? 0 : (long) next(lengthType); left > 0; left--) {
        next(property.type());
      }
    }
    if (order == null && field < fields.count()) {
      throw lines.refusal(
          "the record has more values than the header declares; correct one of them");
    }
  }

  private double next(Scalar type) throws IOException {
    source.budget.work(1);
    if (order != null) {
      return source.input.read(type, order);
    } else if (field == fields.count()) {
      throw lines.refusal(
          "the record has fewer values than the header declares; correct one of them");
    }
    double value = fields.number(field, NumberStyle.PLAIN);
    if (fields.isSpoiled(field, value)) {
      throw lines.refusal(fields.notANumber(field, "correct it"));
    }
    field++;
    return value;
  }
}
