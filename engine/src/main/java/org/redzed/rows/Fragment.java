package org.redzed.rows;

import java.io.Serializable;
import java.util.Arrays;
import org.redzed.core.Internal;

/** Some rows of one dataset, or the reason why it failed. A {@link FragmentWriter} makes them. */
@Internal
public final class Fragment implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long BYTES_PER_FAULT = 200;
  static final long BYTES_PER_NAME = 80;

  public final Origin origin;

  /** Counts a writer's fragments, and so orders rows that share a position. */
  public final int sequence;

  /** Row after row. */
  public final double[] values;

  public final RowTags tags;
  public final String[] warnings;

  /** What was left out on the file's own word; unlike a warning, it holds no doubt. */
  public final String[] notes;

  public final Status status;
  public final String message;

  /** The position of the first row, or of the failure. */
  public final long firstPosition;

  final RowTags[] tieBreakers;
  final double[] shape;
  final String[] vertexNames;

  /** The ascending rows that stand in for bad ones, and what was wrong with each. */
  final int[] badRows;

  final String[] faults;

  private final int rowCount;
  // Empty when all rows have one length, and when positions rise by one.
  private final int[] ends;
  private final long[] positions;

  Fragment(RowBuffer rows, int sequence) {
    this.origin = rows.origin;
    this.sequence = sequence;
    this.values = rows.values.toDoubleArray();
    this.tags = rows.tags.build();
    this.warnings = rows.warnings.toArray(String[]::new);
    this.tieBreakers =
        rows.tieBreakers.stream().map(RowTags.Builder::build).toArray(RowTags[]::new);
    this.shape = rows.shape;
    this.notes = rows.notes.toArray(String[]::new);
    this.vertexNames = rows.vertexNames.keySet().toArray(String[]::new);
    this.badRows = rows.badRows.toIntArray();
    this.faults = rows.faults.toArray(String[]::new);
    this.status = rows.status;
    this.message = rows.message;
    this.firstPosition = rows.firstPosition;
    this.rowCount = rows.ends.size();
    this.ends = rows.ragged ? rows.ends.toIntArray() : new int[0];
    this.positions = rows.scattered ? rows.positions.toLongArray() : new long[0];
  }

  public String datasetId() {
    return origin.datasetId;
  }

  public int rowCount() {
    return rowCount;
  }

  /** About the memory that its rows hold. */
  public long bytes() {
    return 8L * values.length
        + 4L * ends.length
        + 8L * positions.length
        + tags.bytes()
        + BYTES_PER_NAME * vertexNames.length
        + Arrays.stream(tieBreakers).mapToLong(RowTags::bytes).sum()
        + BYTES_PER_FAULT * faults.length;
  }

  /** Where a row's values start; it also takes the row after the last. */
  int start(int row) {
    if (row == 0) {
      return 0;
    }
    return ends.length == 0 ? row * (values.length / rowCount) : ends[row - 1];
  }

  /** Whether no row's position lies before that of the row above. */
  boolean ascends() {
    for (int row = 1; row < positions.length; row++) {
      if (positions[row - 1] > positions[row]) {
        return false;
      }
    }
    return true;
  }

  long position(int row) {
    return positions.length == 0 ? firstPosition + row : positions[row];
  }
}
