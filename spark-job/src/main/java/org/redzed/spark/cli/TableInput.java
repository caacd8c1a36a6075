package org.redzed.spark.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Gatherer;
import org.redzed.rows.Fragment;
import org.redzed.settings.Settings;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.UnreadableRowsException;
import org.redzed.spark.input.source.InputSource;
import org.redzed.spark.input.source.Inputs;
import picocli.CommandLine;
import scala.Tuple2;

/** Has a local Spark read Parquet or JSON files as the job does, and gathers the datasets here. */
final class TableInput implements DiagramInput {
  // The driver is to get every row, a partition at a time.
  private static final Map<String, String> SPARK_DEFAULTS =
      Map.of("spark.driver.maxResultSize", "0", "spark.ui.enabled", "false");

  private final Session session;
  private final InputRequest request;
  private final Settings settings;
  private final long memoryLimit;
  private @Nullable Input input;

  TableInput(
      CommandLine command,
      List<String> paths,
      @Nullable String idRoot,
      Settings settings,
      long memoryLimit) {
    List<String> local = paths.stream().map(TableInput::onLocalDisk).toList();
    String root = idRoot == null ? null : onLocalDisk(idRoot);
    this.request = new InputRequest(local, null, root, null, Map.of(), null, null);
    this.settings = settings;
    this.memoryLimit = memoryLimit;
    this.session = Session.open(command, Map.of(), SPARK_DEFAULTS);
  }

  @Override
  public List<String> check() throws IOException {
    try {
      input = read(false);
    } catch (Exception e) {
      if (!UnreadableRowsException.caused(e)) {
        throw e;
      }
      input = read(true);
    }
    return input.columnsUsed();
  }

  /** Datasets come in the order of their ids. */
  @Override
  public void forEach(Consumer<CheckedDataset> action) {
    Input read = Objects.requireNonNull(input);
    DatasetKeys keys = DatasetKeys.of(read.tags(), settings);
    Iterator<Tuple2<String, @Nullable Fragment>> pairs =
        read.fragments().sortByKey().toLocalIterator();
    String key = "";
    Gatherer gatherer = null;
    while (pairs.hasNext()) {
      Tuple2<String, @Nullable Fragment> pair = pairs.next();
      Fragment fragment = pair._2();
      if (fragment == null) {
        continue;
      }
      if (gatherer == null || !key.equals(pair._1())) {
        finish(gatherer, action);
        key = pair._1();
        gatherer = new Gatherer(keys.newId(fragment.datasetId()), settings, memoryLimit);
      }
      gatherer.add(fragment);
    }
    finish(gatherer, action);
  }

  @Override
  public void close() {
    session.close();
  }

  private Input read(boolean everyRow) throws IOException {
    InputSource source = Inputs.find(session.spark(), request, settings, null, null, everyRow);
    return source.read(source.files().keySet()).input();
  }

  private static void finish(@Nullable Gatherer gatherer, Consumer<CheckedDataset> action) {
    if (gatherer != null) {
      action.accept(gatherer.finish());
    }
  }

  // Hadoop's settings may name another file system as the default.
  private static String onLocalDisk(String path) {
    return "file:" + LocalFile.absolute(path);
  }
}
