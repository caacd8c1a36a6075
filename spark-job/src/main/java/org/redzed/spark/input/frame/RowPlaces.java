package org.redzed.spark.input.frame;

import static org.apache.spark.sql.functions.input_file_block_start;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.lit;

import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.input.Gathering;
import scala.Tuple2;

/**
 * Says where a table's rows come from. Spark reads large files first and splits them, so its
 * partitions are not in the files' order. A block is a run of rows from one part of one file, or
 * else one partition, and the blocks' names sort as the rows lie.
 *
 * @param table names the input where files do not
 * @param root the folder below which files are named; null to give their whole paths
 * @param dataset the id of all rows that no column names; null to go by their files
 */
@Internal
public record RowPlaces(String table, @Nullable String root, @Nullable String dataset)
    implements Serializable {
  /** The columns that {@link #select} puts first. */
  static final int COLUMNS = 2;

  /** The rows' file and the start of their part of it, and then the given columns. */
  static Dataset<Row> select(Dataset<Row> rows, List<Column> columns, boolean cached) {
    // A cached table knows its files only while the cache fills.
    if (!cached) {
      try {
        return select(rows, input_file_name(), input_file_block_start(), columns);
      } catch (Exception e) {
        // A join of two sources has no one file.
        if (!(e instanceof AnalysisException)) {
          throw e;
        }
      }
    }
    return select(rows, lit(""), lit(-1L), columns);
  }

  private static Dataset<Row> select(
      Dataset<Row> rows, Column file, Column start, List<Column> columns) {
    List<Column> all = new ArrayList<>(List.of(file, start));
    all.addAll(columns);
    return rows.select(all.toArray(Column[]::new));
  }

  static boolean areSame(Row a, Row b) {
    return a.getLong(1) == b.getLong(1) && a.getString(0).equals(b.getString(0));
  }

  /** The name of a row's block. Call it in the task that reads the row. */
  String name(Row row) {
    if (row.getString(0).isEmpty()) {
      return String.format(Locale.ROOT, "%s, partition %06d", table, TaskContext.getPartitionId());
    }
    long start = row.getLong(1);
    return start <= 0
        ? file(row)
        : String.format(Locale.ROOT, "%s%s%013d", file(row), Gathering.PART, start);
  }

  /** What names a row's dataset when no column does. */
  String owner(Row row) {
    if (dataset != null) {
      return dataset;
    }
    return root == null || row.getString(0).isEmpty() ? table : file(row);
  }

  /** For each block, how many rows its owner has before it. This takes a pass over the rows. */
  Map<String, Long> offsets(JavaRDD<Row> rows) {
    Map<String, Tuple2<String, Long>> sizes = new TreeMap<>();
    rows.mapPartitions(this::sizes).collect().forEach(block -> sizes.put(block._1(), block._2()));
    Map<String, Long> totals = new HashMap<>();
    Map<String, Long> offsets = new HashMap<>();
    sizes.forEach(
        (block, size) ->
            offsets.put(block, totals.merge(size._1(), size._2(), Long::sum) - size._2()));
    return offsets;
  }

  private Iterator<Tuple2<String, Tuple2<String, Long>>> sizes(Iterator<Row> rows) {
    List<Tuple2<String, Tuple2<String, Long>>> sizes = new ArrayList<>();
    Row first = null;
    long count = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      if (first != null && !areSame(first, row)) {
        sizes.add(new Tuple2<>(name(first), new Tuple2<>(owner(first), count)));
        count = 0;
      }
      first = count++ == 0 ? row : first;
    }
    if (first != null) {
      sizes.add(new Tuple2<>(name(first), new Tuple2<>(owner(first), count)));
    }
    return sizes.iterator();
  }

  private String file(Row row) {
    String path = decode(row.getString(0));
    return root != null && path.startsWith(root) ? path.substring(root.length()) : path;
  }

  // Spark's own sources give an escaped URI; others may give a plain path.
  private static String decode(String file) {
    try {
      return new Path(new Path(URI.create(file)).toString()).toString();
    } catch (IllegalArgumentException e) {
      return file;
    }
  }
}
