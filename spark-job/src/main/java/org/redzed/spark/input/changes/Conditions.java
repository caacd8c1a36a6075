package org.redzed.spark.input.changes;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.checks.NanoTimes;
import org.redzed.spark.runtime.Limits;
import org.redzed.value.Fingerprint;

/** All that decides, beside the files themselves, what a run makes of them. */
@Internal
public final class Conditions {
  // A higher limit has failed diagrams tried again, and the others change how values are read.
  private static final List<String> SPARK_SETTINGS =
      List.of(
          "spark.executor.memory",
          "spark.sql.session.timeZone",
          "spark.sql.caseSensitive",
          "spark.sql.sources.partitionColumnTypeInference.enabled",
          NanoTimes.AS_NUMBERS);
  // A filter that asks the clock, chance, a variable or another table may choose other rows.
  private static final Pattern UNSTEADY =
      Pattern.compile(
          "(?i)\\b(?:current_\\w+|curdate|now|localtimestamp|unix_timestamp|rand\\w*|uniform|uuid"
              + "|shuffle|select|table|today|yesterday|tomorrow)\\b|\\$\\{");

  private Conditions() {}

  /**
   * A digest, as the options for Spark's reader may hold passwords.
   *
   * @param others whatever else the caller's result depends on
   * @return null if the same files may give another result all the same
   */
  public static @Nullable String of(
      SparkSession spark, InputRequest request, Settings settings, String... others) {
    String where = request.where();
    if (where != null && UNSTEADY.matcher(where).find()) {
      return null;
    }
    Limits limits = Limits.of(spark.sparkContext().getConf(), settings.options());
    Fingerprint digest =
        new Fingerprint()
            .add(settings.canonical() + " " + settings.syntax() + " " + settings.layout())
            .add(limits + " " + (spark.sparkContext().isLocal() ? limits.memory() : 0))
            .add(request.source())
            .add(new TreeMap<>(request.readOptions()).toString())
            .add(where)
            .add(request.dataset());
    SPARK_SETTINGS.forEach(name -> digest.add(spark.conf().get(name, null)));
    Arrays.stream(others).forEach(digest::add);
    return digest.toHex();
  }
}
