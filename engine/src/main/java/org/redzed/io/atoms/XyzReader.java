package org.redzed.io.atoms;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;

/** Reads XYZ and extended XYZ: frames of an atom count, a comment, and a line for each atom. */
@Internal
public final class XyzReader {
  private final Source source;
  private final AtomRows rows;
  private final FragmentWriter writer;
  private final Lines lines;
  private final Fields fields;

  private XyzReader(Source source) throws IOException {
    this.source = source;
    rows = new AtomRows(source, "an XYZ file", true);
    writer = rows.writer();
    lines = source.lines();
    fields = new Fields(lines, Fields.BLANKS, source.budget);
  }

  public static void read(Source source) throws IOException {
    source.refuseOptions("an XYZ file");
    XyzReader reader = new XyzReader(source);
    long frame = 0;
    while (reader.fields.nextFilled() && reader.readFrame(frame)) {
      frame++;
    }
  }

  /** Returns whether more frames are wanted. */
  private boolean readFrame(long frame) throws IOException {
    long atoms = fields.count() == 1 ? fields.wholeNumber(0) : -1;
    if (atoms < 0 && frame > 0) {
      // The count of the frame before was too low, so that frame is the one to fail.
      throw lines.refusal(
          "expected the next frame's atom count, and the rest was not read; correct this frame's count");
    }
    source.begin(frame);
    if (atoms < 0) {
      throw lines.refusal("an XYZ frame starts with its atom count; add it, or pass --format text");
    }
    long countLine = lines.number();
    requireLine(countLine, atoms);
    XyzComment comment = XyzComment.parse(lines);
    int[] picked = source.pick(comment.columns(), XyzComment.POSITION);
    String radii = rows.radiusColumn();
    int radiusField =
        radii == null ? -1 : source.find("--radii", List.of(radii), comment.columns())[0];
    List<String> keep = source.settings.layout().keep();
    if (frame == 0) {
      source.find("--keep", keep, List.copyOf(comment.entries().keySet()));
    }
    if (!source.declare(Arrays.stream(picked).mapToObj(comment.columns()::get).toList())) {
      return false;
    }
    source.labels(
        source.settings.layout().labels().stream()
            .map(comment.entries()::get)
            .toArray(String[]::new));
    readCell(comment);
    int speciesField = rows.needsSpecies() ? comment.speciesField() : -1;
    if (rows.needsSpecies() && speciesField < 0) {
      writer.fail(lines.number(), "Properties names no elements; add species:S:1");
    }
    double[] point = new double[picked.length];
    for (long atom = 0; atom < atoms; atom++) {
      requireLine(countLine, atoms);
      splitAtom(comment, countLine);
      for (int i = 0; i < picked.length; i++) {
        point[i] = number(picked[i]);
      }
      String species =
          speciesField >= 0 && speciesField < fields.count() ? fields.text(speciesField) : "";
      rows.add(lines.number(), species, point, radiusField < 0 ? 0 : number(radiusField));
    }
    rows.endFrame();
    return true;
  }

  private void readCell(XyzComment comment) {
    double[] edges = comment.cell();
    if (rows.takesOwnCell() && edges != null && !Arrays.stream(edges).allMatch(Double::isFinite)) {
      writer.fail(
          lines.number(),
          "Lattice needs nine numbers, and pbc a T or an F for each edge; correct them");
    }
    rows.cell(lines.number(), edges);
  }

  private void splitAtom(XyzComment comment, long countLine) throws IOException {
    fields.split();
    if (fields.count() <= 1) {
      throw lines.refusal(
          "expected an atom, and the rest was not read; correct the count in line " + countLine);
    } else if (comment.exact() && fields.count() != comment.columns().size()) {
      writer.fail(
          lines.number(),
          "the atom has %d fields, but Properties declares %d; correct one of them"
              .formatted(fields.count(), comment.columns().size()));
    }
  }

  private double number(int field) {
    double value = fields.number(field, NumberStyle.PLAIN);
    if (field >= fields.count()) {
      writer.fail(lines.number(), "the atom has too few fields; give its species, then x, y and z");
    } else if (fields.isSpoiled(field, value)) {
      writer.fail(lines.number(), fields.notANumber(field, "correct it"));
    }
    return value;
  }

  private void requireLine(long countLine, long atoms) throws IOException {
    if (!lines.next()) {
      throw new Refusal(
          countLine,
          "the frame claims %d atoms, more than the file holds; it is cut short, so save it again"
              .formatted(atoms));
    }
  }
}
