package org.redzed.spark.table.folder;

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
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.redzed.rows.Status;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.parquet.ParquetFile;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.Partitioning;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.table.storage.JsonFiles;
import org.redzed.spark.table.storage.Storage;
import scala.Tuple2;

/**
 * Writes new files in a run's work folder, where no reader sees them. Every attempt of a task
 * writes under names of its own, and only the names that a successful one returns are used. So
 * retries and speculation need no output committer.
 */
final class Staging {

  private final SparkSession spark;
  private final Storage storage;
  private final Path work;
  private final Manifest manifest;
  private final FilePairWriter.Layout layout;
  private final Broadcast<SerializableConfiguration> configuration;
  private int filesMade;
  private @Nullable Path scratch;

  /** The work folder has the run's id as its name. */
  Staging(SparkSession spark, Storage storage, Path work, Manifest manifest) {
    this.spark = spark;
    this.storage = storage;
    this.work = work;
    this.manifest = manifest;
    this.layout = FilePairWriter.Layout.of(manifest);
    this.configuration =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(storage.configuration()));
  }

  TableSchema schema() {
    return manifest.schema();
  }

  List<String> partitions() {
    return manifest.partitioning().names();
  }

  String runId() {
    return work.getName();
  }

  /** Evaluates a run's diagrams once. Their schema may be narrower than the stored one. */
  FilePairs write(JavaRDD<DiagramRow> rows, TableSchema schema) {
    return partitions().isEmpty()
        ? write(rows.map(schema::toRow))
        : copy(schema.frame(spark, rows));
  }

  /** Writes diagrams of this run's schema or a narrower one. */
  FilePairs copy(Dataset<Row> diagrams) {
    Dataset<Row> rows = manifest.shape(diagrams);
    for (String name : layout.folders()) {
      rows = rows.withColumn(name, rows.col(name).cast(DataTypes.StringType));
    }
    return write(Partitioning.gather(rows, layout.folders()).javaRDD());
  }

  private FilePairs write(JavaRDD<Row> rows) {
    FilePairWriter.Layout columns = layout; // so that the closure does not hold this
    Task task = new Task(configuration, scratch().toString(), runId());
    List<String> names = new ArrayList<>();
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Tuple2<String, long[]> pair :
        rows.mapPartitions(part -> task.writePairs(columns, part)).collect()) {
      names.add(pair._1());
      for (Status status : Status.values()) {
        counts.merge(status.label(), count(pair._2(), status), Long::sum);
      }
    }
    checkVisible(Table.DIAGRAMS.in(scratch()), names);
    return new FilePairs(scratch(), names, counts);
  }

  /** A table needs one file to have a schema, and for a glob to match. */
  FilePairs emptyPair() {
    FilePairWriter writer =
        new FilePairWriter(storage, scratch(), layout, Collections.emptyIterator());
    String name = Storage.attempt("write in", scratch(), () -> writer.write(nextName()))._1();
    return new FilePairs(scratch(), List.of(name), Map.of());
  }

  Path runs(List<Row> rows) {
    Path file = new Path(Table.RUNS.in(scratch()), nextName());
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

  Path manifest() {
    Path file = new Path(scratch(), ManifestFiles.name(runId()));
    JsonFiles.write(storage, file, manifest);
    return file;
  }

  Path bytes(String name, byte[] content) {
    Path file = new Path(scratch(), name);
    storage.write(file, content);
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
    if (scratch != null) {
      storage.sweep(scratch);
      scratch = null;
    }
  }

  // Each commit's has a new name, since an NFS client remembers that a deleted one is missing.
  private Path scratch() {
    if (scratch == null) {
      scratch = new Path(work, "staged-" + filesMade++);
    }
    return scratch;
  }

  // A journal that names a missing file could never be carried out.
  private void checkVisible(Path folder, List<String> names) {
    Set<String> found =
        PartitionFolders.entries(storage, folder).stream()
            .map(file -> PartitionFolders.relative(file.getPath()))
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

    Iterator<Tuple2<String, long[]>> writePairs(FilePairWriter.Layout layout, Iterator<Row> rows)
        throws IOException {
      FilePairWriter writer = new FilePairWriter(storage(), new Path(folder), layout, rows);
      List<Tuple2<String, long[]>> pairs = new ArrayList<>();
      while (writer.hasRows()) {
        pairs.add(writer.write(name(pairs.size())));
      }
      return pairs.iterator();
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
