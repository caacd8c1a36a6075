package org.redzed.spark.table.schema;

import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.diagram.Bar;

/**
 * One row of {@code diagrams}. It is written by the task that made it, and never serialized.
 *
 * @param status {@code ok}, {@code invalid}, {@code too_large} or {@code timed_out}
 * @param windowStart as a {@link Row} would hold a value of {@link TableSchema#orderType}
 * @param bars null on failure
 * @param memoryLimit in bytes, for a row that is {@code too_large}; else null
 * @param timeLimitSeconds for a row that {@code timed_out}; else null
 * @param labels the fields of {@link TableSchema#labels}, by position
 */
@Internal
public record DiagramRow(
    String datasetId,
    int windowIndex,
    int sampleIndex,
    String status,
    @Nullable String message,
    @Nullable Integer pointCount,
    @Nullable Object windowStart,
    @Nullable Object windowEnd,
    @Nullable Double coverRadius,
    @Nullable List<Bar> bars,
    @Nullable String inputHash,
    double computeSeconds,
    @Nullable String runId,
    @Nullable Long memoryLimit,
    @Nullable Double timeLimitSeconds,
    @Nullable Row labels) {}
