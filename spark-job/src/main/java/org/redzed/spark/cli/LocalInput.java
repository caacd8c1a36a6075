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
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.value.Choices;

/** Reads local files into datasets, as the job does on its executors. */
final class LocalInput {
  private final List<LocalFile> files;
  private final Settings settings;
  private final long memoryLimit;

  LocalInput(List<LocalFile> files, Settings settings, long memoryLimit) {
    this.files = files;
    this.settings = settings;
    this.memoryLimit = memoryLimit;
  }

  /**
   * The columns used in the first file that fits the settings. Others that do not fit fail later,
   * each as a dataset.
   *
   * @throws SettingsException if none fits, or one needs Spark
   */
  List<String> check() throws IOException {
    for (LocalFile file : files) {
      try (InputStream stream = file.open()) {
        refuseTable(file.name(), FileReaders.detect(file.name(), stream, settings));
      }
    }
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

  static void refuseTable(String name, Format format) {
    if (format.needsSpark()) {
      throw new SettingsException(
          "%s: %s input is read by Spark; use redzed run --input PATH --output DIR with the same options"
              .formatted(name, Choices.spell(format)));
    }
  }

  /** Datasets come in the order in which their first rows do. */
  void forEach(Consumer<CheckedDataset> action) throws IOException {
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
