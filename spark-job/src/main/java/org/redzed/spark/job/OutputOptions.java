package org.redzed.spark.job;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.SettingsException;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.TableFormat;
import picocli.CommandLine.Option;

/** The options that say where and how a run stores its tables. */
final class OutputOptions {
  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description =
          "The folder of the tables diagrams, bars and runs, or table:CATALOG.NAMESPACE to keep"
              + " them in a catalog.")
  private String output = "";

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "update (default) computes what is new or changed; overwrite starts afresh.")
  private OutputMode mode = OutputMode.UPDATE;

  @Option(
      names = "--table-format",
      paramLabel = "FORMAT",
      description = "parquet (default), delta or iceberg. A catalog's default is its own format.")
  private @Nullable TableFormat format;

  @Option(
      names = "--partition-by",
      paramLabel = "NAME",
      split = ",",
      description =
          "Partition diagrams and bars by columns of --id or --keep, or by window_date, the day"
              + " on which a window starts. An update without it keeps the stored partitions.")
  private List<String> partitionBy = new ArrayList<>();

  String output() {
    if (output.isEmpty()) {
      throw new SettingsException("--output is empty; give a folder");
    }
    return output;
  }

  OutputMode mode() {
    return mode;
  }

  /** For a catalog, {@link TableFormat#PARQUET} stands for the catalog's own format. */
  TableFormat format() {
    if (format == TableFormat.PARQUET && OutputName.isCatalog(output)) {
      throw new SettingsException(
          "tables in a catalog are delta or iceberg, not parquet; leave --table-format out, or give --output a folder");
    }
    return format == null ? TableFormat.PARQUET : format;
  }

  List<String> partitionBy() {
    return List.copyOf(partitionBy);
  }
}
