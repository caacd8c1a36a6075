package org.redzed.spark.table.lake;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.StoreContents;
import org.redzed.spark.table.lake.LakeTable.Revision;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;

/** What a run finds in a namespace. Finding it writes nothing. */
final class CatalogContents implements StoreContents {
  /** A table at one moment. */
  record Found(Revision revision, Map<String, String> properties) {}

  final Namespace namespace;

  /** What the tables hold once the run has written. */
  final Manifest manifest;

  /** These three are null where the table is missing, and for an overwrite. */
  final @Nullable Found diagrams;

  final @Nullable Found bars;
  final @Nullable Manifest stored;

  /** Throws {@link IllegalArgumentException} if the request cannot be met. */
  CatalogContents(SparkSession spark, OutputRequest request) {
    namespace = new Namespace(spark, request.folder(), request.format());
    Stream.of(Table.RUNS, InputRecordTable.NAME).forEach(namespace::properties);
    // In the reverse of a writer's order, so that bars is never seen ahead of diagrams.
    Found foundBars = find(Table.BARS);
    Found foundDiagrams = find(Table.DIAGRAMS);
    Manifest found =
        foundDiagrams == null ? null : namespace.manifestIn(foundDiagrams.properties());
    boolean updates = request.mode() == OutputMode.UPDATE;
    bars = updates ? foundBars : null;
    diagrams = updates ? foundDiagrams : null;
    stored = updates ? found : null;
    manifest = Manifest.after(request, namespace.format(), stored, namespace);
  }

  @Override
  public TableSchema schema() {
    return manifest.schema();
  }

  @Override
  public Optional<Dataset<Row>> diagrams() {
    return Optional.ofNullable(diagrams)
        .map(found -> namespace.table(Table.DIAGRAMS).read(found.revision()));
  }

  @Override
  public Optional<byte[]> inputRecord() {
    return Optional.ofNullable(diagrams)
        .flatMap(found -> new InputRecordTable(namespace).read(found.revision()));
  }

  // The revision is older than the properties, so a commit after it fails if they have changed.
  private @Nullable Found find(Table table) {
    if (namespace.properties(table).isEmpty()) {
      return null;
    }
    Revision revision = namespace.table(table).revision();
    return new Found(revision, namespace.properties(table).orElseThrow(namespace::busy));
  }
}
