package org.redzed.spark.input;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * Where the input is.
 *
 * @param paths files, folders, globs and Hadoop URIs, or the names of catalog tables
 * @param rows a caller's DataFrame, in place of paths
 * @param idRoot the folder below which files are named; null for the deepest that holds them all
 * @param source the NAME of {@code --format spark:NAME}
 * @param readOptions for Spark's reader
 * @param where a SQL condition that rows must meet
 * @param dataset the id of the one dataset that all rows of a table form
 */
@Internal
public record InputRequest(
    List<String> paths,
    @Nullable Dataset<Row> rows,
    @Nullable String idRoot,
    @Nullable String source,
    Map<String, String> readOptions,
    @Nullable String where,
    @Nullable String dataset) {
  /** Names a DataFrame, and is its id if it is one dataset. */
  public static final String DATA_FRAME = "data";

  public InputRequest withRows(@Nullable Dataset<Row> frame) {
    return new InputRequest(paths, frame, idRoot, source, readOptions, where, dataset);
  }

  /** Names the input in messages. */
  public String name() {
    return rows != null ? DATA_FRAME : String.join(", ", paths);
  }
}
