package org.redzed.filtration.explicit;

import it.unimi.dsi.fastutil.ints.IntList;
import org.redzed.core.Budget;
import org.redzed.core.InvalidInputException;
import org.redzed.reduce.Chain;
import org.redzed.reduce.Field;
import org.redzed.reduce.FilteredComplex;
import org.redzed.reduce.SimplicialComplex;

/** Refuses a {@link FilteredComplex} that breaks its contract, naming the cell. */
final class ComplexCheck {
  private static final int MAX_DIMENSION = 1000;

  private ComplexCheck() {}

  static void check(FilteredComplex complex, Field field, Budget budget) {
    if (complex instanceof SimplicialComplex) {
      return; // It was checked when it was built.
    }
    double previous = -Double.MAX_VALUE;
    for (int cell = 0; cell < complex.size(); cell++) {
      if (!(complex.value(cell) >= previous)) {
        throw refusal(
            complex,
            cell,
            "has the value %s; give finite values that never fall".formatted(complex.value(cell)));
      }
      previous = complex.value(cell);
      checkFaces(complex, cell);
      checkBoundaryOfBoundary(complex, cell, new Chain(field, budget), field);
      budget.work(16);
    }
  }

  static void addBoundary(FilteredComplex complex, int cell, int factor, Chain target) {
    int[] faces = complex.faces(cell);
    int[] coefficients = complex.coefficients(cell);
    for (int i = 0; i < faces.length; i++) {
      target.add(IntList.of(faces[i]), (long) coefficients[i] * factor);
    }
  }

  private static void checkFaces(FilteredComplex complex, int cell) {
    int dimension = complex.dimension(cell);
    if (dimension < 0 || dimension > MAX_DIMENSION) {
      throw refusal(
          complex, cell, "has dimension %d; give 0 to %d".formatted(dimension, MAX_DIMENSION));
    }
    int[] faces = complex.faces(cell);
    if (faces.length != complex.coefficients(cell).length) {
      throw refusal(complex, cell, "needs one coefficient for each face");
    }
    for (int face : faces) {
      if (face < 0 || face >= complex.size()) {
        throw refusal(complex, cell, "has a missing face, " + face + "; add that face");
      }
      if (face >= cell) {
        throw refusal(
            complex,
            cell,
            "comes before its face %s; list no face later than its coface"
                .formatted(complex.vertices(face)));
      }
      if (complex.dimension(face) != dimension - 1) {
        throw refusal(
            complex,
            cell,
            "has dimension %d and its face %s has %d; a face is one dimension lower"
                .formatted(dimension, complex.vertices(face), complex.dimension(face)));
      }
    }
  }

  private static void checkBoundaryOfBoundary(
      FilteredComplex complex, int cell, Chain sum, Field field) {
    int[] faces = complex.faces(cell);
    int[] coefficients = complex.coefficients(cell);
    for (int i = 0; i < faces.length; i++) {
      addBoundary(complex, faces[i], coefficients[i], sum);
    }
    sum.forEach(
        (left, coefficient) -> {
          throw refusal(
              complex,
              cell,
              ("has a boundary whose boundary is not zero modulo %d: %s is left over;"
                      + " check its faces and their signs, and Options.modulus")
                  .formatted(field.minusOne() + 1, complex.vertices(left.getInt(0))));
        });
  }

  private static InvalidInputException refusal(FilteredComplex complex, int cell, String fault) {
    return new InvalidInputException("cell " + complex.vertices(cell) + " " + fault);
  }
}
