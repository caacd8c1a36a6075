package org.redzed.spark.sql;

import java.util.function.Supplier;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.redzed.core.Internal;

/** Tells a mistake in SQL that the user wrote from a failure of Spark. */
@Internal
public final class UserSql {
  private UserSql() {}

  /**
   * Runs a step that parses and resolves the SQL.
   *
   * @param what names the SQL in a message
   * @throws IllegalArgumentException with Spark's reason, and without its query plan
   */
  public static <T> T analyse(String what, Supplier<T> step) {
    try {
      return step.get();
    } catch (Exception failure) {
      // Scala throws this checked exception without declaring it.
      if (failure instanceof AnalysisException mistake) {
        String reason =
            mistake instanceof ParseException ? mistake.getMessage() : mistake.getSimpleMessage();
        throw new IllegalArgumentException(
            "cannot run " + what + ": " + String.valueOf(reason).strip(), mistake);
      }
      throw failure;
    }
  }
}
