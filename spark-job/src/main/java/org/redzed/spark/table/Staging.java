package org.redzed.spark.table;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.redzed.rows.Status;
import org.redzed.spark.runtime.SessionSettings;
import scala.Tuple2;

/**
 * Writes new files in a run's work folder, where no reader sees them. Every attempt of a task
 * writes under names of its own, and only the names that a successful one returns are used. So
 * retries and speculation need no output committer.
 */
final class Staging {
  // Spark decodes a batch of rows at once, and one row here may hold a million bars.
  private static final Map<String, String> SMALL_BATCHES =
      Map.of("spark.sql.parquet.columnarReaderBatchSize", "128");

  private final SparkSession spark;
  private final Storage storage;
  private final Path work;
  private final Path scratch;
  private final TableSchema schema;
  private final Broadcast<SerializableConfiguration> configuration;
  private int filesMade;

  /** The work folder has the run's id as its name. */
  Staging(SparkSession spark, Storage storage, Path work, TableSchema schema) {
    this.spark = spark;
    this.storage = storage;
    this.work = work;
    this.scratch = new Path(work, "staged");
    this.schema = schema;
    this.configuration =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(storage.configuration()));
  }

  TableSchema schema() {
    return schema;
  }

  String runId() {
    return work.getName();
  }

  /** Evaluates rows of {@code diagrams} once, in one Spark job. */
  Segments segments(JavaRDD<Row> rows) {
    TableSchema columns = schema; // so that the closure does not hold this
    Task task = new Task(configuration, scratch.toString(), runId());
    List<String> names = new ArrayList<>();
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Tuple2<String, long[]> segment :
        rows.mapPartitions(part -> task.writeSegments(columns, part)).collect()) {
      names.add(segment._1());
      for (Status status : Status.values()) {
        counts.merge(status.label(), count(segment._2(), status), Long::sum);
      }
    }
    checkVisible(Table.DIAGRAMS.in(scratch), names);
    return new Segments(scratch, names, counts);
  }

  /** Writes stored diagrams again. */
  Segments copy(Dataset<Row> diagrams) {
    return SessionSettings.call(spark, SMALL_BATCHES, () -> segments(diagrams.javaRDD()));
  }

  /** A table needs one file to have a schema, and for a glob to match. */
  Segments emptySegment() {
    String name = nextName();
    SegmentWriter writer = new SegmentWriter(storage, scratch, schema);
    Storage.attempt("write in", scratch, () -> writer.write(name, Collections.emptyIterator()));
    return new Segments(scratch, List.of(name), Map.of());
  }

  Path runs(List<Row> rows) {
    Path file = new Path(Table.RUNS.in(scratch), nextName());
    return Storage.attempt(
        "write",
        file,
        () -> {
          try (ParquetFile writer = new ParquetFile(storage, file, TableSchema.RUNS)) {
            for (Row row : rows) {
              writer.write(row);
            }
          }
          return file;
        });
  }

  Path manifest(Manifest manifest) {
    Path file = new Path(scratch, Manifest.fileName(runId()));
    JsonFiles.write(storage, file, manifest);
    return file;
  }

  /** Saves rows of any kind until the run ends. No rows give no files. */
  List<Path> keep(JavaRDD<Row> rows, StructType columns) {
    Path folder = new Path(work, "kept-" + filesMade++);
    Task task = new Task(configuration, folder.toString(), runId());
    List<String> names = rows.mapPartitions(part -> task.writeFile(columns, part)).collect();
    checkVisible(folder, names);
    return names.stream().map(name -> new Path(folder, name)).toList();
  }

  /** Removes what a commit left: files of failed attempts, and those that a table has copied. */
  void clear() {
    storage.sweep(scratch);
  }

  // A journal that names a missing file could never be carried out.
  private void checkVisible(Path folder, List<String> names) {
    Set<String> found =
        storage.list(folder).stream()
            .map(file -> file.getPath().getName())
            .collect(Collectors.toSet());
    if (!found.containsAll(names)) {
      throw new IllegalStateException(
          ("the driver cannot see the files that executors wrote in %s;"
                  + " on a cluster, --output must be on storage that all machines share")
              .formatted(Storage.describe(folder)));
    }
  }

  @SuppressWarnings("EnumOrdinal") // the counts never leave this run
  private static long count(long[] counts, Status status) {
    return counts[status.ordinal()];
  }

  private String nextName() {
    return fileName(runId(), "driver", filesMade++);
  }

  private static String fileName(String runId, Object writer, int number) {
    return "part-" + runId + "-" + writer + "-" + number + ".parquet";
  }

  /** What an executor needs to write in a folder. */
  private record Task(
      Broadcast<SerializableConfiguration> configuration, String folder, String runId)
      implements Serializable {

    Iterator<Tuple2<String, long[]>> writeSegments(TableSchema schema, Iterator<Row> rows)
        throws IOException {
      SegmentWriter writer = new SegmentWriter(storage(), new Path(folder), schema);
      List<Tuple2<String, long[]>> segments = new ArrayList<>();
      while (rows.hasNext()) {
        String name = name(segments.size());
        segments.add(new Tuple2<>(name, writer.write(name, rows)));
      }
      return segments.iterator();
    }

    Iterator<String> writeFile(StructType columns, Iterator<Row> rows) throws IOException {
      if (!rows.hasNext()) {
        return Collections.emptyIterator();
      }
      try (ParquetFile file = new ParquetFile(storage(), new Path(folder, name(0)), columns)) {
        while (rows.hasNext()) {
          file.write(rows.next());
        }
      }
      return List.of(name(0)).iterator();
    }

    private Storage storage() {
      return new Storage(new Path(folder), configuration.value().value());
    }

    private String name(int number) {
      return fileName(runId, TaskContext.get().taskAttemptId(), number);
    }
  }
}
