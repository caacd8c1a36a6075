package org.redzed.io.atoms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;

/**
 * Reads the ATOM and HETATM records of a PDB file, a dataset for each model. A model's cell is that
 * of the latest CRYST1 record before its end.
 */
@Internal
public final class PdbReader {

  // Other records are passed over, and an atom must not pass for one of them.
  private static final Pattern SHIFTED = Pattern.compile("[^A-Z#]++(?:ATOM|HETATM)");

  private final Source source;
  private final AtomRows rows;
  private final FragmentWriter writer;
  private final Lines lines;
  private final double[] point = new double[3];
  private AlternateLocations alternates = new AlternateLocations();
  private @Nullable PdbRecord crystal;
  private long crystalLine = -1;
  private long models;
  private boolean inModel;
  // The line of a MODEL record that still lacks its end, or 0.
  private long openedAt;

  private PdbReader(Source source) throws IOException {
    this.source = source;
    rows = new AtomRows(source, "a PDB file", false);
    writer = rows.writer();
    lines = source.lines();
  }

  public static void read(Source source) throws IOException {
    source.refuseOptions("a PDB file", "--keep", "--columns");
    PdbReader reader = new PdbReader(source);
    if (source.declare(List.of("x", "y", "z"))) {
      reader.readRecords();
    }
  }

  private void readRecords() throws IOException {
    while (lines.next()) {
      if (lines.startsWith("MODEL")) {
        beginModel();
        openedAt = lines.number();
      } else if (endsModel()) {
        endModel();
        openedAt = 0;
      } else if (lines.startsWith("CRYST1")) {
        crystal = record();
        crystalLine = lines.number();
      } else if (lines.startsWith("ATOM") || lines.startsWith("HETATM")) {
        if (!inModel) {
          beginModel();
        }
        readAtom(record());
      } else if (SHIFTED.matcher(lines.text()).lookingAt()) {
        throw lines.refusal(
            "the record's name does not start in column 1; remove what is before it");
      }
    }
    endModel();
    if (models == 0) {
      throw new Refusal("the dataset is empty: it has no ATOM or HETATM record; check --format");
    } else if (openedAt > 0) {
      throw new Refusal(
          openedAt,
          "this MODEL has no ENDMDL; the file is cut short, so save it again, or add the record");
    }
  }

  /** Some programs part the frames of a trajectory with END. AutoDock's two records end nothing. */
  private boolean endsModel() {
    return lines.startsWith("END")
        && !lines.startsWith("ENDROOT")
        && !lines.startsWith("ENDBRANCH");
  }

  private PdbRecord record() {
    return new PdbRecord(
        new String(lines.bytes(), lines.start(), lines.end() - lines.start(), ISO_8859_1));
  }

  private void beginModel() {
    endModel();
    source.begin(models++);
    alternates = new AlternateLocations();
    inModel = true;
  }

  private void endModel() {
    if (!inModel) {
      return;
    }
    inModel = false;
    double[] edges = crystal == null ? null : crystal.cell();
    if (rows.takesOwnCell() && edges != null && !Arrays.stream(edges).allMatch(Double::isFinite)) {
      writer.fail(
          crystalLine, "CRYST1 gives no cell; put its lengths and angles in columns 7 to 54");
    } else if (crystal != null && crystal.hasSymmetry()) {
      rows.partlyFilledCell(crystalLine, edges);
    } else {
      rows.cell(crystalLine, edges);
    }
    rows.endFrame();
  }

  private void readAtom(PdbRecord record) {
    if (!record.hasCoordinates()) {
      writer.fail(
          lines.number(),
          "the record ends before its coordinates do; put them in columns 31 to 54");
      return;
    }
    if (!record.isTakenBy(alternates)) {
      return;
    }
    for (int axis = 0; axis < point.length; axis++) {
      String text = record.coordinate(axis);
      point[axis] = NumberStyle.PLAIN.parse(text);
      if (Double.isNaN(point[axis]) && !NumberStyle.isMissing(text)) {
        writer.fail(
            lines.number(),
            Refusal.quote(text) + " is not a number; put the coordinates in columns 31 to 54");
      }
    }
    rows.add(lines.number(), rows.needsSpecies() ? elementOf(record) : "", point, 0);
  }

  private String elementOf(PdbRecord record) {
    String element = record.element();
    if (element == null) {
      writer.warn("columns 77 and 78 give no elements, so they were taken from the atoms' names");
      return record.elementByName();
    }
    return element;
  }
}
