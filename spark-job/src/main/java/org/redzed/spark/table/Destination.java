package org.redzed.spark.table;

import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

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

  private static final String[] KEY_COLUMNS = {
    "dataset_id",
    "window_index",
    "sample_index",
    "input_hash",
    "status",
    "memory_limit",
    "time_limit_seconds"
  };

  /** Writes nothing. Throws {@link IllegalArgumentException} if the request cannot be met. */
  static Destination choose(
      SparkSession spark, OutputFolder folder, OutputRequest request, String runId) {
    Manifest wanted = Manifest.of(request, ColumnTypes.storable(request.schema()));
    Manifest stored = folder.manifest().orElse(null);
    if (request.mode() == OutputMode.UPDATE) {
      Manifest manifest =
          stored == null
              ? wanted
              : Manifest.of(request, new Compatibility(stored, wanted).schemaOrRefuse(folder));
      return new Destination(
          Tables.of(spark, folder, request.format()), folder.internal(), stored, manifest);
    }
    // Missing jars should show now, not after all the work.
    Tables.of(spark, folder, request.format());
    Storage storage = folder.storage();
    for (Path earlier : folder.overwrites()) {
      FormatVersion.checkManifests(storage, earlier, folder.root());
      if (Manifest.read(storage, earlier).equals(Optional.of(wanted))) {
        return new Destination(new ParquetTables(spark, storage, earlier), earlier, wanted, wanted);
      }
    }
    Path fresh = folder.newOverwrite(runId);
    return new Destination(new ParquetTables(spark, storage, fresh), fresh, null, wanted);
  }

  /** The columns that decide whether a stored diagram is still good. */
  Optional<Dataset<Row>> keys() {
    if (stored == null) {
      return Optional.empty();
    }
    StructType columns = stored.schema().diagrams();
    return Optional.of(tables.read(Table.DIAGRAMS, columns).selectExpr(KEY_COLUMNS));
  }
}
