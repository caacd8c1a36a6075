package org.redzed.spark.input.changes;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.input.Input;

/**
 * What a run takes in.
 *
 * @param input the rows of the datasets that are not skipped
 * @param skipped null if everything was read
 * @param untouched all that is stored, if none of it is of a dataset in the input; else null
 * @param hidesRows whether a file that could not be read may hold rows of any dataset
 * @param nextRecord for the next run, once this one has stored all; null if none can be kept
 */
@Internal
public record Intake(
    Input input,
    @Nullable Skipped skipped,
    @Nullable Holdings untouched,
    long filesRead,
    long filesSkipped,
    boolean hidesRows,
    @Nullable InputRecord nextRecord) {}
