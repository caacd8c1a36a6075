package org.redzed.spark.table.schema;

import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.redzed.core.Internal;

/** The three tables of an output. */
@Internal
public enum Table {
  DIAGRAMS,
  BARS,
  RUNS;

  public Path in(Path root) {
    return new Path(root, toString());
  }

  /** The columns by which an update replaces rows. */
  public List<String> key() {
    return this == RUNS ? List.of("run_id") : List.of(TableSchema.KEY.fieldNames());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
