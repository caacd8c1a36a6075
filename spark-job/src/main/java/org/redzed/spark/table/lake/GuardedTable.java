package org.redzed.spark.table.lake;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.lake.LakeTable.Revision;
import org.redzed.spark.table.schema.Table;

/**
 * A table to which a run commits only while no other writer has. Each method throws {@link
 * OutputBusyException} otherwise.
 */
final class GuardedTable {
  private final Namespace namespace;
  private final Table which;
  private final LakeTable table;
  private final List<String> partitions;
  private @Nullable Revision known;

  GuardedTable(
      Namespace namespace, Table which, Manifest manifest, CatalogContents.@Nullable Found found) {
    this.namespace = namespace;
    this.which = which;
    this.table = namespace.table(which);
    this.partitions = manifest.partitioning().names();
    this.known = found == null ? null : found.revision();
  }

  boolean isKnown() {
    return known != null;
  }

  /** The last that this run has seen or made. */
  Revision revision() {
    return Objects.requireNonNull(known);
  }

  Dataset<Row> read() {
    return table.read(revision());
  }

  void append(Dataset<Row> rows, String note) {
    commit(note, target -> target.append(rows, partitions));
  }

  void merge(Dataset<Row> rows, Dataset<Row> keys, String note) {
    commit(note, target -> target.merge(rows, keys, which.key()));
  }

  /** The properties name this run as {@link Namespace#WRITER}, here and in {@link #replace}. */
  void create(Dataset<Row> rows, Map<String, String> properties) {
    if (!table.create(rows, partitions, properties)) {
      throw namespace.busy();
    }
    adopt(properties);
  }

  /** Unconditional, so it is for rows that owe nothing to those which the table has now. */
  void replace(Dataset<Row> rows, Map<String, String> properties) {
    table.replace(rows, partitions, properties);
    adopt(properties);
  }

  /** Replaces the table with its own rows in another shape. */
  void reshape(Dataset<Row> rows, Map<String, String> properties) {
    if (!table.revision().equals(revision())) {
      throw namespace.busy();
    }
    replace(rows, properties);
  }

  private void commit(String note, Consumer<LakeTable> write) {
    known = table.commitAfter(revision(), note, write).orElseThrow(namespace::busy);
  }

  // Another run's commit would have a note, and its replacement would have its own name.
  private void adopt(Map<String, String> properties) {
    Revision made = table.revision();
    if (!made.note().isEmpty()
        || !Objects.equals(
            table.properties().get(Namespace.WRITER), properties.get(Namespace.WRITER))) {
      throw namespace.busy();
    }
    known = made;
  }
}
