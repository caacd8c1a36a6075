package org.redzed.io.atoms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.AtomSettings;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Kind;
import org.redzed.settings.SettingsException;

/**
 * Writes atoms as the rows of a cloud, and applies {@code --select}, {@code --radii} and {@code
 * --periodic cell}. For each frame, a reader begins the dataset and calls {@link #add} for each
 * atom, {@link #cell} once at any time, and then {@link #endFrame}.
 */
@Internal
public final class AtomRows {
  private static final List<String> OWN_CELL = List.of("cell");
  private static final List<String> POSITION = List.of("x", "y", "z");
  private static final int MOST_REMEMBERED = 1000;

  /** What the settings make of a species. */
  private record Treatment(boolean kept, double radius, boolean numbered) {}

  private final FragmentWriter writer;
  private final AtomSettings settings;
  private final List<String> periodic;
  private final boolean ignoresCell;
  private final Set<String> selected;
  private final Map<String, Treatment> treatments = new HashMap<>();
  private double[] row = {};
  private double angstromsPerUnit = 1;
  private boolean anyKept;
  private boolean anyPassedOver;

  /**
   * Opens the source for points.
   *
   * @param format names the file in refusals, as in {@code a PDB file}
   * @param hasColumns whether atoms have named columns, one of which might hold radii
   * @throws SettingsException if an option names a column that such a file cannot have
   */
  public AtomRows(Source source, String format, boolean hasColumns) {
    this(source, format, hasColumns, "line");
  }

  /** For a format whose positions count another unit than lines. */
  public AtomRows(Source source, String format, boolean hasColumns, String unit) {
    writer = source.open(source.kindAmong(format, Kind.POINTS), unit);
    FiltrationSettings filtration = source.settings.filtration();
    settings = filtration.atoms();
    periodic = filtration.periodic();
    ignoresCell = filtration.ignoresCell();
    selected = settings.select().stream().map(Elements::symbolOf).collect(Collectors.toSet());
    List<String> columns = source.settings.layout().columns();
    source.check(
        () -> {
          SettingsException.require(
              hasColumns || radiusColumn() == null,
              format + " has no column of radii; pass --radii vdw");
          SettingsException.require(
              takesOwnCell() || filtration.cellColumns().isEmpty(),
              format + " has no columns for its cell; pass --periodic cell, or the cell's lengths");
          SettingsException.require(
              !takesOwnCell() || columns.isEmpty() || columns.equals(POSITION),
              "the file's cell is for x, y and z; leave out --columns, or give --periodic lengths");
        });
  }

  public FragmentWriter writer() {
    return writer;
  }

  /** Says how many ångströms the file's unit of length is, for van der Waals radii; default 1. */
  public void lengthsIn(double angstroms) {
    angstromsPerUnit = angstroms;
  }

  /** Whether {@link #add} reads the species. If not, a reader need not find it. */
  public boolean needsSpecies() {
    return !selected.isEmpty() || settings.hasVanDerWaalsRadii();
  }

  /** The column whose value {@link #add} wants as the radius, if any. */
  public @Nullable String radiusColumn() {
    return settings.hasVanDerWaalsRadii() ? null : settings.radii();
  }

  /** Whether the frames' own cells are used. If not, one that cannot be read does no harm. */
  public boolean takesOwnCell() {
    return periodic.equals(OWN_CELL);
  }

  /**
   * Gives the frame's own cell.
   *
   * @param edges x, y and z of each of the three, with zeros for one that does not repeat; null if
   *     the frame has no cell
   */
  public void cell(long position, double @Nullable [] edges) {
    boolean repeats = edges != null && Arrays.stream(edges).anyMatch(number -> number != 0);
    if (periodic.isEmpty() && !ignoresCell && repeats) {
      writer.warn(
          "the file gives a periodic cell, which was ignored; pass --periodic cell to use it, or else --periodic none");
    } else if (takesOwnCell() && edges == null) {
      writer.fail(position, "the frame has no cell; add one, or give its lengths to --periodic");
    } else if (takesOwnCell() && edges != null) {
      writer.shape(position, edges);
      if (!repeats) {
        writer.warn("the frame says that no direction is periodic, so its cell was ignored");
      }
    }
  }

  /**
   * In place of {@link #cell}, for a frame that lists only the atoms from which a space group makes
   * the rest. Such a frame is a molecule, so it draws no warning unless its cell is asked for.
   */
  public void partlyFilledCell(long position, double @Nullable [] edges) {
    if (takesOwnCell()) {
      cell(position, edges);
      writer.warn(
          "the space group is not P 1, and its operations were not applied, so the cell is only"
              + " partly filled; expand the structure first");
    }
  }

  /**
   * Adds an atom, unless it is not selected.
   *
   * @param species a symbol, an atomic number or any other name; read only if {@link #needsSpecies}
   * @param radius read only if there is a {@link #radiusColumn}
   */
  public void add(long position, String species, double[] point, double radius) {
    double size = radius;
    if (needsSpecies()) {
      Treatment treatment = treatmentOf(species);
      if (!treatment.kept()) {
        anyPassedOver = true;
        return;
      }
      if (settings.hasVanDerWaalsRadii()) {
        size = treatment.radius() / angstromsPerUnit;
        checkRadius(position, species, treatment);
      }
    }
    anyKept = true;
    row = row.length == point.length + 1 ? row : new double[point.length + 1];
    System.arraycopy(point, 0, row, 0, point.length);
    row[point.length] = size;
    writer.row(position, row, settings.radii() == null ? point.length : row.length);
  }

  /** Fails a frame of whose atoms none was selected. */
  public void endFrame() {
    if (anyPassedOver && !anyKept) {
      writer.fail(
          -1, "no atom is %s; check --select".formatted(String.join(" or ", settings.select())));
    }
    anyKept = false;
    anyPassedOver = false;
  }

  private void checkRadius(long position, String species, Treatment treatment) {
    if (Double.isNaN(treatment.radius())) {
      writer.fail(
          position,
          "no van der Waals radius is known for %s; leave it out with --select, or give radii"
              .formatted(Refusal.quote(species)));
    } else if (treatment.numbered()) {
      writer.warn("the species are numbers, which --radii vdw took for atomic numbers");
    }
  }

  private Treatment treatmentOf(String species) {
    if (treatments.size() > MOST_REMEMBERED) {
      treatments.clear();
    }
    return treatments.computeIfAbsent(
        species,
        name -> {
          String symbol = Elements.symbolOf(name);
          return new Treatment(
              selected.isEmpty() || selected.contains(symbol),
              Elements.radiusOf(symbol),
              Elements.isAtomicNumber(name));
        });
  }
}
