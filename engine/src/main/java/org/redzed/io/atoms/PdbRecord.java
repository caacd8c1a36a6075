package org.redzed.io.atoms;

import org.jspecify.annotations.Nullable;
import org.redzed.io.text.NumberStyle;
import org.redzed.space.CellParameters;

/** A line of a PDB file. Its fields have fixed columns, numbered from 1 as the format does. */
record PdbRecord(String line) {
  private static final int[] CELL_STARTS = {7, 16, 25, 34, 41, 48, 55};

  boolean hasCoordinates() {
    return line.length() >= 54;
  }

  String coordinate(int axis) {
    return field(31 + 8 * axis, 38 + 8 * axis);
  }

  boolean isTakenBy(AlternateLocations alternates) {
    String location = field(17, 17);
    return location.isEmpty()
        || alternates.takes(line.substring(21, 27), field(18, 20), field(13, 16), location);
  }

  /** The element in its own columns, or null. AutoDock's atom types run on into the charge's. */
  @Nullable String element() {
    String element = field(77, 78);
    return element.matches("[A-Za-z]+") && !field(79, 79).matches("[A-Za-z]") ? element : null;
  }

  /**
   * The element that the atom's name suggests. A symbol of two letters starts in column 13, but so
   * does a hydrogen's name of four. Simulations align ions freely, and name the residue after them.
   */
  String elementByName() {
    String name = field(13, 16);
    String letters = name.replaceAll("^\\d+|[^A-Za-z].*", "");
    boolean isIon = letters.equals(field(18, 20).replaceAll("[-+\\d]", ""));
    boolean startsEarly =
        line.startsWith("HETATM") && Character.isLetter(line.charAt(12)) && !name.matches("H...");
    if (letters.length() == 2 && (isIon || startsEarly) && Elements.isElement(letters)) {
      return letters;
    }
    // A long name that is its residue's, such as SOD, is an ion whose first letter would mislead.
    return letters.isEmpty() || (isIon && letters.length() > 2) ? name : letters.substring(0, 1);
  }

  /** Of a CRYST1 record. Null for the cube of side 1 or 0 that stands in where there is no cell. */
  double @Nullable [] cell() {
    double[] parameters = new double[6];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = NumberStyle.PLAIN.parse(field(CELL_STARTS[i], CELL_STARTS[i + 1] - 1));
    }
    boolean isCube = parameters[0] == parameters[1] && parameters[1] == parameters[2];
    return isCube && (parameters[0] == 1 || parameters[0] == 0)
        ? null
        : CellParameters.edgesOf(parameters);
  }

  /** Of a CRYST1 record: whether the cell holds further copies of the atoms that are listed. */
  boolean hasSymmetry() {
    return !field(56, 66).replace(" ", "").matches("|P1+");
  }

  private String field(int first, int last) {
    return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()))
        .strip();
  }
}
