package org.redzed.spark.table;

import java.util.List;
import java.util.Map;
import org.redzed.core.Internal;
import org.redzed.spark.table.schema.Partitioning;
import org.redzed.spark.table.schema.TableSchema;

/**
 * What a run asks of its output.
 *
 * @param folder a local path, a Hadoop URI, or {@code table:CATALOG.NAMESPACE}
 * @param format for a catalog, {@link TableFormat#PARQUET} stands for the catalog's own
 * @param settings those that change results, by option name without dashes, with {@code id-root}
 *     where files name the datasets; an update needs them to equal the stored ones
 * @param details recorded in {@code runs.settings} too, but free to change: limits, inputs, kernel
 * @param partitionBy labels or {@link Partitioning#WINDOW_DATE}; with none, an update keeps the
 *     stored partitions
 */
@Internal
public record OutputRequest(
    String folder,
    TableFormat format,
    OutputMode mode,
    TableSchema schema,
    Map<String, String> settings,
    Map<String, String> details,
    String programVersion,
    List<String> partitionBy) {
  public OutputRequest(
      String folder,
      TableFormat format,
      OutputMode mode,
      TableSchema schema,
      Map<String, String> settings,
      Map<String, String> details,
      String programVersion) {
    this(folder, format, mode, schema, settings, details, programVersion, List.of());
  }
}
