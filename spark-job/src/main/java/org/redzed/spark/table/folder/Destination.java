package org.redzed.spark.table.folder;

import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.storage.Storage;

/**
 * Where a run's batches go. An update adds them to the output's tables. An overwrite gathers them
 * in plain tables of its own, or in those that an interrupted one with the same settings left.
 *
 * @param manifestFolder for an overwrite, its tables are in here too
 * @param stored what the tables hold now; null if there are none yet
 * @param manifest what they hold once this run has written
 */
record Destination(
    Tables tables, Path manifestFolder, @Nullable Manifest stored, Manifest manifest) {

  /** Writes nothing. Throws {@link IllegalArgumentException} if the request cannot be met. */
  static Destination choose(
      SparkSession spark, OutputFolder folder, OutputRequest request, String runId) {
    TableFormat format = request.format();
    if (request.mode() == OutputMode.UPDATE) {
      Manifest stored = folder.manifest().orElse(null);
      Manifest manifest = Manifest.after(request, format, stored, folder);
      return new Destination(Tables.of(spark, folder, format), folder.internal(), stored, manifest);
    }
    Manifest wanted = Manifest.after(request, format, null, folder);
    // Missing jars should show now, not after all the work.
    Tables.of(spark, folder, format);
    Storage storage = folder.storage();
    for (Path earlier : folder.overwrites()) {
      ManifestFiles.checkVersions(storage, earlier, folder);
      if (ManifestFiles.read(storage, earlier).equals(Optional.of(wanted))) {
        return new Destination(new ParquetTables(spark, storage, earlier), earlier, wanted, wanted);
      }
    }
    Path fresh = folder.newOverwrite(runId);
    return new Destination(new ParquetTables(spark, storage, fresh), fresh, null, wanted);
  }

  /** The stored diagrams, in the types of a manifest that fits their files. */
  Optional<Dataset<Row>> diagrams(Manifest written) {
    return stored == null
        ? Optional.empty()
        : Optional.of(tables.scan(Table.DIAGRAMS, written.schema().diagrams()));
  }
}
