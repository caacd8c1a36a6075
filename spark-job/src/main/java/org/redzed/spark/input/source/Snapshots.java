package org.redzed.spark.input.source;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.SubqueryAlias;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.jspecify.annotations.Nullable;

/** Names the snapshot of a Delta or Iceberg table. */
final class Snapshots {
  private static final String ICEBERG_SNAPSHOT = "current-snapshot-id";

  private Snapshots() {}

  /** Empty for anything else, a view included. A later scan sees this snapshot or a newer one. */
  static String of(Dataset<Row> rows) {
    LogicalPlan plan = rows.queryExecution().analyzed();
    boolean branched = rows.sparkSession().conf().getOption("spark.wap.branch").isDefined();
    while (plan instanceof SubqueryAlias alias) {
      plan = alias.child();
    }
    String snapshot = null;
    if (plan instanceof DataSourceV2Relation relation && !branched) {
      Table table = relation.table();
      boolean iceberg =
          table.getClass().getName().equals("org.apache.iceberg.spark.source.SparkTable");
      snapshot = iceberg ? icebergSnapshot(table) : null;
    } else if (plan instanceof LogicalRelation relation
        && relation.relation() instanceof HadoopFsRelation files) {
      snapshot = deltaVersion(files.location());
    }
    return snapshot == null ? "" : snapshot + " " + rows.schema().json();
  }

  /** A table that is opened at a branch or a tag still reports the snapshot of its main branch. */
  private static @Nullable String icebergSnapshot(Table table) {
    try {
      if (call(table, "branch") != null) {
        return null;
      }
      // From Spark 4.1 on, every table is pinned to a snapshot when it is opened.
      Object pinned = call(table, "snapshotId");
      return pinned != null ? pinned.toString() : table.properties().get(ICEBERG_SNAPSHOT);
    } catch (ReflectiveOperationException otherRelease) {
      return null;
    }
  }

  // The formats' jars are not always on the class path. Delta's metadata holds the table's id.
  private static @Nullable String deltaVersion(FileIndex index) {
    try {
      return index.getClass().getName().endsWith(".delta.files.TahoeLogFileIndex")
          ? call(index, "version") + " " + call(index, "metadata")
          : null;
    } catch (ReflectiveOperationException otherRelease) {
      return null;
    }
  }

  private static @Nullable Object call(Object target, String method)
      throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
