package org.redzed.spark.table;

import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;

/** The three tables of an output. */
enum Table {
  DIAGRAMS,
  BARS,
  RUNS;

  Path in(Path root) {
    return new Path(root, toString());
  }

  /** The columns by which an update replaces rows. */
  List<String> key() {
    return this == RUNS ? List.of("run_id") : List.of(TableSchema.KEY.fieldNames());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
