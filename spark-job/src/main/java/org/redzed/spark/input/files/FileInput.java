package org.redzed.spark.input.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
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
import org.redzed.rows.Status;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.Gathering;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.Reading;
import org.redzed.spark.input.Survey;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.runtime.Limits;
import org.redzed.spark.runtime.Shares;
import org.redzed.spark.table.schema.TableSchema;
import scala.Tuple2;

/** Text and binary files as input. Tasks read them with the engine's own readers. */
@Internal
public record FileInput(Folders folders, String root, Settings settings, Limits limits)
    implements Serializable {
  private static final long BYTES_PER_TASK = 64 << 20;
  private static final long SMALLEST_RANGE = 16 << 20;
  private static final long FILES_PER_TASK = 5000;
  private static final int MAX_TASKS = 100_000;
  private static final int BYTES_PER_FRAGMENT = 500;
  private static final int DRIVER_PROBES = 3;

  /** What a task found beside the rows. */
  private record Findings(FileSchema schema, Set<String> unread) implements Serializable {}

  /**
   * Surveys the files' heads, and then reads their rows. Where only some lack a column, those fail
   * as datasets.
   *
   * @param stored the schema of the diagrams that the run will add to
   * @param largestRange about the most bytes of a text table that one task reads
   * @throws SettingsException if no file's columns fit the settings
   */
  public Reading read(
      JavaSparkContext context,
      List<InputFile> files,
      @Nullable TableSchema stored,
      long largestRange)
      throws IOException {
    List<String> columnsUsed = survey(context, files);
    long bytesPerCore =
        files.stream().mapToLong(InputFile::length).sum() / context.defaultParallelism();
    long size = Math.min(largestRange, Math.max(SMALLEST_RANGE, bytesPerCore));
    List<FileRange> ranges = new TextSplitter(folders, settings).split(context, files, size);
    Reading reading = readRanges(context, ranges, columnsUsed, stored);
    // Reading may have broken off only because a split fell inside a quoted field.
    List<FileRange> safe =
        ranges.stream()
            .map(
                range ->
                    reading.unread().contains(name(range.file()))
                        ? FileRange.whole(range.file())
                        : range)
            .distinct()
            .toList();
    return safe.equals(ranges) ? reading : readRanges(context, safe, columnsUsed, stored);
  }

  private Reading readRanges(
      JavaSparkContext context,
      List<FileRange> ranges,
      List<String> columnsUsed,
      @Nullable TableSchema stored) {
    long bytes = ranges.stream().mapToLong(FileRange::length).sum();
    long wanted = Math.max(bytes / BYTES_PER_TASK, ranges.size() / FILES_PER_TASK);
    int tasks = (int) Math.min(MAX_TASKS, Math.max(wanted, context.defaultParallelism()));
    CollectionAccumulator<Findings> findings = new CollectionAccumulator<>();
    context.sc().register(findings);
    JavaPairRDD<String, @Nullable Fragment> fragments =
        Shares.deal(
                context,
                ranges,
                FileRange::length,
                Math.max(tasks, 2 * context.defaultParallelism()))
            .<String, @Nullable Fragment>flatMapToPair(mine -> read(mine, findings))
            .setName("file rows");
    Gathering gathering = Gathering.of(fragments, tasks, DatasetKeys.VERBATIM);

    FileSchema types = FileSchema.unknown(settings);
    Set<String> unread = new TreeSet<>();
    for (Findings found : findings.value()) {
      types = types.merge(found.schema());
      unread.addAll(found.unread());
    }
    Layout layout = settings.layout();
    Input input =
        new Input(
            gathering.fragments(),
            tasks,
            new FileTags(types, layout.labels(), stored),
            layout.id().isEmpty() ? root : null,
            columnsUsed);
    return new Reading(
        input, "", gathering.datasetsByFile(), unread, !unread.isEmpty() && !layout.id().isEmpty());
  }

  /** The columns used in a file that fits. One is enough, and it is most often the first. */
  private List<String> survey(JavaSparkContext context, List<InputFile> files) throws IOException {
    Survey survey = survey(files.subList(0, Math.min(DRIVER_PROBES, files.size())));
    if (survey.schema() == null && files.size() > DRIVER_PROBES) {
      JavaRDD<List<InputFile>> shares =
          Shares.deal(context, files, file -> 1, context.defaultParallelism());
      survey =
          Shares.collect(shares, mine -> List.of(survey(mine)).iterator()).stream()
              .reduce(survey, Survey::merge);
    }
    FileSchema schema = survey.schema();
    if (schema == null && survey.refusal() != null) {
      throw new SettingsException(survey.refusal());
    }
    return schema == null ? List.of() : schema.columnsUsed();
  }

  private Survey survey(List<InputFile> files) throws IOException {
    Survey survey = Survey.NOTHING;
    for (int file = 0; file < files.size() && survey.schema() == null; file++) {
      survey = survey.merge(probe(files.get(file)));
    }
    return survey;
  }

  private Survey probe(InputFile file) throws IOException {
    try (InputStream in = folders.open(file)) {
      FileSchema schema = FileReaders.probe(name(file), in, file.length(), settings);
      return new Survey(schema.isReadable() ? schema : null, null);
    } catch (SettingsException e) {
      return new Survey(null, e.getMessage());
    } catch (IOException e) {
      if (!Folders.isDenial(e)) {
        throw e;
      }
      return Survey.NOTHING;
    }
  }

  private Iterator<Tuple2<String, @Nullable Fragment>> read(
      List<FileRange> ranges, CollectionAccumulator<Findings> findings) {
    TaskContext task = TaskContext.get();
    long memoryLimit = limits.memory();
    Handoff<Tuple2<String, @Nullable Fragment>> fragments =
        new Handoff<>(
            pair -> BYTES_PER_FRAGMENT + (pair._2() == null ? 0 : pair._2().bytes()),
            sink -> {
              FileSchema all = FileSchema.unknown(settings);
              Set<String> unread = new HashSet<>();
              for (FileRange range : ranges) {
                Budget budget = new Budget(memoryLimit, Options.NO_TIME_LIMIT, task::isInterrupted);
                all = all.merge(read(range, budget, sink, unread));
              }
              findings.add(new Findings(all, unread));
            });
    task.addTaskCompletionListener((TaskCompletionListener) done -> fragments.close());
    return fragments;
  }

  private FileSchema read(
      FileRange range,
      Budget budget,
      Consumer<Tuple2<String, @Nullable Fragment>> sink,
      Set<String> unread)
      throws IOException {
    String name = name(range.file());
    AtomicBoolean isDataset = new AtomicBoolean();
    Consumer<Fragment> keyed =
        fragment -> {
          isDataset.compareAndSet(false, fragment.datasetId().equals(name));
          sink.accept(new Tuple2<>(fragment.datasetId(), fragment));
        };
    FileSchema schema = FileSchema.unknown(settings);
    try (InputStream in = range.open(folders)) {
      long omitted = range.linesBefore() - range.headLines();
      schema =
          FileReaders.readPart(
              name,
              in,
              range.length(),
              settings,
              budget,
              keyed,
              range.headLines(),
              omitted,
              range.to() < range.file().length());
      if (schema.isAbandoned()) {
        unread.add(name);
      }
    } catch (IOException e) {
      if (!Folders.isDenial(e)) {
        throw e;
      }
      unread.add(name);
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
    writer.fail(Status.UNREADABLE, -1, fault);
    writer.flush();
  }

  private String name(InputFile file) {
    return DatasetIds.below(root, file.path());
  }
}
