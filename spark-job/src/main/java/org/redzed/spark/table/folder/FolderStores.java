package org.redzed.spark.table.folder;

import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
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
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.schema.TableSchema;

/** Tables in a local folder, or under a Hadoop URI. */
@Internal
public final class FolderStores implements StoreKind {
  @Override
  public boolean takes(String output) {
    return !OutputName.isCatalog(output);
  }

  @Override
  public Store open(SparkSession spark, OutputRequest request, RunRecord run) {
    return FolderStore.open(spark, request, run);
  }

  @Override
  public StoreContents preview(SparkSession spark, OutputRequest request) {
    OutputFolder folder = new OutputFolder(spark, request.folder());
    folder.checkOursOrEmpty();
    // While a run is going, or after one died, the tables may be midway through a commit.
    if (folder.storage().list(folder.work()).isEmpty()) {
      folder.checkTables(folder.manifest());
    }
    return new Preview(Destination.choose(spark, folder, request, "preview"), folder);
  }

  @Override
  public Optional<Manifest> peekManifest(SparkSession spark, String output) {
    return new OutputFolder(spark, output).manifest();
  }

  @Override
  public Optional<byte[]> peekRecord(SparkSession spark, String output) {
    return InputRecordFile.peek(new OutputFolder(spark, output));
  }

  @Override
  public StoredTables read(SparkSession spark, String output) {
    OutputFolder folder = new OutputFolder(spark, output);
    TableFormat format = folder.detectFormat().orElse(null);
    if (format == null) {
      throw new IllegalArgumentException(
          folder + " holds no diagrams table; give the folder that was a run's --output");
    }
    Tables tables = Tables.of(spark, folder, format);
    Manifest manifest = folder.manifest().orElse(null);
    return table -> tables.read(table, manifest);
  }

  private record Preview(Destination destination, OutputFolder folder) implements StoreContents {
    @Override
    public TableSchema schema() {
      return destination.manifest().schema();
    }

    @Override
    public Optional<Dataset<Row>> diagrams() {
      return Optional.ofNullable(destination.stored()).flatMap(destination::diagrams);
    }

    @Override
    public Optional<byte[]> inputRecord() {
      return InputRecordFile.valid(folder, destination);
    }
  }
}
