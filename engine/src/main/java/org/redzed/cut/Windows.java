package org.redzed.cut;

import java.io.Serializable;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.core.Internal;

/**
 * A dataset's content, cut into the parts that each get diagrams of their own. Windows are asked
 * for by their position, from 0. Implementations are classes, not records, which Kryo cannot write.
 */
@Internal
public interface Windows extends Serializable {
  /** May be 0. */
  int count();

  /** A window's {@code window_index}. It rises with the position. */
  default int index(int window) {
    return window;
  }

  Content content(int window);

  /** The rows of {@link #content}, without the cost of making it. */
  int rowCount(int window);

  /** The points of {@link #content}, likewise. */
  int pointCount(int window);

  /** Its {@code window_start}, of a class that {@link ValueType} names. */
  Object start(int window);

  Object end(int window);

  /** The values of {@link Layout#labels}; empty if there are none. */
  @Nullable String[] labels(int window);

  /** From a window's vertices to the numbers that its bars report. It must rise. */
  IntUnaryOperator numbering(int window);

  /** Holds only what the positions from first to last need. They keep their numbers. */
  Windows keeping(int first, int last);

  /** All the content that is held. */
  Content held();

  /** About the memory that is held. */
  long bytes();

  /** Why a window has no diagram, with the dataset and the place; null if it has one. */
  default @Nullable String fault(int window) {
    return null;
  }

  /** The same for a bad row that none of the windows holds. */
  default @Nullable String strayFault() {
    return null;
  }

  /** How many rows of the input lie in a window, if its bounds are fixed and its rows are not. */
  default OptionalInt givenRows(int window) {
    return OptionalInt.empty();
  }

  /** Whether rows of a window may have been left out of this input. */
  default boolean mayLackRows(int window) {
    return false;
  }

  /** Whether this input proves a stored window wrong, given that it yields none of that index. */
  default boolean supersedes(int index) {
    return true;
  }
}
