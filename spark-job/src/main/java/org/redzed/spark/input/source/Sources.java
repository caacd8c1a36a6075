package org.redzed.spark.input.source;

import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.InputRequest;

/** Words what Spark refuses of a table or its filter. */
final class Sources {
  // pandas writes its times so.
  private static final String NANOSECONDS_HINT =
      " (pass --format parquet; or, to read such times as numbers, --conf spark.sql.legacy.parquet.nanosAsLong=true)";

  private Sources() {}

  /** The rows that meet {@code --where}. Spark hands the condition on to the source. */
  static Dataset<Row> filter(InputRequest request, Dataset<Row> rows) {
    String where = request.where();
    return where == null ? rows : attempt("--where cannot be applied", () -> rows.where(where));
  }

  static Dataset<Row> load(InputRequest request, Supplier<Dataset<Row>> loader) {
    return attempt("--input %s cannot be read".formatted(request.name()), loader);
  }

  /** What Spark cannot find or make sense of is the user's to mend; a failed job is not. */
  private static Dataset<Row> attempt(String failure, Supplier<Dataset<Row>> loader) {
    try {
      return loader.get();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof AnalysisException
            || (cause instanceof SparkThrowable && cause instanceof ClassNotFoundException)) {
          String reason = String.valueOf(cause.getMessage()).strip().lines().findFirst().orElse("");
          String hint = reason.contains("TIMESTAMP(NANOS") ? NANOSECONDS_HINT : "";
          throw new SettingsException(failure + ": " + reason + hint);
        }
      }
      throw e;
    }
  }
}
