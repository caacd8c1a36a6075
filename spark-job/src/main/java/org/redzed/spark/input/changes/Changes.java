package org.redzed.spark.input.changes;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Fragment;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.Gathering;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.Reading;
import org.redzed.spark.input.Tags;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.input.source.InputSource;
import org.redzed.spark.table.schema.TableSchema;
import scala.Tuple2;

/**
 * Chooses which files to read. A dataset is <i>touched</i> if a file that holds it, or held it, is
 * new, changed or gone. Every file that holds a touched dataset is read, and the other datasets are
 * skipped. So the tables end as if everything had been read.
 */
@Internal
public final class Changes {
  private final JavaSparkContext context;
  private final InputSource source;
  private final @Nullable String conditions;

  /** The conditions are those of {@link Conditions#of}. */
  public Changes(JavaSparkContext context, InputSource source, @Nullable String conditions) {
    this.context = context;
    this.source = source;
    this.conditions = conditions == null ? null : conditions + " " + source.root();
  }

  public Intake readAll() throws IOException {
    Reading reading = source.read(source.files().keySet());
    return new Intake(
        reading.input(),
        null,
        null,
        source.files().size(),
        0,
        reading.hidesRows(),
        record(reading, source.files().keySet(), Map.of()));
  }

  /**
   * Reads what has changed since a run left its record, or all if the record does not apply.
   *
   * @param stored the schema of that run's diagrams
   */
  public Intake readSince(InputRecord last, TableSchema stored) throws IOException {
    Intake some = last.conditions().equals(conditions) ? readSome(last, stored) : null;
    return some != null ? some : readAll();
  }

  /**
   * The files that gave the last run no dataset of another name, and have since been deleted. One
   * that is merely left out of tonight's input is not among them.
   */
  public Set<String> deletedFailures(InputRecord last) throws IOException {
    Set<String> deleted = new HashSet<>();
    if (!last.conditions().endsWith(" " + source.root())) {
      return deleted;
    }
    boolean filesAreDatasets = !last.idRoot().isEmpty();
    for (Map.Entry<String, InputRecord.Held> file : last.files().entrySet()) {
      String name = file.getKey();
      InputRecord.Held held = file.getValue();
      if (!source.files().containsKey(name)
          && (held.version().isEmpty() || (!filesAreDatasets && held.holdsOnly(name)))
          && source.isDeleted(name)) {
        deleted.add(name);
      }
    }
    return deleted;
  }

  /** Null if everything must be read. */
  private @Nullable Intake readSome(InputRecord last, TableSchema stored) throws IOException {
    Map<String, InputRecord.Held> unchanged = new HashMap<>();
    LongSet touched = new LongOpenHashSet();
    last.files()
        .forEach(
            (name, held) -> {
              InputFile file = source.files().get(name);
              if (file != null
                  && !held.version().isEmpty()
                  && held.version().equals(file.version())) {
                unchanged.put(name, held);
              } else {
                touched.addAll(LongArrayList.wrap(held.datasets()));
              }
            });
    Set<String> changed = new HashSet<>(source.files().keySet());
    changed.removeAll(unchanged.keySet());

    Set<String> needed = new HashSet<>(changed);
    addSharing(needed, unchanged, touched);
    // Most of the input might have to be read twice.
    if (2 * bytes(needed) >= bytes(source.files().keySet())) {
      return null;
    }
    Reading reading = needed.isEmpty() ? nothing(last, stored) : readAlike(needed, last);
    Map<String, long[]> found = reading == null ? null : reading.datasetsByFile();
    if (found == null || !needed.containsAll(found.keySet())) {
      return null;
    }
    changed.forEach(
        name -> touched.addAll(LongArrayList.wrap(found.getOrDefault(name, new long[0]))));
    if (addSharing(needed, unchanged, touched)) {
      reading = needed.size() == source.files().size() ? null : readAlike(needed, last);
    }
    if (reading == null) {
      return null;
    }
    Skipped skipped = skipped(unchanged, touched);
    return new Intake(
        reading
            .input()
            .with(reading.input().fragments().filter(pair -> !skipped.contains(pair._1()))),
        skipped,
        holdsAny(last, touched) ? null : last.holdings(),
        needed.size(),
        (long) source.files().size() - needed.size(),
        reading.hidesRows(),
        record(reading, needed, unchanged));
  }

  private static boolean holdsAny(InputRecord record, LongSet datasets) {
    return record.files().values().stream().anyMatch(held -> held.holdsAny(datasets));
  }

  /** Opening a file costs something too. */
  private long bytes(Set<String> names) {
    return names.stream()
        .mapToLong(name -> 1 + Objects.requireNonNull(source.files().get(name)).length())
        .sum();
  }

  /** Returns whether it added a file. */
  private static boolean addSharing(
      Set<String> needed, Map<String, InputRecord.Held> unchanged, LongSet touched) {
    int before = needed.size();
    unchanged.forEach(
        (name, held) -> {
          if (held.holdsAny(touched)) {
            needed.add(name);
          }
        });
    return needed.size() > before;
  }

  /**
   * Null if these files alone are not read as they would be among the others: they have other
   * columns or types, or none of them fits.
   */
  private @Nullable Reading readAlike(Set<String> names, InputRecord last) throws IOException {
    try {
      Reading reading = source.read(names);
      return reading.shape().equals(last.shape()) ? reading : null;
    } catch (SettingsException judgedAmongAll) {
      return null;
    }
  }

  private Skipped skipped(Map<String, InputRecord.Held> unchanged, LongSet touched) {
    LongArrayList hashes = new LongArrayList();
    for (InputRecord.Held held : unchanged.values()) {
      for (long dataset : held.datasets()) {
        if (!touched.contains(dataset)) {
          hashes.add(dataset);
        }
      }
    }
    return new Skipped(context, hashes.toLongArray());
  }

  private @Nullable InputRecord record(
      Reading reading, Set<String> read, Map<String, InputRecord.Held> unchanged) {
    Map<String, long[]> found = reading.datasetsByFile();
    // Rows from a file that was not listed came while the run was reading.
    if (conditions == null || found == null || !read.containsAll(found.keySet())) {
      return null;
    }
    Map<String, InputRecord.Held> files = new TreeMap<>(unchanged);
    for (String name : read) {
      String version =
          reading.unread().contains(name)
              ? ""
              : Objects.requireNonNull(source.files().get(name)).version();
      files.put(name, new InputRecord.Held(version, found.getOrDefault(name, new long[0])));
    }
    if (files.values().stream().mapToLong(held -> held.datasets().length).sum()
        > Gathering.MAX_DATASETS) {
      return null;
    }
    Input input = reading.input();
    String idRoot = Objects.requireNonNullElse(input.idRoot(), "");
    return new InputRecord(conditions, reading.shape(), idRoot, input.columnsUsed(), files, null);
  }

  private Reading nothing(InputRecord last, TableSchema stored) {
    JavaPairRDD<String, @Nullable Fragment> none =
        context.parallelizePairs(List.<Tuple2<String, @Nullable Fragment>>of(), 1);
    // Only tables have a shape.
    Tags tags = new NoRows(stored.orderType(), stored.labels(), !last.shape().isEmpty());
    String idRoot = last.idRoot().isEmpty() ? null : last.idRoot();
    return new Reading(
        new Input(none, 1, tags, idRoot, last.columnsUsed()),
        last.shape(),
        Map.of(),
        Set.of(),
        false);
  }

  private record NoRows(DataType orderType, StructType labelTypes, boolean areTyped)
      implements Tags {
    @Override
    public Object order(Object value) {
      throw new IllegalStateException("there are no rows");
    }

    @Override
    public Object label(int column, String text) {
      throw new IllegalStateException("there are no rows");
    }
  }
}
