package org.redzed.spark.table.lake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.CreateTableWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.TableLog;
import org.redzed.spark.table.TableSettings;
import org.redzed.spark.table.storage.Storage;

/** An Iceberg table, in the user's catalog or in a Hadoop catalog of our own. */
@Internal
public final class IcebergLakeTable extends LakeTable {
  private static final String CATALOG_CLASS = "org.apache.iceberg.spark.SparkCatalog";

  private static final String CATALOG_SETTING = "spark.sql.catalog.";
  private static final String HIVE_CLASS = "org/apache/hadoop/hive/metastore/api/Table.class";
  // Their rename is atomic and refuses a name that is taken, which a Hadoop catalog relies on.
  private static final Set<String> SAFE_RENAMES = Set.of("file", "hdfs", "viewfs", "webhdfs");

  // A commit's draft, which a Hadoop catalog renames to the table's next version.
  private static final Pattern DRAFT = Pattern.compile("[-\\p{XDigit}]{36}\\..*metadata\\.json");

  // For a new table. Its owner may change them.
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "write.metadata.delete-after-commit.enabled", "true",
          "write.parquet.row-group-size-bytes", String.valueOf(TableSettings.ROW_GROUP_BYTES),
          "write.parquet.row-group-check-min-record-count", "4");

  private final @Nullable Path folder;

  private IcebergLakeTable(SparkSession spark, String name, @Nullable Path folder) {
    super(spark, name);
    this.folder = folder;
    libraryClass(TableFormat.ICEBERG, CATALOG_CLASS);
  }

  static IcebergLakeTable named(SparkSession spark, String name) {
    return new IcebergLakeTable(spark, name, null);
  }

  static IcebergLakeTable inFolder(SparkSession spark, Path folder, @Nullable Path claim) {
    String warehouse = folder.getParent().toString();
    // A session keeps a catalog as first configured, so each folder and claim has one of its own.
    UUID id = UUID.nameUUIDFromBytes((warehouse + claim).getBytes(UTF_8));
    String catalog = "redzed_" + id.toString().replace("-", "");
    IcebergLakeTable table = new IcebergLakeTable(spark, catalog + "." + folder.getName(), folder);
    String setting = CATALOG_SETTING + catalog;
    addHadoopCatalog(spark, setting, warehouse);
    if (claim != null) {
      spark.conf().set(setting + ".lock-impl", IcebergFence.class.getName());
      spark.conf().set(setting + "." + IcebergFence.CLAIM, claim.toString());
    }
    return table;
  }

  /**
   * Lets Spark's source {@code iceberg} read a folder. It does that through a catalog of its own,
   * which by default cannot start without Hive's classes.
   */
  public static void allowReadingByPath(SparkSession spark, String folder) {
    String setting = CATALOG_SETTING + "default_iceberg";
    // The source may have written its default into the session already.
    boolean isDefault =
        spark.conf().get(setting, null) == null
            || "hive".equals(spark.conf().get(setting + ".type", null));
    if (isDefault
        && Thread.currentThread().getContextClassLoader().getResource(HIVE_CLASS) == null) {
      addHadoopCatalog(spark, setting, folder);
    }
  }

  private static void addHadoopCatalog(SparkSession spark, String setting, String warehouse) {
    spark.conf().set(setting, CATALOG_CLASS);
    spark.conf().set(setting + ".type", "hadoop");
    spark.conf().set(setting + ".warehouse", warehouse);
    spark.conf().set(setting + ".cache-enabled", false);
  }

  /** The warning for a Hadoop catalog in a warehouse, if it is not safe there. */
  public static Optional<String> hadoopCatalogWarning(Path warehouse) {
    String scheme = warehouse.toUri().getScheme();
    return scheme == null || SAFE_RENAMES.contains(scheme)
        ? Optional.empty()
        : Optional.of(
            ("the Iceberg tables in %s are in a Hadoop catalog, where an object store lets two writers"
                    + " lose each other's commits; use a JDBC or REST catalog, with --output table:CATALOG.NAMESPACE")
                .formatted(warehouse));
  }

  @Override
  public Revision revision() {
    return library().revision();
  }

  @Override
  Dataset<Row> read(Revision revision) {
    return spark.sql("SELECT * FROM %s VERSION AS OF %d".formatted(name, revision.number()));
  }

  /** Iceberg's append has no id by which to skip a repeat, so a replay merges instead. */
  @Override
  public void appendOnce(
      Dataset<Row> rows, List<String> partitions, List<String> key, String id, boolean isReplay) {
    if (!exists()) {
      if (!create(rows, partitions, Map.of())) {
        throw new OutputBusyException("another process is making the table " + folder);
      }
    } else if (isReplay) {
      merge(rows, rows, key);
    } else {
      append(rows, partitions);
    }
  }

  @Override
  public void replace(Dataset<Row> rows, List<String> partitions, Map<String, String> properties) {
    (exists()
            ? writer(rows, TableFormat.ICEBERG, partitions, properties)
            : creator(rows, partitions, properties))
        .createOrReplace();
  }

  @Override
  CreateTableWriter<Row> creator(
      Dataset<Row> rows, List<String> partitions, Map<String, String> properties) {
    Map<String, String> all = new HashMap<>(PROPERTIES);
    all.putAll(properties);
    return writer(rows, TableFormat.ICEBERG, partitions, all);
  }

  /** A dead run's draft may have passed the {@link IcebergFence}. */
  @Override
  public void discardDrafts() {
    if (folder != null) {
      Storage storage = new Storage(folder, spark.sparkContext().hadoopConfiguration());
      storage.list(new Path(folder, TableLog.ICEBERG.marker())).stream()
          .map(FileStatus::getPath)
          .filter(file -> DRAFT.matcher(file.getName()).matches())
          .forEach(storage::delete);
    }
  }

  /**
   * Iceberg checks no append for conflicts, so the write goes to a branch that then becomes main.
   */
  @Override
  Optional<Revision> commitAfter(Revision base, String note, Consumer<LakeTable> write) {
    return library()
        .commitAfter(base, note, branch -> write.accept(named(spark, name + ".branch_" + branch)));
  }

  @Override
  void maintain() {
    library().maintain();
  }

  private IcebergLibrary library() {
    return new IcebergLibrary(spark, name);
  }
}
