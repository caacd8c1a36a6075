package org.redzed.io.atoms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.NumberStyle;

/** Reads GROMACS frames, in nanometres: a title, an atom count, a line for each atom, and a box. */
@Internal
public final class GroReader {
  private static final String WHAT = "a GROMACS file";
  private static final double ANGSTROMS = 10;
  // Offsets from 0 of the format's fixed columns.
  private static final int RESIDUE = 5;
  private static final int NAME = 10;
  private static final int NUMBER = 15;
  private static final int X = 20;
  private static final Pattern KEY = Pattern.compile("\\b(t|step)=\\s*(\\S+)");
  // Where each number of the box line stands among x, y and z of the three edges.
  private static final int[] BOX_ORDER = {0, 4, 8, 1, 2, 3, 5, 6, 7};

  private final Source source;
  private final AtomRows rows;
  private final Lines lines;
  private final double[] point = new double[3];
  private final double[] least = new double[3];
  private final double[] most = new double[3];

  private GroReader(Source source) throws IOException {
    this.source = source;
    rows = new AtomRows(source, WHAT, false);
    rows.lengthsIn(ANGSTROMS);
    lines = source.lines();
  }

  public static void read(Source source) throws IOException {
    source.refuseOptions(WHAT, "--columns");
    source.find("--keep", source.settings.layout().keep(), List.of("t", "step"));
    GroReader reader = new GroReader(source);
    if (source.declare(List.of("x", "y", "z"))) {
      reader.readFrames();
    }
  }

  private void readFrames() throws IOException {
    for (long frame = 0; lines.next(); frame++) {
      String title = lines.text();
      String count = lines.next() ? lines.text().strip() : "";
      if (frame > 0 && title.isBlank() && count.isEmpty() && onlyBlanksFollow()) {
        return;
      }
      source.begin(frame);
      if (!count.matches("\\d{1,18}")) {
        throw lines.refusal("a frame starts with a title, and then its atom count; correct it");
      }
      label(title);
      readFrame(Long.parseLong(count));
    }
  }

  private boolean onlyBlanksFollow() throws IOException {
    while (lines.next()) {
      if (!lines.text().isBlank()) {
        return false;
      }
    }
    return true;
  }

  private void label(String title) {
    Map<String, String> values = new HashMap<>();
    for (Matcher key = KEY.matcher(title); key.find(); ) {
      values.put(key.group(1), key.group(2));
    }
    source.labels(
        source.settings.layout().labels().stream().map(values::get).toArray(String[]::new));
  }

  private void readFrame(long atoms) throws IOException {
    long countLine = lines.number();
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    for (long atom = 0; atom <= atoms; atom++) {
      if (!lines.next()) {
        throw new Refusal(
            countLine,
            "the frame lacks some of its %d atoms, or its box; it is cut short, so save it again"
                .formatted(atoms));
      } else if (atom < atoms) {
        readAtom(new String(lines.bytes(), lines.start(), lines.end() - lines.start(), ISO_8859_1));
      }
    }
    double[] edges = box(countLine);
    // The format demands a box, so one that is far larger than the atoms says nothing.
    if (rows.takesOwnCell() || (edges != null && spansOverHalf(edges))) {
      rows.cell(lines.number(), edges);
    }
    rows.endFrame();
  }

  /** GROMACS keeps a box triangular, so the diagonal gives its extent along each axis. */
  private boolean spansOverHalf(double[] edges) {
    for (int axis = 0; axis < point.length; axis++) {
      double extent = Math.abs(edges[BOX_ORDER[axis]]);
      if (extent > 0 && most[axis] - least[axis] > extent / 2) {
        return true;
      }
    }
    return false;
  }

  private void readAtom(String line) {
    // The precision is free, and the distance between decimal points gives the fields' width.
    int firstPoint = line.indexOf('.', X);
    int width = line.indexOf('.', firstPoint + 1) - firstPoint;
    if (firstPoint < 0 || width < 1 || line.length() < X + 3L * width) {
      throw misplaced();
    }
    for (int axis = 0; axis < point.length; axis++) {
      int start = X + axis * width;
      point[axis] = NumberStyle.PLAIN.parse(line.substring(start, start + width).strip());
      if (Double.isNaN(point[axis]) || firstPoint >= X + width) {
        throw misplaced();
      }
      least[axis] = Math.min(least[axis], point[axis]);
      most[axis] = Math.max(most[axis], point[axis]);
    }
    int end = X + 3 * width;
    if (line.charAt(firstPoint + 2 * width) != '.'
        || (end < line.length()
            && Character.isDigit(line.charAt(end))
            && line.length() < end + width)) {
      throw misplaced();
    }
    rows.add(lines.number(), rows.needsSpecies() ? elementOf(line) : "", point, 0);
  }

  private Refusal misplaced() {
    return lines.refusal(
        "expected an atom, with x, y and z in fields of one width from column 21; correct it, or the frame's count");
  }

  /** The name's first letter, but an ion is named as its residue is: CA in ALA is a carbon. */
  private String elementOf(String line) {
    rows.writer().warn("the file gives no elements, so they were taken from the atoms' names");
    String letters = line.substring(NAME, NUMBER).strip().replaceAll("^\\d+|[^A-Za-z].*", "");
    String residue = line.substring(RESIDUE, NAME).replaceAll("[^A-Za-z]", "");
    boolean isIon =
        letters.equalsIgnoreCase(residue) && (letters.length() > 2 || Elements.isElement(letters));
    return isIon || letters.isEmpty() ? letters : letters.substring(0, 1);
  }

  /** Null for the cube of side 0 or 1 angstrom that stands in where there is no box. */
  private double @Nullable [] box(long countLine) {
    double[] numbers =
        Arrays.stream(lines.text().strip().split("\\s+|(?<=\\d)(?=-)", BOX_ORDER.length + 1))
            .mapToDouble(NumberStyle.PLAIN::parse)
            .toArray();
    if ((numbers.length != 3 && numbers.length != BOX_ORDER.length)
        || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw lines.refusal(
          "expected the box, as 3 or 9 numbers; correct it, or the count in line " + countLine);
    }
    double[] edges = new double[BOX_ORDER.length];
    for (int i = 0; i < numbers.length; i++) {
      edges[BOX_ORDER[i]] = numbers[i];
    }
    boolean isCube = numbers[0] == numbers[1] && numbers[1] == numbers[2];
    return isCube && (numbers[0] == 0 || numbers[0] == 1 / ANGSTROMS) ? null : edges;
  }
}
