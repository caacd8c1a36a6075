package org.redzed.spark.table.lake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.FormatVersion;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.storage.JsonFiles;
import org.redzed.spark.table.storage.Storage;

/** The namespace of a catalog that holds an output, and which of its tables are ours. */
final class Namespace {
  /** A property of each of our tables: the run that made or last replaced it. */
  static final String WRITER = "redzed.writer";

  /** A property of {@code diagrams}. */
  static final String MANIFEST = "redzed.manifest";

  private final SparkSession spark;
  private final String output;
  private final String catalog;
  private final String sqlName;
  private final TableFormat format;

  /**
   * Throws {@link IllegalArgumentException} if the session has no such catalog.
   *
   * @param asked {@link TableFormat#PARQUET} for the catalog's own format, and null if any will do
   */
  Namespace(SparkSession spark, String output, @Nullable TableFormat asked) {
    List<String> parts = OutputName.parts(output);
    if (parts.isEmpty()) {
      throw new IllegalArgumentException(
          "%1$s names no namespace of a catalog; write table:CATALOG.NAMESPACE, or ./%1$s for a folder"
              .formatted(output));
    }
    this.spark = spark;
    this.output = output;
    this.catalog = parts.get(0);
    this.sqlName = parts.stream().map(part -> "`" + part + "`").collect(Collectors.joining("."));
    this.format = chooseFormat(asked);
  }

  /** For reading, which is the same in both formats. */
  static Namespace toRead(SparkSession spark, String output) {
    return new Namespace(spark, output, null);
  }

  TableFormat format() {
    return format;
  }

  LakeTable table(Object name) {
    String table = sqlName + "." + name;
    return format == TableFormat.DELTA
        ? DeltaLakeTable.named(spark, table)
        : IcebergLakeTable.named(spark, table);
  }

  /** A table's rows as they are now. */
  Dataset<Row> read(Object name) {
    String table = sqlName + "." + name;
    spark.catalog().refreshTable(table); // Iceberg's catalogs keep a table for 30 seconds
    return spark.table(table);
  }

  /** The properties of a table, if it exists. Refuses one that is not ours. */
  Optional<Map<String, String>> properties(Object name) {
    if (format != TableFormat.PARQUET) {
      table(name);
    } // names missing jars
    String table = sqlName + "." + name;
    if (!spark.catalog().tableExists(table)) {
      return Optional.empty();
    }
    Map<String, String> properties = LakeTable.properties(spark, table);
    if (!properties.containsKey(WRITER)) {
      throw new IllegalArgumentException(
          "%s has a table %s that RedZeD did not make; choose another namespace"
              .formatted(this, name));
    }
    return Optional.of(properties);
  }

  /** Refuses a newer format. */
  Manifest manifestIn(Map<String, String> properties) {
    String text = properties.getOrDefault(MANIFEST, "");
    String place = "the property %s of diagrams in %s".formatted(MANIFEST, this);
    JsonFiles.fromText(text, FormatVersion.class, place).check(this);
    return JsonFiles.fromText(text, Manifest.class, place);
  }

  /** Asks first, since a user who may make tables often may not make namespaces. */
  void createIfMissing() {
    if (!spark.catalog().databaseExists(sqlName)) {
      spark.sql("CREATE NAMESPACE IF NOT EXISTS " + sqlName);
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (setting(".type").equals("hadoop") || setting(".catalog-impl").endsWith(".HadoopCatalog")) {
      Path warehouse = new Path(setting(".warehouse"));
      Storage storage = new Storage(warehouse, spark.sparkContext().hadoopConfiguration());
      IcebergLakeTable.hadoopCatalogWarning(storage.qualify(warehouse)).ifPresent(warnings::add);
    }
    if (catalog.equals(OutputName.SESSION_CATALOG)
        && setting("").endsWith(".DeltaCatalog")
        && !spark.conf().get("spark.sql.catalogImplementation").equals("hive")) {
      warnings.add(
          "this session's catalog is in memory, and forgets its tables when Spark stops; for a"
              + " metastore, pass --conf spark.sql.catalogImplementation=hive");
    }
    return warnings;
  }

  OutputBusyException busy() {
    return new OutputBusyException(
        "another writer changed the tables in %s, so this run stops; all that it had saved is kept"
            .formatted(this));
  }

  @Override
  public String toString() {
    return output;
  }

  private TableFormat chooseFormat(@Nullable TableFormat asked) {
    String catalogClass = setting("");
    if (catalogClass.isEmpty() || catalogClass.equals("builtin")) {
      throw new IllegalArgumentException(
          "%s needs a Delta or Iceberg catalog named %s; set spark.sql.catalog.%2$s as docs/catalogs.md shows"
              .formatted(this, catalog));
    }
    TableFormat own = TableFormat.ofCatalog(catalogClass).orElse(asked);
    if (own == null || asked == null) {
      return Objects.requireNonNullElse(own, TableFormat.PARQUET);
    }
    if (own == TableFormat.PARQUET) {
      throw new IllegalArgumentException(
          "the class of the catalog %s does not show its format; give --table-format delta or iceberg"
              .formatted(catalog));
    } else if (asked != TableFormat.PARQUET && asked != own) {
      throw new IllegalArgumentException(
          "the catalog %s holds %s tables, not %s; leave --table-format out"
              .formatted(catalog, own, asked));
    }
    return own;
  }

  private String setting(String suffix) {
    return Objects.requireNonNullElse(
        spark.conf().get("spark.sql.catalog." + catalog + suffix, null), "");
  }
}
