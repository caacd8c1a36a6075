package org.redzed.spark.input.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.io.FileSchema;
import org.redzed.io.format.FileReaders;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.Survey;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.runtime.Limits;
import scala.Tuple2;

/** Text and binary files as input. Tasks read them with the engine's own readers. */
@Internal
public record FileInput(Folders folders, String root, Settings settings, Limits limits)
    implements Serializable {
  private static final long BYTES_PER_TASK = 64 << 20;
  private static final long FILES_PER_TASK = 5000;
  private static final int MAX_TASKS = 100_000;
  private static final int BYTES_PER_FRAGMENT = 500;

  /**
   * Surveys the files' heads, in one Spark job. Where only some lack a column, those fail as
   * datasets. Labels and order values need types that hold them all, so with those it also reads
   * the rows, into the shuffle that will gather them.
   *
   * @throws SettingsException if no file's columns fit the settings
   */
  public Input open(JavaPairRDD<String, Long> files) {
    Survey survey =
        files.mapPartitions(this::survey).collect().stream().reduce(Survey.NOTHING, Survey::merge);
    FileSchema schema = survey.schema();
    if (schema == null && survey.refusal() != null) {
      throw new SettingsException(survey.refusal());
    }
    long wanted = Math.max(survey.bytes() / BYTES_PER_TASK, survey.files() / FILES_PER_TASK);
    int tasks = (int) Math.min(MAX_TASKS, Math.max(wanted, files.context().defaultParallelism()));
    JavaPairRDD<String, Long> spread =
        Math.min(tasks, survey.files()) > files.getNumPartitions()
            ? files.partitionBy(new HashPartitioner(tasks))
            : files;
    Layout layout = settings.layout();
    CollectionAccumulator<FileSchema> schemas = new CollectionAccumulator<>();
    files.context().register(schemas);
    JavaPairRDD<String, @Nullable Fragment> fragments =
        spread.mapPartitionsToPair(mine -> read(mine, schemas)).setName("file rows");
    if (!layout.labels().isEmpty() || layout.order() != null) {
      fragments = shuffleNow(fragments, tasks);
    }
    FileSchema types =
        schemas.value().stream().reduce(FileSchema.unknown(settings), FileSchema::merge);
    return new Input(
        fragments,
        tasks,
        new FileTags(types.orderType(), layout.labels(), types.labelTypes()),
        layout.id().isEmpty() ? root : null,
        schema == null ? List.of() : schema.columnsUsed());
  }

  // Spark writes the whole shuffle before it starts a task on any part, and later jobs reuse it.
  private static JavaPairRDD<String, @Nullable Fragment> shuffleNow(
      JavaPairRDD<String, @Nullable Fragment> fragments, int tasks) {
    JavaPairRDD<String, @Nullable Fragment> byId =
        fragments.partitionBy(new HashPartitioner(tasks));
    byId.mapPartitions(unread -> Collections.emptyIterator()).collectPartitions(new int[] {0});
    return byId;
  }

  /** One file that fits is enough. */
  private Iterator<Survey> survey(Iterator<Tuple2<String, Long>> files) throws IOException {
    Survey survey = Survey.NOTHING;
    while (files.hasNext()) {
      Tuple2<String, Long> file = files.next();
      survey =
          survey.merge(
              survey.schema() == null
                  ? probe(file._1(), file._2())
                  : new Survey(1, file._2(), null, null));
    }
    return List.of(survey).iterator();
  }

  private Survey probe(String file, long length) throws IOException {
    try (InputStream in = folders.open(file)) {
      FileSchema schema = FileReaders.probe(name(file), in, length, settings);
      return new Survey(1, length, schema.isReadable() ? schema : null, null);
    } catch (SettingsException e) {
      return new Survey(1, length, null, e.getMessage());
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      return new Survey(1, length, null, null);
    }
  }

  private Iterator<Tuple2<String, @Nullable Fragment>> read(
      Iterator<Tuple2<String, Long>> files, CollectionAccumulator<FileSchema> schemas) {
    TaskContext task = TaskContext.get();
    // Spark's iterators belong to the task's own thread.
    List<Tuple2<String, Long>> mine = new ArrayList<>();
    files.forEachRemaining(mine::add);
    long memoryLimit = limits.memory();
    Handoff<Tuple2<String, @Nullable Fragment>> fragments =
        new Handoff<>(
            pair -> BYTES_PER_FRAGMENT + (pair._2() == null ? 0 : pair._2().bytes()),
            sink -> {
              FileSchema all = FileSchema.unknown(settings);
              for (Tuple2<String, Long> file : mine) {
                Budget budget = new Budget(memoryLimit, Options.NO_TIME_LIMIT, task::isInterrupted);
                all = all.merge(read(file._1(), file._2(), budget, sink));
              }
              schemas.add(all);
            });
    task.addTaskCompletionListener((TaskCompletionListener) done -> fragments.close());
    return fragments;
  }

  /** Other I/O errors may pass, so they fail the task, which Spark then tries again. */
  private FileSchema read(
      String file, long length, Budget budget, Consumer<Tuple2<String, @Nullable Fragment>> sink)
      throws IOException {
    String name = name(file);
    AtomicBoolean isDataset = new AtomicBoolean();
    Consumer<Fragment> keyed =
        fragment -> {
          isDataset.compareAndSet(false, fragment.datasetId().equals(name));
          sink.accept(new Tuple2<>(fragment.datasetId(), fragment));
        };
    FileSchema schema = FileSchema.unknown(settings);
    try (InputStream in = folders.open(file)) {
      schema = FileReaders.read(name, in, length, settings, budget, keyed);
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      fail(name, Folders.GONE, keyed);
    }
    if (!isDataset.get()) {
      sink.accept(new Tuple2<>(name, null));
    }
    return schema;
  }

  private void fail(String name, String fault, Consumer<Fragment> sink) {
    FragmentWriter writer = new FragmentWriter(settings, settings.kind(), name, "line", sink);
    writer.select(name);
    writer.fail(-1, fault);
    writer.flush();
  }

  private String name(String file) {
    return DatasetIds.below(root, file);
  }
}
