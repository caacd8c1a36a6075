package org.redzed.spark.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Runs an action under other Spark SQL settings, and then puts the user's back. */
@Internal
public final class SessionSettings {
  private SessionSettings() {}

  public static void run(SparkSession spark, Map<String, String> settings, Runnable action) {
    call(
        spark,
        settings,
        () -> {
          action.run();
          return action;
        });
  }

  public static <T> T call(SparkSession spark, Map<String, String> settings, Supplier<T> action) {
    Map<String, @Nullable String> before = new HashMap<>();
    settings.keySet().forEach(key -> before.put(key, spark.conf().get(key, null)));
    settings.forEach((key, value) -> spark.conf().set(key, value));
    try {
      return action.get();
    } finally {
      before.forEach(
          (key, value) -> {
            if (value == null) {
              spark.conf().unset(key);
            } else {
              spark.conf().set(key, value);
            }
          });
    }
  }

  /** Those of some defaults for which the user has made no setting. */
  public static Map<String, String> unset(SparkSession spark, Map<String, String> defaults) {
    Map<String, String> unset = new HashMap<>(defaults);
    unset.keySet().removeIf(key -> spark.conf().get(key, null) != null);
    return unset;
  }
}
