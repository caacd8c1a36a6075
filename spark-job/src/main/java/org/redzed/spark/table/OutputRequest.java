package org.redzed.spark.table;

import java.util.Map;
import org.redzed.core.Internal;

/**
 * What a run asks of its output folder.
 *
 * @param folder a local path or a Hadoop URI
 * @param settings those that change results, by option name without dashes, with {@code id-root}
 *     where files name the datasets; an update needs them to equal the stored ones
 * @param details recorded in {@code runs.settings} too, but free to change: limits, inputs, kernel
 */
@Internal
public record OutputRequest(
    String folder,
    TableFormat format,
    OutputMode mode,
    TableSchema schema,
    Map<String, String> settings,
    Map<String, String> details,
    String programVersion) {}
