package org.redzed.spark.table.lake;

import java.io.OutputStream;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.CreateTableWriter;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.TableLog;
import org.redzed.spark.table.schema.Partitioning;
import org.redzed.spark.table.storage.Storage;
import scala.Console;

/** A Delta Lake table, by path or by name. */
final class DeltaLakeTable extends LakeTable {
  private static final String EXTENSION = "io.delta.sql.DeltaSparkSessionExtension";
  private static final String SETTING = "spark.databricks.delta.";
  private static final String NOTE_PREFIX = "redzed ";
  private static final int HISTORY_SEARCHED = 100;
  private static final Pattern KEEPS_ROWS =
      Pattern.compile("OPTIMIZE|VACUUM.*|(UN)?SET TBLPROPERTIES|UPGRADE PROTOCOL|COMPUTE STATS");

  // A field in a schema's JSON whose name Delta takes only with column mapping.
  private static final Pattern ODD_NAME = Pattern.compile("\"name\":\"[^\"]*([ ,;{}()=]|\\\\[nt])");

  // Delta sets these itself, and refuses most from a writer.
  private static final Pattern OWN_PROPERTY =
      Pattern.compile(
          "delta\\.(min\\w+Version|columnMapping\\.maxColumnId|feature\\..*)|(?!delta\\.).*");

  private final @Nullable Path folder;

  private DeltaLakeTable(SparkSession spark, String name, @Nullable Path folder) {
    super(spark, name);
    this.folder = folder;
    libraryClass(TableFormat.DELTA, EXTENSION);
    if (spark.conf().get("spark.sql.catalog.spark_catalog", "builtin").equals("builtin")) {
      throw new IllegalArgumentException(
          "delta tables need a session that was started with "
              + TableFormat.DELTA.sparkSettings().entrySet().stream()
                  .map(setting -> "--conf " + setting)
                  .sorted()
                  .collect(Collectors.joining(" ")));
    }
  }

  static DeltaLakeTable inFolder(SparkSession spark, Path folder) {
    return new DeltaLakeTable(
        spark, "delta.`" + folder.toString().replace("`", "``") + "`", folder);
  }

  static DeltaLakeTable named(SparkSession spark, String name) {
    return new DeltaLakeTable(spark, name, null);
  }

  @Override
  public Dataset<Row> read() {
    return folder == null ? super.read() : spark.read().format("delta").load(folder.toString());
  }

  @Override
  Dataset<Row> read(Revision revision) {
    return spark.sql("SELECT * FROM %s VERSION AS OF %d".formatted(name, revision.number()));
  }

  @Override
  public Revision revision() {
    List<Row> history = history(1);
    if (keepsRows(history.get(0))) {
      history = history(HISTORY_SEARCHED);
    }
    Row commit = history.stream().filter(row -> !keepsRows(row)).findFirst().orElse(history.get(0));
    String note = String.valueOf(commit.getString(3));
    boolean isOurs = note.matches(NOTE_PREFIX + "\\S+ \\S+");
    return new Revision(
        commit.getLong(0),
        commit.getLong(0)
            + "@"
            + (isOurs ? note.substring(note.lastIndexOf(' ') + 1) : commit.getLong(1)),
        isOurs ? note.substring(NOTE_PREFIX.length(), note.lastIndexOf(' ')) : "");
  }

  /** Delta records the transaction's id, skips a repeat of it, and fails a concurrent one. */
  @Override
  public void appendOnce(
      Dataset<Row> rows, List<String> partitions, List<String> key, String id, boolean isReplay) {
    DataFrameWriter<Row> writer =
        writer(rows, partitions)
            .mode(SaveMode.Append)
            .option("txnAppId", id)
            .option("txnVersion", 0);
    writer.save(String.valueOf(folder));
  }

  @Override
  void append(Dataset<Row> rows, List<String> partitions) {
    super.append(Partitioning.gather(rows, partitions), partitions);
  }

  @Override
  CreateTableWriter<Row> creator(
      Dataset<Row> rows, List<String> partitions, Map<String, String> properties) {
    Map<String, String> all = new TreeMap<>(properties);
    all.putAll(featuresFor(rows));
    return writer(Partitioning.gather(rows, partitions), TableFormat.DELTA, partitions, all);
  }

  @Override
  public void replace(Dataset<Row> rows, List<String> partitions, Map<String, String> properties) {
    if (folder == null) {
      replaceByName(rows, partitions, properties);
    } else {
      replaceByPath(rows, partitions, folder);
    }
  }

  /**
   * All runs write under one application id, and number a transaction after the revision that they
   * know. Delta fails the later of two that overlap, and skips one whose number has been used.
   */
  @Override
  Optional<Revision> commitAfter(Revision base, String note, Consumer<LakeTable> write) {
    if (!revision().equals(base)) {
      return Optional.empty();
    }
    String attempt = UUID.randomUUID().toString();
    Map<String, String> settings = new HashMap<>(transactionAfter(base));
    settings.put(SETTING + "commitInfo.userMetadata", NOTE_PREFIX + note + " " + attempt);
    settings.put(SETTING + "skipRecordingEmptyCommits", "false");
    try {
      SessionSettings.run(spark, settings, () -> write.accept(this));
    } catch (ConcurrentModificationException e) {
      return Optional.empty();
    }
    return Optional.of(revision()).filter(revision -> revision.stamp().endsWith(attempt));
  }

  @Override
  void maintain() {
    spark.sql("OPTIMIZE " + name);
    // VACUUM lists with this many tasks, and Spark's default is ten thousand.
    String listers = String.valueOf(spark.sparkContext().defaultParallelism());
    SessionSettings.call(
        spark,
        Map.of("spark.sql.sources.parallelPartitionDiscovery.parallelism", listers),
        // It also prints to standard output, which is for results.
        () -> Console.withOut(OutputStream.nullOutputStream(), () -> spark.sql("VACUUM " + name)));
  }

  private void replaceByName(
      Dataset<Row> rows, List<String> partitions, Map<String, String> properties) {
    Map<String, String> all = new TreeMap<>();
    Map<String, String> transaction = Map.of();
    if (exists()) {
      all.putAll(properties());
      all.keySet().removeIf(key -> OWN_PROPERTY.matcher(key).matches());
      transaction = transactionAfter(revision());
    }
    all.putAll(properties);
    SessionSettings.run(spark, transaction, () -> creator(rows, partitions, all).createOrReplace());
  }

  private void replaceByPath(Dataset<Row> rows, List<String> partitions, Path path) {
    Map<String, String> features = featuresFor(rows);
    Storage storage = new Storage(path, spark.sparkContext().hadoopConfiguration());
    // A writer's options become properties only of a table that it creates.
    if (!features.isEmpty()
        && storage.list(new Path(path, TableLog.DELTA.marker())).stream()
            .anyMatch(entry -> entry.getPath().getName().matches("\\d+\\.json"))) {
      String pairs =
          features.entrySet().stream()
              .map(property -> "'%s' = '%s'".formatted(property.getKey(), property.getValue()))
              .collect(Collectors.joining(", "));
      spark.sql("ALTER TABLE %s SET TBLPROPERTIES (%s)".formatted(name, pairs));
    }
    writer(rows, partitions)
        .mode(SaveMode.Overwrite)
        .option("overwriteSchema", true)
        .option("partitionOverwriteMode", "static")
        .save(path.toString());
  }

  private List<Row> history(int commits) {
    return spark
        .sql("DESCRIBE HISTORY %s LIMIT %d".formatted(name, commits))
        .selectExpr("version", "unix_seconds(timestamp)", "operation", "userMetadata")
        .collectAsList();
  }

  private static boolean keepsRows(Row commit) {
    return KEEPS_ROWS.matcher(commit.getString(2)).matches();
  }

  private static Map<String, String> transactionAfter(Revision base) {
    return Map.of(
        SETTING + "write.txnAppId",
        "redzed",
        SETTING + "write.txnVersion",
        String.valueOf(base.number() + 1));
  }

  private static DataFrameWriter<Row> writer(Dataset<Row> rows, List<String> partitions) {
    DataFrameWriter<Row> writer =
        Partitioning.gather(rows, partitions).write().format("delta").options(featuresFor(rows));
    return partitions.isEmpty() ? writer : writer.partitionBy(partitions.toArray(String[]::new));
  }

  /** The table features that the labels need. Each rules out some older readers. */
  private static Map<String, String> featuresFor(Dataset<Row> rows) {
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
}
