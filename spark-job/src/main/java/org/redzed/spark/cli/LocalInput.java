package org.redzed.spark.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Gatherer;
import org.redzed.io.FileSchema;
import org.redzed.io.format.FileReaders;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;

/** Reads local files into datasets, as the job does on its executors. */
final class LocalInput implements DiagramInput {
  private final List<LocalFile> files;
  private final Settings settings;
  private final long memoryLimit;

  LocalInput(List<LocalFile> files, Settings settings, long memoryLimit) {
    this.files = files;
    this.settings = settings;
    this.memoryLimit = memoryLimit;
  }

  /** Whether at least half of the files are for Spark to read. Here each of those would fail. */
  static boolean needsSpark(List<LocalFile> files, Settings settings) throws IOException {
    int tables = 0;
    for (LocalFile file : files) {
      try (InputStream stream = file.open()) {
        tables += FileReaders.detect(file.name(), stream, settings).needsSpark() ? 1 : 0;
      }
    }
    return 2L * tables >= files.size();
  }

  /** The columns are those of the first file that fits. Others that do not fit fail later. */
  @Override
  public List<String> check() throws IOException {
    SettingsException misfit = null;
    for (LocalFile file : files) {
      try (InputStream stream = file.open()) {
        FileSchema schema = FileReaders.probe(file.name(), stream, file.length(), settings);
        if (schema.isReadable()) {
          return schema.columnsUsed();
        }
      } catch (SettingsException e) {
        misfit = misfit == null ? e : misfit;
      }
    }
    if (misfit != null) {
      throw misfit;
    }
    return List.of();
  }

  /** Datasets come in the order in which their first rows do. */
  @Override
  public void forEach(Consumer<CheckedDataset> action) throws IOException {
    Map<String, Gatherer> groups = new LinkedHashMap<>();
    for (LocalFile file : files) {
      try (InputStream stream = file.open()) {
        if (settings.layout().id().isEmpty()) {
          FileReaders.readDatasets(
              file.name(), stream, file.length(), settings, memoryLimit, () -> false, action);
        } else {
          FileReaders.read(
              file.name(),
              stream,
              file.length(),
              settings,
              new Budget(memoryLimit, Options.NO_TIME_LIMIT, () -> false),
              fragment ->
                  groups
                      .computeIfAbsent(
                          fragment.datasetId(), id -> new Gatherer(id, settings, memoryLimit))
                      .add(fragment));
        }
      }
    }
    groups.values().forEach(group -> action.accept(group.finish()));
  }
}
