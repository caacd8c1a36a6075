package org.redzed.dataset;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Status;
import org.redzed.value.Fingerprint;

/** Why a dataset as a whole has no diagrams. It is a class, as Kryo cannot write records. */
@Internal
public final class Failure implements Serializable {
  private static final long serialVersionUID = 1;

  /** What a failure shows about the rows that stored diagrams were made from. */
  public enum Evidence {
    /** Nothing: its rows could not all be seen. */
    NONE,
    /** Some row is bad, and the others may be as they were. */
    BAD_ROW,
    /** All its rows were read, and they are too few. */
    ALL_ROWS
  }

  final Status status;
  final String message;
  final Evidence evidence;
  final @Nullable String[] labels;
  final String hash;

  /** The identity changes when the cause does. */
  Failure(
      Status status,
      String message,
      Evidence evidence,
      @Nullable String[] labels,
      String identity) {
    this.status = status;
    this.message = message;
    this.evidence = evidence;
    this.labels = labels;
    this.hash = hashOf(status, identity);
  }

  static String hashOf(Status status, String identity) {
    return new Fingerprint().add(status.label()).add(identity).toHex();
  }
}
