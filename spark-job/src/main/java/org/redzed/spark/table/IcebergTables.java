package org.redzed.spark.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.InvocationTargetException;
import java.util.UUID;
import org.apache.spark.sql.CreateTableWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.analysis.TableAlreadyExistsException;
import org.redzed.spark.table.Commit.TableWrite;

/** Iceberg tables in a Hadoop catalog whose warehouse is the output folder. */
final class IcebergTables extends LakeTables {
  private static final String CATALOG_CLASS = "org.apache.iceberg.spark.SparkCatalog";

  private final String catalog;

  IcebergTables(SparkSession spark, OutputFolder folder) {
    super(spark, folder, TableFormat.ICEBERG);
    libraryClass(CATALOG_CLASS);
    String warehouse = folder.root().toString();
    // A session keeps a catalog as first configured, so each folder has one of its own.
    this.catalog =
        "redzed_" + UUID.nameUUIDFromBytes(warehouse.getBytes(UTF_8)).toString().replace("-", "");
    String setting = "spark.sql.catalog." + catalog;
    spark.conf().set(setting, CATALOG_CLASS);
    spark.conf().set(setting + ".type", "hadoop");
    spark.conf().set(setting + ".warehouse", warehouse);
    spark.conf().set(setting + ".cache-enabled", false);
  }

  @Override
  public Dataset<Row> read(Table table) {
    return spark.table(name(table));
  }

  @Override
  String name(Table table) {
    return catalog + "." + table;
  }

  /** Iceberg's append has no id and conflicts with nothing; a merge can be repeated safely. */
  @Override
  void append(TableWrite write, String id) {
    if (spark.catalog().tableExists(name(write.table()))) {
      merge(write);
      return;
    }
    try {
      writer(write.table(), staged(write.rows())).create();
    } catch (TableAlreadyExistsException e) {
      throw new OutputBusyException("another run has just made the tables in " + folder);
    }
  }

  @Override
  void overwrite(Table table, Dataset<Row> rows) {
    writer(table, rows).createOrReplace();
  }

  /** Through Iceberg's actions, since on Spark 3 its procedures need a session extension. */
  @Override
  void maintain(Table table) {
    try {
      Object loaded =
          libraryClass("org.apache.iceberg.spark.Spark3Util")
              .getMethod("loadIcebergTable", SparkSession.class, String.class)
              .invoke(null, spark, name(table));
      Class<?> factory = libraryClass("org.apache.iceberg.spark.actions.SparkActions");
      Object actions = factory.getMethod("get", SparkSession.class).invoke(null, spark);
      for (String name : new String[] {"rewriteDataFiles", "expireSnapshots"}) {
        Object action =
            factory
                .getMethod(name, libraryClass("org.apache.iceberg.Table"))
                .invoke(actions, loaded);
        libraryClass("org.apache.iceberg.actions.Action").getMethod("execute").invoke(action);
      }
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new IllegalStateException(
          "cannot compact %s of %s: %s".formatted(table, folder, cause), cause);
    }
  }

  private CreateTableWriter<Row> writer(Table table, Dataset<Row> rows) {
    return rows.writeTo(name(table))
        .using("iceberg")
        .tableProperty("write.metadata.delete-after-commit.enabled", "true");
  }
}
