package org.redzed.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.redzed.rows.Status;
import org.redzed.settings.SettingsException;
import org.redzed.spark.compute.Census;
import org.redzed.spark.runtime.Failures;
import org.redzed.spark.runtime.UserPaths;
import org.redzed.value.JsonText;

/** The JSON of {@code --summary}. A run that is going, or was killed, has a null status there. */
final class SummaryFile {
  private final Configuration hadoop;
  private final @Nullable String file;
  private final Instant startedAt;

  /**
   * Replaces the last run's summary at once.
   *
   * @param file null to write none
   * @throws SettingsException if it cannot be written
   */
  SummaryFile(Configuration hadoop, @Nullable String file, Instant startedAt) {
    this.hadoop = hadoop;
    this.file = file;
    this.startedAt = startedAt;
    Map<String, @Nullable Object> going = new LinkedHashMap<>();
    going.put("status", null);
    going.put("started_at", startedAt.toString());
    try {
      write(going);
    } catch (IOException e) {
      throw new SettingsException(
          "--summary %s cannot be written (%s); name another file".formatted(file, e.getMessage()));
    }
  }

  /** Writes the summary, and returns its fields. */
  Map<String, Object> finished(int status, RunRequest request, RunSummary summary)
      throws IOException {
    Census census = summary.census();
    Map<String, Object> fields = ended(status);
    fields.put("dry_run", request.dryRun());
    fields.put("output", request.output());
    if (summary.runId() != null) {
      fields.put("run_id", summary.runId());
    }
    fields.put("datasets", census.datasets());
    fields.put("computed", request.dryRun() ? census.toCompute() : summary.computed());
    fields.put("failed", request.dryRun() ? census.refused() : summary.failed());
    fields.put("unchanged", census.unchanged());
    fields.put("unchanged_failures", census.unchangedFailures());
    fields.put("removed", census.stale());
    fields.put("held", census.heldCount());
    Map<String, Long> counts = new TreeMap<>();
    for (Status each : Status.values()) {
      String label = each.shown().label();
      counts.put(label, summary.counts().getOrDefault(label, 0L));
    }
    fields.put("counts", counts);
    fields.put("files_read", summary.filesRead());
    fields.put("files_skipped", summary.filesSkipped());
    fields.put("seconds", summary.elapsed().toMillis() / 1e3);
    fields.put("engine_seconds", summary.engineSeconds());
    fields.put("warnings", new ArrayList<>(summary.warnings()));
    fields.put("suggestions", new ArrayList<>(census.suggestions()));
    fields.put("failures", new ArrayList<>(summary.failures()));
    write(fields);
    return fields;
  }

  /** A failure to write is added to the run's own. */
  void failed(Exception failure) {
    Map<String, Object> fields = ended(Failures.statusOf(failure));
    fields.put("error", Failures.messageOf(failure));
    try {
      write(fields);
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private Map<String, Object> ended(int status) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("status", status);
    fields.put("started_at", startedAt.toString());
    fields.put("finished_at", Instant.now().toString());
    return fields;
  }

  private void write(Map<String, ? extends @Nullable Object> fields) throws IOException {
    if (file != null) {
      Path path = UserPaths.parse(file);
      FileSystem system = path.getFileSystem(hadoop);
      // Without a checksum file beside it.
      system = system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
      try (OutputStream out = system.create(path, true)) {
        out.write((JsonText.EXACT.write(fields) + "\n").getBytes(UTF_8));
      }
    }
  }
}
