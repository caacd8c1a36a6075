package org.redzed.spark.table.folder;

import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.redzed.spark.table.schema.Table;

/**
 * Files of {@code diagrams} and {@code bars} that are written but not yet part of a table. The two
 * files with one name hold the same diagrams, so the tables are replaced and merged together.
 *
 * @param names paths from a table's folder
 * @param counts their diagrams by status
 */
record FilePairs(Path folder, List<String> names, Map<String, Long> counts) {
  List<Path> files(Table table) {
    return names.stream().map(name -> new Path(table.in(folder), name)).toList();
  }
}
