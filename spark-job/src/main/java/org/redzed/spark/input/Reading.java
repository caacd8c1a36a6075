package org.redzed.spark.input;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;

/**
 * Input that has been read into its shuffle.
 *
 * @param shape differs where the same rows might be read otherwise beside other files
 * @param datasetsByFile see {@link Gathering}
 * @param unread the names of the files whose rows are unknown, in whole or in part
 * @param hidesRows whether those rows may belong to any dataset
 */
@Internal
public record Reading(
    Input input,
    String shape,
    @Nullable Map<String, long[]> datasetsByFile,
    Set<String> unread,
    boolean hidesRows) {
  /** Reads a table's rows. */
  public static Reading of(Input table, Settings settings, String shape) {
    DatasetKeys keys = DatasetKeys.of(table.tags(), settings);
    Gathering gathering = Gathering.of(table.fragments(), table.partitions(), keys);
    return new Reading(
        table.with(gathering.fragments()), shape, gathering.datasetsByFile(), Set.of(), false);
  }

  public Reading lacking(Set<String> files, boolean ofAnyDataset) {
    return new Reading(input, shape, datasetsByFile, files, ofAnyDataset);
  }
}
