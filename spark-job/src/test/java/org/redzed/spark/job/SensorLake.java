package org.redzed.spark.job;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.redzed.spark.testing.GuardedFileSystem;
import org.redzed.spark.testing.Nights;

/** Sensors that report each minute into daily files, and what may befall those files. */
final class SensorLake {
  /** In place of a reading's value, for one that is empty. */
  static final int BROKEN = -1;

  private static final int MINUTES_PER_DAY = 12;
  private static final int VALUES = 1000;
  // The sensors of one site share its files.
  private static final List<List<String>> SITES =
      List.of(List.of("a", "b"), List.of("c"), List.of("d"), List.of("e"), List.of("f"));

  private record Reading(String sensor, int minute, int value) {}

  private record DayFile(int site, int day) {
    String name(String format) {
      return "site%d/day%d.%s".formatted(site, day, format);
    }
  }

  private final Nights folder;
  private final String format;
  private final Random random;
  private final Map<String, DayFile> files = new TreeMap<>();
  private final Map<String, List<Reading>> readings = new TreeMap<>();
  private final Map<String, Reading> late = new TreeMap<>();
  private final Set<String> changed = new TreeSet<>();
  private final Set<String> denied = new TreeSet<>();
  private final int[] nextDay = new int[SITES.size()];

  /** The format is csv or parquet. */
  SensorLake(Nights folder, String format, Random random) {
    this.folder = folder;
    this.format = format;
    this.random = random;
    for (int day = 0; day < 3 * SITES.size(); day++) {
      addDay(day % SITES.size());
    }
  }

  void addDay() {
    addDay(random.nextInt(SITES.size()));
  }

  void correctRow() {
    setValue(random.nextInt(VALUES));
  }

  void breakRow() {
    setValue(BROKEN);
  }

  void repairRows() {
    readings.forEach(
        (name, rows) -> {
          if (rows.stream().anyMatch(row -> row.value() == BROKEN)) {
            rows.replaceAll(row -> row.value() == BROKEN ? withValue(row, 7) : row);
            changed.add(name);
          }
        });
  }

  void deliverLateRow() {
    if (!late.isEmpty()) {
      String name = any(late.keySet());
      readings.get(name).add(late.remove(name));
      changed.add(name);
    }
  }

  /** A site loses its oldest day, or all its days but a new one. */
  void expire() {
    int site = random.nextInt(SITES.size());
    boolean all = random.nextInt(3) == 0;
    files.entrySet().stream()
        .filter(file -> file.getValue().site() == site)
        .sorted((a, b) -> a.getValue().day() - b.getValue().day())
        .limit(all ? files.size() : 1)
        .map(Map.Entry::getKey)
        .toList()
        .forEach(this::delete);
    addDay(site);
  }

  /** The file is also written again, so that a run must open it. */
  void denyFile() {
    String name = any(files.keySet());
    denied.add(name);
    changed.add(name);
  }

  void allowFiles() {
    denied.clear();
  }

  boolean hasDeniedFile() {
    return denied.stream().anyMatch(files::containsKey);
  }

  /** Puts the changes on disk. */
  void publish() throws IOException {
    for (String name : changed) {
      if (!files.containsKey(name)) {
        Files.deleteIfExists(folder.file(name));
      } else if (format.equals("csv")) {
        folder.write(name, "sensor,t,v\n" + spell(name, "%s,%s,%s\n", "", ""));
      } else {
        String rows = spell(name, "('%s', TIMESTAMPTZ '%s', %s::INT)", "NULL", ",");
        folder.parquet(name, "SELECT * FROM (VALUES %s) r(sensor, t, v)".formatted(rows));
      }
    }
    GuardedFileSystem.DENIED.removeIf(file -> file.startsWith(folder.path()));
    denied.forEach(name -> GuardedFileSystem.DENIED.add(folder.file(name)));
    changed.clear();
  }

  /** Each sensor's values by minute, from the files that can be opened. */
  SortedMap<String, NavigableMap<Integer, Integer>> visible() {
    SortedMap<String, NavigableMap<Integer, Integer>> series = new TreeMap<>();
    readings.entrySet().stream()
        .filter(file -> !denied.contains(file.getKey()))
        .flatMap(file -> file.getValue().stream())
        .forEach(
            row ->
                series
                    .computeIfAbsent(row.sensor(), sensor -> new TreeMap<>())
                    .put(row.minute(), row.value()));
    return series;
  }

  private void addDay(int site) {
    DayFile file = new DayFile(site, nextDay[site]++);
    String name = file.name(format);
    List<Reading> rows = new ArrayList<>();
    for (int minute = 0; minute < MINUTES_PER_DAY; minute++) {
      for (String sensor : SITES.get(site)) {
        rows.add(
            new Reading(sensor, file.day() * MINUTES_PER_DAY + minute, random.nextInt(VALUES)));
      }
    }
    if (random.nextInt(3) == 0) {
      late.put(name, rows.remove(random.nextInt(rows.size())));
    }
    files.put(name, file);
    readings.put(name, rows);
    changed.add(name);
  }

  private void delete(String name) {
    files.remove(name);
    readings.remove(name);
    late.remove(name);
    changed.add(name);
  }

  private void setValue(int value) {
    String name = any(files.keySet());
    List<Reading> rows = readings.get(name);
    int row = random.nextInt(rows.size());
    rows.set(row, withValue(rows.get(row), value));
    changed.add(name);
  }

  private static Reading withValue(Reading row, int value) {
    return new Reading(row.sensor(), row.minute(), value);
  }

  private String any(Collection<String> names) {
    return List.copyOf(names).get(random.nextInt(names.size()));
  }

  private String spell(String name, String pattern, String empty, String separator) {
    return readings.get(name).stream()
        .map(
            row ->
                pattern.formatted(
                    row.sensor(),
                    Instant.ofEpochSecond(60L * row.minute()),
                    row.value() == BROKEN ? empty : row.value()))
        .collect(Collectors.joining(separator));
  }
}
