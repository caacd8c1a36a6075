package org.redzed.spark.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;
import org.redzed.io.format.FileReaders;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.UnreadableRowsException;
import org.redzed.spark.input.files.FileInput;
import org.redzed.spark.input.frame.FrameInput;
import org.redzed.spark.input.frame.RowPlaces;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.Listing;
import org.redzed.spark.runtime.Limits;

/**
 * Opens input and checks its schema. Each method throws {@link SettingsException} where the input
 * is missing or does not fit the settings.
 */
@Internal
public final class Inputs {
  /** The id of a DataFrame that is one dataset. */
  private static final String DATA_FRAME = "data";

  private static final String VECTORIZED = "spark.sql.parquet.enableVectorizedReader";
  private static final int FILES_TO_DETECT = 9;

  private Inputs() {}

  public static Input of(Dataset<Row> rows, Settings settings) {
    return new FrameInput(rows, new RowPlaces(DATA_FRAME, null), Set.of(), false, null)
        .open(settings);
  }

  /**
   * Files in the output folder are left out.
   *
   * @param everyRow whether to look for damage in all of each Parquet file, which takes a pass of
   *     its own; ask for it after an {@link UnreadableRowsException}
   */
  public static Input open(
      SparkSession spark, InputRequest request, Settings settings, String output, boolean everyRow)
      throws IOException {
    Format format = settings.syntax().format();
    if (format == Format.TABLE || format == Format.SPARK) {
      return Sources.named(spark, request).open(settings);
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Folders folders = new Folders(context, output);
    Listing listing = new Listing(folders, request.paths(), request.idRoot());
    if (format == Format.AUTO) {
      format = commonFormat(folders, listing.seen(), settings);
    }
    if (format.needsSpark()) {
      FrameInput table = new FileScans(spark, request, folders, listing).load(format, everyRow);
      return everyRow ? openRowByRow(spark, table, settings) : table.open(settings);
    } else if (!request.readOptions().isEmpty()) {
      throw new SettingsException(
          "--read-option applies to parquet, json, table and spark:NAME; for text, see --delimiter,"
              + " --decimal, --header and --encoding");
    }
    Limits limits = Limits.of(context, settings.options());
    return new FileInput(folders, listing.root(), settings, limits).open(listing.files(context));
  }

  /** With the decoder of the check. Spark's faster one refuses some sound files, as DuckDB's. */
  private static Input openRowByRow(SparkSession spark, FrameInput table, Settings settings) {
    String before = spark.conf().get(VECTORIZED);
    spark.conf().set(VECTORIZED, false);
    try {
      return table.open(settings);
    } finally {
      spark.conf().set(VECTORIZED, before);
    }
  }

  /** That of most files in a sample, so that a README among Parquet files does not decide. */
  private static Format commonFormat(Folders folders, List<String> files, Settings settings) {
    Map<Format, Integer> votes = new EnumMap<>(Format.class);
    int sample = Math.min(FILES_TO_DETECT, files.size());
    for (int vote = 0; vote < sample; vote++) {
      votes.merge(
          detect(folders, files.get(vote * files.size() / sample), settings), 1, Integer::sum);
    }
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  private static Format detect(Folders folders, String file, Settings settings) {
    try (InputStream in = folders.open(file)) {
      Format format = FileReaders.detect(file, in, settings);
      return format.needsSpark() ? format : Format.AUTO;
    } catch (IOException | IllegalArgumentException e) {
      // The task that reads this file reports what is wrong with it.
      return Format.AUTO;
    }
  }
}
