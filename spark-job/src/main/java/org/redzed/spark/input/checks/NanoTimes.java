package org.redzed.spark.input.checks;

import java.util.List;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.redzed.core.Internal;

/**
 * Parquet times in nanoseconds, as pandas writes them. Spark can read them only as numbers, which
 * are then turned into its own times, of microseconds.
 */
@Internal
public final class NanoTimes {
  /** The Spark setting that has them read as numbers. */
  public static final String AS_NUMBERS = "spark.sql.legacy.parquet.nanosAsLong";

  private static final String SEPARATOR = "\0";
  private static final char IN_UTC = 'Z';
  private static final char LOCAL = 'L';

  private NanoTimes() {}

  /** The end of a file's shape, which lists such columns. */
  static String describe(List<Type> fields) {
    StringBuilder text = new StringBuilder();
    for (Type field : fields) {
      if (field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time
          && time.getUnit() == TimeUnit.NANOS) {
        text.append(SEPARATOR)
            .append(time.isAdjustedToUTC() ? IN_UTC : LOCAL)
            .append(field.getName());
      }
    }
    return text.toString();
  }

  /** The rows of files of a shape, with such columns as times. */
  public static Dataset<Row> convert(Dataset<Row> rows, String shape) {
    Dataset<Row> converted = rows;
    String[] columns = shape.split(SEPARATOR, -1);
    for (int column = 1; column < columns.length; column++) {
      String name = columns[column].substring(1);
      String quoted = "`" + name.replace("`", "``") + "`";
      String micros = "((" + quoted + " - pmod(" + quoted + ", 1000)) div 1000)";
      String time =
          columns[column].charAt(0) == IN_UTC
              ? "timestamp_micros" + micros
              : "TIMESTAMP_NTZ '1970-01-01 00:00:00' + INTERVAL '0.000001' SECOND * " + micros;
      converted = converted.withColumn(name, functions.expr(time));
    }
    return converted;
  }
}
