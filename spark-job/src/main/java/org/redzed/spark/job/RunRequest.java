package org.redzed.spark.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.source.InputSource;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.value.Choices;

/**
 * What a run is asked to do.
 *
 * @param output a local folder, a Hadoop URI, or {@code table:CATALOG.NAMESPACE}
 * @param saveEvery about how much work a crash may lose
 * @param prune whether windows whose rows have expired are removed
 * @param verify whether unchanged files are read too
 * @param dryRun whether the run stops once it has planned
 */
@Internal
public record RunRequest(
    InputRequest input,
    Settings settings,
    String output,
    OutputMode mode,
    TableFormat tableFormat,
    List<String> partitionBy,
    Duration saveEvery,
    boolean prune,
    boolean verify,
    boolean dryRun,
    String programVersion) {
  boolean overwrites() {
    return mode == OutputMode.OVERWRITE;
  }

  /**
   * The kind that the tables record. Image files settle it where the options do not: most of the
   * input for new tables, and any of it for tables that hold images.
   */
  Kind kind(InputSource source, @Nullable Manifest stored) {
    if (settings.layout().kind() != null || settings.kind() != Kind.POINTS) {
      return settings.kind();
    }
    boolean images =
        stored == null
            ? source.imageShare() >= 0.5
            : Choices.spell(Kind.IMAGE).equals(stored.settings().get("kind"))
                && source.imageShare() > 0;
    return images ? Kind.IMAGE : Kind.POINTS;
  }

  OutputRequest outputRequest(Input read, Kind kind, String sparkVersion) {
    Map<String, String> fixed = new TreeMap<>(settings.canonical(kind));
    if (read.idRoot() != null) {
      fixed.put("id-root", read.idRoot());
    }
    Options options = settings.options();
    // Not the options for Spark's reader, which may hold passwords.
    Map<String, String> details = new TreeMap<>();
    details.put("input", input.name());
    details.put("enumeration", Choices.spell(options.enumeration()));
    details.put("spark-version", sparkVersion);
    if (!options.timeLimit().equals(Options.NO_TIME_LIMIT)) {
      details.put("time-limit", options.timeLimit().toNanos() / 1e9 + "s");
    }
    if (input.where() != null) {
      details.put("where", input.where());
    }
    if (prune) {
      details.put("prune", "true");
    }
    TableSchema schema = new TableSchema(read.tags().orderType(), read.tags().labelTypes());
    return new OutputRequest(
        output, tableFormat, mode, schema, fixed, details, programVersion, partitionBy);
  }
}
