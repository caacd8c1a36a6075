package org.redzed.io.atoms;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.settings.AtomSettings;
import org.redzed.settings.SettingsException;

/** Reads the frames of a LAMMPS text dump, in the style {@code atom} or {@code custom}. */
@Internal
public final class LammpsReader {
  private static final String WHAT = "a LAMMPS dump";
  private static final String COUNT = "number of atoms";
  private static final List<String> LABELS = List.of("timestep", "time", "units");
  // Of x, y and z: plain, unwrapped, scaled, and scaled and unwrapped.
  private static final List<String> SUFFIXES = List.of("", "u", "s", "su");
  private static final int BYTES_PER_ATOM = 160;

  private record Atom(long line, String species, double[] point, double radius) {}

  private final Source source;
  private final AtomRows rows;
  private final Lines lines;
  private final Fields fields;

  // Of the frame that is being read.
  private final Map<String, String> items = new HashMap<>();
  private @Nullable LammpsBox box;
  private long boxLine = -1;

  private LammpsReader(Source source) throws IOException {
    this.source = source;
    rows = new AtomRows(source, WHAT, true);
    lines = source.lines();
    fields = new Fields(lines, Fields.BLANKS, source.budget);
  }

  public static void read(Source source) throws IOException {
    source.refuseOptions(WHAT);
    source.find("--keep", source.settings.layout().keep(), LABELS);
    LammpsReader reader = new LammpsReader(source);
    for (long frame = 0; reader.fields.nextFilled(); frame++) {
      // If the count of the frame before was too low, that frame is the one to fail.
      reader.item();
      source.begin(frame);
      if (!reader.readAtoms(reader.readHead())) {
        return;
      }
    }
  }

  /** Reads the items before the atoms, and returns the atoms' columns. */
  private List<String> readHead() throws IOException {
    items.clear();
    box = null;
    for (List<String> words = item(); ; words = item()) {
      if (words.get(0).equals("ATOMS")) {
        return words.subList(1, words.size());
      } else if (words.get(0).equals("BOX")) {
        boxLine = lines.number();
        box = LammpsBox.read(words, lines, fields);
      } else {
        String name = String.join(" ", words).toLowerCase(Locale.ROOT);
        if (!name.equals(COUNT) && !LABELS.contains(name)) {
          throw lines.refusal(
              Refusal.quote(name) + " is no item of a dump of atoms; use the style atom or custom");
        }
        requireLine();
        items.put(name, fields.text(0));
      }
      requireLine();
    }
  }

  private List<String> item() {
    if (fields.count() < 2 || !fields.text(0).equals("ITEM:")) {
      throw lines.refusal(
          "expected a line that starts with ITEM:, and the rest was not read; correct the count of atoms");
    }
    return IntStream.range(1, fields.count()).mapToObj(fields::text).toList();
  }

  /** Returns whether more frames are wanted. */
  private boolean readAtoms(List<String> columns) throws IOException {
    String count = items.getOrDefault(COUNT, "");
    LammpsBox bounds = box;
    if (!count.matches("\\d{1,9}") || bounds == null) {
      throw lines.refusal("the frame lacks its NUMBER OF ATOMS or its BOX BOUNDS; add them");
    }
    boolean positions = source.settings.layout().columns().isEmpty();
    List<String> usual = positions ? positionAmong(columns) : List.of();
    int[] picked = source.pick(columns, usual);
    String radiusColumn = rows.radiusColumn();
    int radius =
        radiusColumn == null ? -1 : source.find("--radii", List.of(radiusColumn), columns)[0];
    int species = speciesAmong(columns);
    if (!source.declare(Arrays.stream(picked).mapToObj(columns::get).toList())) {
      return false;
    }
    source.labels(
        source.settings.layout().labels().stream().map(items::get).toArray(String[]::new));
    int atomCount = Integer.parseInt(count);
    source.input.requireRoom(count + " atoms", atomCount, columns.size());
    long bytes = atomCount * (BYTES_PER_ATOM + (long) Double.BYTES * picked.length);
    source.budget.reserve(bytes);
    boolean scaled = positions && usual.get(0).startsWith("xs");
    int id = columns.indexOf("id");
    double[] ids = new double[atomCount];
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < atomCount; i++) {
      requireAtom(columns.size());
      double[] point = new double[positions ? 3 : picked.length];
      Arrays.setAll(point, axis -> axis < picked.length ? number(picked[axis]) : 0);
      if (scaled) {
        bounds.unscale(point);
      }
      ids[i] = id < 0 ? i : number(id);
      String name = species < 0 ? "" : fields.text(species);
      atoms.add(new Atom(lines.number(), name, point, radius < 0 ? 0 : number(radius)));
    }
    addInOrder(atoms, ids);
    rows.cell(boxLine, bounds.repeatingEdges(Math.min(3, picked.length)));
    rows.endFrame();
    source.budget.release(bytes);
    return true;
  }

  /** Each frame may list the atoms in another order, but a vertex is to be one atom in all. */
  private void addInOrder(List<Atom> atoms, double[] ids) {
    int[] order = IntStream.range(0, ids.length).toArray();
    DoubleArrays.radixSortIndirect(order, ids, true);
    for (int rank = 0; rank < order.length; rank++) {
      Atom atom = atoms.get(order[rank]);
      // Rows are gathered in the order of their lines, so only a bad atom keeps its own.
      boolean sound = Double.isFinite(Arrays.stream(atom.point()).sum() + atom.radius());
      long line = sound ? atoms.get(rank).line() : atom.line();
      rows.add(line, atom.species(), atom.point(), atom.radius());
    }
  }

  /** A flat simulation may have no z. */
  private List<String> positionAmong(List<String> columns) {
    for (int axes = 3; axes >= 2; axes--) {
      for (String suffix : SUFFIXES) {
        List<String> names = List.of("x" + suffix, "y" + suffix, "z" + suffix).subList(0, axes);
        if (columns.containsAll(names)
            && (axes == 3 || SUFFIXES.stream().noneMatch(any -> columns.contains("z" + any)))) {
          return names;
        }
      }
    }
    throw lines.refusal("the atoms have no x, y and z; dump them, or name others with --columns");
  }

  /** A type's number says nothing of its element, so it serves only a selection by number. */
  private int speciesAmong(List<String> columns) {
    if (!rows.needsSpecies()) {
      return -1;
    }
    AtomSettings atoms = source.settings.filtration().atoms();
    boolean byType =
        !atoms.hasVanDerWaalsRadii()
            && atoms.select().stream().allMatch(name -> name.matches("\\d+"));
    int column = columns.indexOf(byType ? "type" : "element");
    source.check(
        () ->
            SettingsException.require(
                column >= 0,
                byType
                    ? "the dump has no column 'type'; give --select elements"
                    : "the dump has no column 'element'; add it, or give --select the types' numbers and --radii a column"));
    return column;
  }

  private double number(int field) {
    double value = fields.number(field, NumberStyle.PLAIN);
    if (fields.isSpoiled(field, value)) {
      rows.writer().fail(lines.number(), fields.notANumber(field, "correct it"));
    }
    return value;
  }

  private void requireAtom(int width) throws IOException {
    requireLine();
    if (fields.count() != width || (fields.startsWith(0, 'I') && fields.text(0).equals("ITEM:"))) {
      throw lines.refusal(
          "expected an atom of %d fields, and the rest was not read; correct it, or the count of atoms"
              .formatted(width));
    }
  }

  private void requireLine() throws IOException {
    if (!fields.nextFilled()) {
      throw lines.refusal("the file ends within a frame; it is cut short, so save it again");
    }
  }
}
