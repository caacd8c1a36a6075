package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/**
 * Reads the ATOM and HETATM records of a PDB file, a dataset for each model. Where a residue has
 * alternate locations, the first is taken.
 */
final class PdbReader {
  // Offsets from 0 of the format's fixed columns.
  private static final int ALTERNATE = 16;
  private static final int RESIDUE_START = 21;
  private static final int RESIDUE_END = 27;
  private static final int X = 30;
  private static final int COORDINATE_WIDTH = 8;
  // Other records are passed over, and an atom must not pass for one of them.
  private static final Pattern SHIFTED = Pattern.compile("[^A-Z#]++(?:ATOM|HETATM)");

  private final Source source;
  private final FragmentWriter writer;
  private final Lines lines;
  private final Map<String, Character> firstAlternates = new HashMap<>();
  private final double[] point = new double[3];
  private long models;
  private boolean inModel;
  // The line of a MODEL record that still lacks its end, or 0.
  private long openedAt;

  private PdbReader(Source source) throws IOException {
    this.source = source;
    writer = source.open(source.kindAmong("a PDB file", Kind.POINTS), "line");
    lines = source.lines();
  }

  static void read(Source source) throws IOException {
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
        inModel = false;
        openedAt = 0;
      } else if (lines.startsWith("ATOM") || lines.startsWith("HETATM")) {
        if (!inModel) {
          beginModel();
        }
        readAtom(new String(lines.bytes(), lines.start(), lines.end() - lines.start(), ISO_8859_1));
      } else if (SHIFTED.matcher(lines.text()).lookingAt()) {
        throw lines.refusal(
            "the record's name does not start in column 1; remove what is before it");
      }
    }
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

  private void beginModel() {
    source.begin(models++);
    firstAlternates.clear();
    inModel = true;
  }

  private void readAtom(String record) {
    if (record.length() < X + 3 * COORDINATE_WIDTH) {
      writer.fail(
          lines.number(),
          "the record ends before its coordinates do; put them in columns 31 to 54");
      return;
    }
    char alternate = record.charAt(ALTERNATE);
    if (alternate != ' '
        && firstAlternates.computeIfAbsent(
                record.substring(RESIDUE_START, RESIDUE_END), residue -> alternate)
            != alternate) {
      return;
    }
    for (int axis = 0; axis < point.length; axis++) {
      int start = X + axis * COORDINATE_WIDTH;
      String text = record.substring(start, start + COORDINATE_WIDTH).strip();
      point[axis] = NumberStyle.PLAIN.parse(text);
      if (Double.isNaN(point[axis]) && !NumberStyle.isMissing(text)) {
        writer.fail(
            lines.number(),
            Refusal.quote(text) + " is not a number; put the coordinates in columns 31 to 54");
      }
    }
    writer.row(lines.number(), point, point.length);
  }
}
