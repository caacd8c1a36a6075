package org.redzed.spark.table;

import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.table.Commit.TableWrite;
import scala.Console;

/** Delta Lake tables, addressed by path. */
final class DeltaTables extends LakeTables {
  private static final String EXTENSION = "io.delta.sql.DeltaSparkSessionExtension";

  // A field in a schema's JSON whose name Delta takes only with column mapping.
  private static final Pattern ODD_NAME = Pattern.compile("\"name\":\"[^\"]*([ ,;{}()=]|\\\\[nt])");

  DeltaTables(SparkSession spark, OutputFolder folder) {
    super(spark, folder, TableFormat.DELTA);
    libraryClass(EXTENSION);
    if (spark.conf().get("spark.sql.catalog.spark_catalog", "builtin").equals("builtin")) {
      throw new IllegalArgumentException(
          "delta tables need a session that was started with "
              + TableFormat.DELTA.sparkSettings().entrySet().stream()
                  .map(setting -> "--conf " + setting)
                  .sorted()
                  .collect(Collectors.joining(" ")));
    }
  }

  @Override
  public Dataset<Row> read(Table table) {
    return spark.read().format("delta").load(path(table));
  }

  @Override
  String name(Table table) {
    return "delta.`" + path(table).replace("`", "``") + "`";
  }

  /** Delta records the transaction's id, skips a repeat of it, and fails a concurrent one. */
  @Override
  void append(TableWrite write, boolean isReplay) {
    writer(staged(write.rows()))
        .mode(SaveMode.Append)
        .option("txnAppId", new Path(write.rows().get(0)).getName())
        .option("txnVersion", 0)
        .save(path(write.table()));
  }

  @Override
  void overwrite(Table table, Dataset<Row> rows) {
    Map<String, String> properties = propertiesFor(rows);
    // A writer's options become properties only of a table that it creates.
    if (!properties.isEmpty() && exists(table)) {
      String pairs =
          properties.entrySet().stream()
              .map(property -> "'%s' = '%s'".formatted(property.getKey(), property.getValue()))
              .collect(Collectors.joining(", "));
      spark.sql("ALTER TABLE %s SET TBLPROPERTIES (%s)".formatted(name(table), pairs));
    }
    writer(rows).mode(SaveMode.Overwrite).option("overwriteSchema", true).save(path(table));
  }

  @Override
  void maintain(Table table) {
    spark.sql("OPTIMIZE " + name(table));
    // VACUUM lists with this many tasks, and Spark's default is ten thousand.
    String listers = String.valueOf(spark.sparkContext().defaultParallelism());
    SessionSettings.call(
        spark,
        Map.of("spark.sql.sources.parallelPartitionDiscovery.parallelism", listers),
        // It also prints to standard output, which is for results.
        () ->
            Console.withOut(
                OutputStream.nullOutputStream(), () -> spark.sql("VACUUM " + name(table))));
  }

  private static DataFrameWriter<Row> writer(Dataset<Row> rows) {
    return rows.write().format("delta").options(propertiesFor(rows));
  }

  /** The table features that the labels need. Each rules out some older readers. */
  private static Map<String, String> propertiesFor(Dataset<Row> rows) {
    String schema = rows.schema().json();
    Map<String, String> properties = new TreeMap<>();
    if (ODD_NAME.matcher(schema).find()) {
      properties.put("delta.columnMapping.mode", "name");
      properties.put("delta.minReaderVersion", "2");
      properties.put("delta.minWriterVersion", "5");
    }
    if (schema.contains("\"timestamp_ntz\"")) {
      properties.put("delta.feature.timestampNtz", "supported");
    }
    return properties;
  }

  private boolean exists(Table table) {
    return folder.storage().list(new Path(table.in(folder.root()), "_delta_log")).stream()
        .anyMatch(entry -> entry.getPath().getName().matches("\\d+\\.json"));
  }

  private String path(Table table) {
    return table.in(folder.root()).toString();
  }
}
