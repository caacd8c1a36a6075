package org.redzed.io.mesh;

import java.io.IOException;
import java.util.List;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/** Reads the vertices of all objects in a Wavefront OBJ file, without their weights or colours. */
@Internal
public final class ObjReader {
  private ObjReader() {}

  public static void read(Source source) throws IOException {
    source.refuseOptions("an OBJ file", "--keep", "--columns");
    FragmentWriter writer = source.open(source.kindAmong("an OBJ file", Kind.POINTS), "line");
    if (!source.declare(List.of("x", "y", "z"))) {
      return;
    }
    source.begin(Source.ONLY);
    Lines lines = source.lines();
    Fields fields = new Fields(lines, Fields.BLANKS, source.budget);
    double[] point = new double[3];
    boolean found = false;
    while (lines.next()) {
      if (isVertex(lines)) {
        fields.split();
        readVertex(lines, fields, point);
        writer.row(lines.number(), point, point.length);
        found = true;
      }
    }
    if (!found) {
      throw new Refusal("the dataset is empty: no line starts with v; check --format");
    }
  }

  // Other lines are not split, since a quote in a name would take in the lines after it.
  private static boolean isVertex(Lines lines) {
    byte[] bytes = lines.bytes();
    int at = lines.start();
    while (at < lines.end() && bytes[at] <= ' ') {
      at++;
    }
    return at < lines.end() && bytes[at] == 'v' && (at + 1 == lines.end() || bytes[at + 1] <= ' ');
  }

  private static void readVertex(Lines lines, Fields fields, double[] point) throws IOException {
    int field = 1;
    for (int axis = 0; axis < point.length; axis++) {
      // A backslash continues the line.
      while (field == fields.count() - 1 && fields.startsWith(field, '\\')) {
        if (!lines.next()) {
          throw lines.refusal("the file ends within a vertex; it is cut short, so save it again");
        }
        fields.split();
        field = 0;
      }
      point[axis] = fields.number(field, NumberStyle.PLAIN);
      if (field >= fields.count()) {
        throw lines.refusal("the vertex has %d of its 3 coordinates; correct it".formatted(axis));
      } else if (fields.isSpoiled(field, point[axis])) {
        throw lines.refusal(fields.notANumber(field, "correct it"));
      }
      field++;
    }
  }
}
