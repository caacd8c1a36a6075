package org.redzed.spark.table;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Status;

/** A run's row of {@code runs}, as it builds up. */
@Internal
public final class RunRecord {
  private static final DateTimeFormatter ID_TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Instant startedAt = Instant.now();
  private final String id =
      ID_TIME.format(startedAt) + "-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt());
  private final Map<String, String> settings = new TreeMap<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final String programVersion;
  private int formatVersion;

  RunRecord(OutputRequest request) {
    programVersion = request.programVersion();

    settings.put("mode", request.mode().name().toLowerCase(Locale.ROOT));
    settings.putAll(request.details());
    settings.putAll(request.settings());
    for (Status status : Status.values()) {
      counts.put(status.label(), 0L);
    }
  }

  public String id() {
    return id;
  }

  public Instant startedAt() {
    return startedAt;
  }

  /** Notes the form in which the store keeps the tables. */
  public void writes(Manifest manifest) {
    formatVersion = manifest.formatVersion();
    settings.put("table-format", manifest.tableFormat().toString());
    if (manifest.partitionBy() != null) {
      settings.put("partition-by", String.join(",", manifest.partitionBy()));
    }
  }

  void count(Map<String, Long> batch) {
    batch.forEach((status, count) -> counts.merge(status, count, Long::sum));
  }

  /** Stored with the first batch, so that every diagram's {@code run_id} has its row. */
  public Row unfinished() {
    return row(null, null);
  }

  Row finished(long unchanged, Map<String, String> moreDetails) {
    settings.putAll(moreDetails);
    counts.put("unchanged", unchanged);
    return row(Instant.now(), counts);
  }

  private Row row(@Nullable Instant finishedAt, @Nullable Map<String, Long> finalCounts) {
    return RowFactory.create(
        id, startedAt, finishedAt, settings, finalCounts, programVersion, formatVersion);
  }
}
