package org.redzed.spark.table;

import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/**
 * Segments that are written but not yet part of a table.
 *
 * @param counts their diagrams by status
 */
record Segments(Path folder, List<String> names, Map<String, Long> counts) {
  List<Path> files(Table table) {
    return names.stream().map(name -> new Path(table.in(folder), name)).toList();
  }
}
