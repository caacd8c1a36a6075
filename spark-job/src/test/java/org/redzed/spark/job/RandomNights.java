package org.redzed.spark.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.DiagramJob;
import org.redzed.spark.job.UpdateRules.Cut;
import org.redzed.spark.job.UpdateRules.Key;
import org.redzed.spark.job.UpdateRules.Rows;
import org.redzed.spark.table.Folders;
import org.redzed.spark.table.StoredTables;
import org.redzed.spark.table.TableSettings;
import org.redzed.spark.table.WatchedFileSystem;
import org.redzed.spark.testing.GuardedFileSystem;
import org.redzed.spark.testing.Nights;

/** Plays seeded nights on a {@link SensorLake}, and holds the tables to {@link UpdateRules}. */
public final class RandomNights {
  // About as many files as an update creates, renames and deletes.
  private static final int CHANGES_PER_RUN = 40;

  /** What sets a night apart. A round has one of each, in a random order. */
  private enum Night {
    QUIET,
    BROKEN_ROW,
    EXPIRY,
    PRUNING,
    UNREADABLE_FILE,
    KILL
  }

  private record Found(String diagram, String runId) {}

  private final SparkSession spark;
  private final Path folder;
  private final Random random;
  private final SensorLake lake;
  private final UpdateRules rules;
  private final Map<String, Object> options = new HashMap<>();
  private final List<String> story = new ArrayList<>();
  private SortedMap<Key, Found> tables = new TreeMap<>();
  private boolean skippedSome;

  /**
   * Fills a lake in a folder.
   *
   * @param format of the input: csv or parquet
   * @param output the options for the output, whose files lie on a {@link WatchedFileSystem}. A
   *     folder of tables must be {@code out} in the given folder
   */
  public RandomNights(
      SparkSession spark, Path folder, String format, Cut cut, Map<String, ?> output, long seed) {
    this.spark = spark;
    this.folder = folder;
    random = new Random(seed);
    lake = new SensorLake(new Nights(folder), format, random);
    rules = new UpdateRules(cut);
    options.putAll(Map.of("id", "sensor", "order", "t", "columns", "v", "max-dim", 0));
    options.put("input", GuardedFileSystem.uri(spark, folder.resolve("in")));
    options.putAll(cut.options);
    options.putAll(output);
    story.add("seed " + seed + ", " + cut + ", " + output);
  }

  public void play(int rounds) throws IOException {
    runAndCheck(false, false);
    for (int round = 0; round < rounds; round++) {
      List<Night> nights = new ArrayList<>(List.of(Night.values()));
      Collections.shuffle(nights, random);
      for (Night night : nights) {
        story.add(night.name());
        play(night);
      }
    }
    assertThat(skippedSome).as("a run read only some of the files: %s", story).isTrue();
  }

  private void play(Night night) throws IOException {
    if (night == Night.QUIET) {
      runAndCheck(false, false);
      return;
    }
    ordinaryChange();
    switch (night) {
      case BROKEN_ROW -> lake.breakRow();
      case EXPIRY, PRUNING -> lake.expire();
      case UNREADABLE_FILE -> lake.denyFile();
      default -> kill();
    }
    boolean prune = night == Night.PRUNING || (lake.hasDeniedFile() && random.nextBoolean());
    runAndCheck(prune, night == Night.KILL);
    lake.allowFiles();
  }

  private void ordinaryChange() {
    List<Runnable> changes =
        List.of(lake::addDay, lake::correctRow, lake::deliverLateRow, lake::repairRows);
    changes.get(random.nextInt(changes.size())).run();
  }

  /** From some change on, nothing reaches the disk, as if the process had died there. */
  private void kill() throws IOException {
    lake.correctRow();
    lake.publish();
    AtomicInteger left = new AtomicInteger(random.nextInt(CHANGES_PER_RUN));
    WatchedFileSystem.watcher =
        change -> {
          if (left.getAndDecrement() <= 0) {
            throw new IOException("killed");
          }
        };
    Throwable death = catchThrowable(() -> DiagramJob.run(spark, options));
    WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
    assertThat(death == null || left.get() < 0).as("%s: %s", story, death).isTrue();
    Folders.expireLeases(folder.resolve("out"));
    ordinaryChange();
  }

  private void runAndCheck(boolean prune, boolean afterKill) throws IOException {
    lake.publish();
    SortedMap<Key, Rows> rowsBefore = rules.stored();
    SortedMap<Key, Found> before = tables;
    Map<String, Object> tonight = new HashMap<>(options);
    tonight.put("prune", prune);
    Map<String, Object> summary = DiagramJob.run(spark, tonight);
    tables = read();
    skippedSome |= (long) summary.get("files_skipped") > 0;
    if (lake.hasDeniedFile()) {
      checkNothingIsLost(before, summary);
      return;
    }
    rules.update(lake.visible(), prune);
    SortedMap<Key, String> expected = new TreeMap<>();
    rules.stored().forEach((key, rows) -> expected.put(key, rows.diagram()));
    SortedMap<Key, String> actual = new TreeMap<>();
    tables.forEach((key, found) -> actual.put(key, found.diagram()));
    assertThat(actual).as("%s", story).isEqualTo(expected);

    boolean mustFail = false;
    for (Map.Entry<Key, Rows> entry : rules.stored().entrySet()) {
      Key key = entry.getKey();
      boolean same = entry.getValue().equals(rowsBefore.get(key));
      mustFail |= key.window() < 0 || (entry.getValue().failed() && !same && !afterKill);
      if (same && !entry.getValue().failed()) {
        assertThat(tables.get(key))
            .as("%s is not computed again: %s", key, story)
            .isEqualTo(before.get(key));
      }
    }
    if (mustFail || !expected.containsValue("invalid")) {
      assertThat(summary.get("status")).as("status: %s", story).isEqualTo(mustFail ? 3 : 0);
    }
  }

  private void checkNothingIsLost(SortedMap<Key, Found> before, Map<String, Object> summary) {
    assertThat(summary.get("status")).as("status: %s", story).isEqualTo(3);
    assertThat(tables.keySet()).as("%s", story).anyMatch(key -> key.sensor().contains("/day"));
    before.forEach(
        (key, found) -> {
          if (key.window() >= 0 && !key.sensor().contains("/day")) {
            assertThat(tables).as("%s", story).containsEntry(key, found);
          }
        });
    tables.forEach(
        (key, found) -> {
          if (!before.containsKey(key) && lake.visible().containsKey(key.sensor())) {
            rules.adopt(key, lake.visible().get(key.sensor()));
            assertThat(found.diagram())
                .as("%s", story)
                .isEqualTo(rules.stored().get(key).diagram());
          }
        });
  }

  /** The bars are taken from their own table, which must therefore agree with the diagrams. */
  private SortedMap<Key, Found> read() {
    StoredTables stored = StoredTables.open(spark, (String) options.get("output"));
    Map<Key, List<Double>> deaths = new HashMap<>();
    for (Row bar : TableSettings.reading(spark, stored.bars()::collectAsList)) {
      deaths.computeIfAbsent(keyOf(bar), key -> new ArrayList<>()).add(bar.getAs("death"));
    }
    SortedMap<Key, Found> found = new TreeMap<>();
    for (Row row : TableSettings.reading(spark, stored.diagrams()::collectAsList)) {
      Key key = keyOf(row);
      String diagram = row.getAs("status");
      if (diagram.equals("ok")) {
        assertThat(deaths).as("bars: %s", story).containsKey(key);
        diagram =
            row.getAs("point_count") + " points " + deaths.remove(key).stream().sorted().toList();
      }
      assertThat(found.put(key, new Found(diagram, row.getAs("run_id"))))
          .as("%s twice: %s", key, story)
          .isNull();
    }
    assertThat(deaths).as("bars without a diagram: %s", story).isEmpty();
    return found;
  }

  private static Key keyOf(Row row) {
    return new Key(row.getAs("dataset_id"), row.<Integer>getAs("window_index"));
  }
}
