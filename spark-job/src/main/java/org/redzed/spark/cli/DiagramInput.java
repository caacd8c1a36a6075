package org.redzed.spark.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.redzed.dataset.CheckedDataset;

/** Where the datasets of {@code redzed diagram} come from. */
interface DiagramInput extends AutoCloseable {
  /**
   * Returns the columns that hold the numbers. It is called first.
   *
   * @throws org.redzed.settings.SettingsException if the input does not fit the settings
   */
  List<String> check() throws IOException;

  void forEach(Consumer<CheckedDataset> action) throws IOException;

  @Override
  default void close() {}
}
