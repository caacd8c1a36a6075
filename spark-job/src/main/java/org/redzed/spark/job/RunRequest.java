package org.redzed.spark.job;

import java.time.Duration;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.TableFormat;

/**
 * What a run is asked to do.
 *
 * @param output a local folder or a Hadoop URI
 * @param saveEvery about how much work a crash may lose
 */
@Internal
public record RunRequest(
    InputRequest input,
    Settings settings,
    String output,
    OutputMode mode,
    TableFormat tableFormat,
    Duration saveEvery,
    String programVersion) {}
