package org.redzed.spark.input.source;

import java.io.IOException;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.UnreadableRowsException;
import org.redzed.spark.input.frame.FrameInput;
import org.redzed.spark.input.frame.RowPlaces;
import org.redzed.spark.table.schema.TableSchema;

/**
 * Finds input. Each method throws {@link SettingsException} where the input is missing or does not
 * fit the settings.
 */
@Internal
public final class Inputs {
  private Inputs() {}

  /** Checks a DataFrame's schema, and reads nothing yet. */
  public static Input of(Dataset<Row> rows, Settings settings) {
    RowPlaces places = new RowPlaces(InputRequest.DATA_FRAME, null, null);
    return new FrameInput(rows, places, Set.of(), false, null).open(settings);
  }

  /**
   * Lists the files, or looks the tables up.
   *
   * @param output a folder whose files are left out
   * @param stored the schema of the diagrams that the run will add to
   * @param everyRow whether to look for damage in all of each Parquet file, which takes a pass of
   *     its own; ask for it after an {@link UnreadableRowsException}
   */
  public static InputSource find(
      SparkSession spark,
      InputRequest request,
      Settings settings,
      @Nullable String output,
      @Nullable TableSchema stored,
      boolean everyRow)
      throws IOException {
    Format format = settings.syntax().format();
    return request.rows() != null || format == Format.TABLE || format == Format.SPARK
        ? new TableSource(spark, request, settings)
        : new FileSource(spark, request, settings, output, stored, everyRow);
  }
}
