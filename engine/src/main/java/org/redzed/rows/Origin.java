package org.redzed.rows;

import java.io.Serializable;
import org.redzed.core.Internal;
import org.redzed.settings.Kind;

/** Where the rows of a fragment come from, and what they stand for. */
@Internal
public final class Origin implements Serializable {
  private static final long serialVersionUID = 1;

  /** The start of a dataset whose rows may come from anywhere. */
  public static final long GROUPED = Long.MIN_VALUE;

  final String datasetId;
  public final String source;

  /** What positions count, such as "line". */
  final String unit;

  /** The position at which a whole dataset starts in its source, or {@link #GROUPED}. */
  public final long start;

  public final Kind kind;

  /** Whether the rows of a complex are the columns of a boundary matrix. */
  public final boolean boundaries;

  Origin(String datasetId, String source, String unit, long start, Kind kind, boolean boundaries) {
    this.datasetId = datasetId;
    this.source = source;
    this.unit = unit;
    this.start = start;
    this.kind = kind;
    this.boundaries = boundaries;
  }

  /** Names the dataset and, unless it is negative, a position in its source. */
  String place(long position) {
    boolean namedBySource = datasetId.equals(source) || datasetId.startsWith(source + "#");
    String name = namedBySource ? datasetId : datasetId + " in " + source;
    return position < 0 ? name : name + ", " + unit + " " + position;
  }
}
