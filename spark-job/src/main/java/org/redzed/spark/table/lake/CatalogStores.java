package org.redzed.spark.table.lake;

import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.RunRecord;
import org.redzed.spark.table.Store;
import org.redzed.spark.table.StoreContents;
import org.redzed.spark.table.StoreKind;
import org.redzed.spark.table.StoredTables;
import org.redzed.spark.table.schema.Table;

/** Tables in a namespace of the user's own catalog. */
@Internal
public final class CatalogStores implements StoreKind {
  @Override
  public boolean takes(String output) {
    return OutputName.isCatalog(output);
  }

  @Override
  public Store open(SparkSession spark, OutputRequest request, RunRecord run) {
    return CatalogStore.open(spark, request, run);
  }

  @Override
  public StoreContents preview(SparkSession spark, OutputRequest request) {
    return new CatalogContents(spark, request);
  }

  @Override
  public Optional<Manifest> peekManifest(SparkSession spark, String output) {
    return manifest(Namespace.toRead(spark, output));
  }

  @Override
  public Optional<byte[]> peekRecord(SparkSession spark, String output) {
    return new InputRecordTable(Namespace.toRead(spark, output)).read(null);
  }

  @Override
  public StoredTables read(SparkSession spark, String output) {
    Namespace namespace = Namespace.toRead(spark, output);
    if (manifest(namespace).isEmpty()) {
      throw new IllegalArgumentException(
          output + " holds no diagrams table; give the name that was a run's --output");
    }
    return namespace::read;
  }

  private static Optional<Manifest> manifest(Namespace namespace) {
    return namespace.properties(Table.DIAGRAMS).map(namespace::manifestIn);
  }
}
