package org.redzed.spark.input.source;

import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.frame.FrameInput;
import org.redzed.spark.input.frame.RowPlaces;
import org.redzed.spark.input.frame.Unions;

/** Loads catalog tables and Spark's other sources, and words what Spark's readers refuse. */
final class Sources {
  // pandas writes its times so.
  private static final String NANOSECONDS_HINT =
      " (to read such times as numbers, pass --conf spark.sql.legacy.parquet.nanosAsLong=true)";

  private Sources() {}

  /** Catalog tables, or what the source of {@code spark:NAME} makes of the inputs. */
  static FrameInput named(SparkSession spark, InputRequest request) {
    Dataset<Row> rows =
        load(
            request,
            () ->
                Unions.of(
                    request.paths().stream().map(input -> read(spark, request, input)).toList()));
    return new FrameInput(
        rows, new RowPlaces(request.name(), null), Set.of(), request.paths().size() > 1, null);
  }

  /** What Spark cannot find or make sense of is the user's to mend; a failed job is not. */
  static Dataset<Row> load(InputRequest request, Supplier<Dataset<Row>> loader) {
    try {
      return loader.get();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof AnalysisException
            || (cause instanceof SparkThrowable && cause instanceof ClassNotFoundException)) {
          String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
          String hint = reason.contains("TIMESTAMP(NANOS") ? NANOSECONDS_HINT : "";
          throw new SettingsException(
              "--input %s cannot be read: %s%s".formatted(request.name(), reason, hint));
        }
      }
      throw e;
    }
  }

  private static Dataset<Row> read(SparkSession spark, InputRequest request, String input) {
    DataFrameReader reader = spark.read().options(request.readOptions());
    return request.source() == null
        ? reader.table(input)
        : reader.format(request.source()).load(input);
  }
}
