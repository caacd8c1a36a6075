package org.redzed.io;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.dataset.Filtrations;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.rows.Status;
import org.redzed.settings.Columns;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.value.Choices;
import org.redzed.value.ValueType;

/** One file as it is being read: its bytes, the settings, and where its datasets go. */
@Internal
public final class Source {
  /** The part number of a file that is one dataset. */
  public static final int ONLY = -1;

  private static final Set<String> TEXT_OPTIONS =
      Set.of("--id", "--order", "--split-on-blank", "--series-in-rows");

  public final String name;
  public final ByteInput input;
  public final Settings settings;
  public final Budget budget;

  // Null while probing, when only the columns are wanted.
  private final @Nullable Consumer<Fragment> sink;
  private final @Nullable ValueType[] labelTypes;
  private final Set<String> groups = new LinkedHashSet<>();
  private FragmentWriter writer;
  private @Nullable ValueType orderType;
  private @Nullable List<String> columnsUsed;
  private boolean begun;
  private boolean abandoned;
  private long headLines;
  private long omittedLines;
  private boolean endsEarly;
  private boolean markIsImplied;

  public Source(
      String name,
      ByteInput input,
      Settings settings,
      Budget budget,
      @Nullable Consumer<Fragment> sink) {
    this.name = name;
    this.input = input;
    this.settings = settings;
    this.budget = budget;
    this.sink = sink;
    this.labelTypes = new ValueType[settings.layout().labels().size()];
    this.writer = newWriter(settings.kind(), "line");
  }

  /**
   * Declares that the stream is a text table's head, and then a later range of whole lines.
   *
   * @param head the lines that serve only to find the dialect, the header and the types
   * @param omitted the file's lines between those and the range
   * @param early whether the file goes on after the range
   */
  public Source asRange(long head, long omitted, boolean early) {
    headLines = head;
    omittedLines = omitted;
    endsEarly = early;
    return this;
  }

  /** Declares that the settings' decimal mark comes from the format, and not from the user. */
  public Source withImpliedMark(boolean implied) {
    markIsImplied = implied;
    return this;
  }

  /** Whether the user passed {@code --decimal .}, which confirms that 11.2023 is a number. */
  public boolean confirmsNumbers() {
    return !markIsImplied && Objects.equals(settings.syntax().decimal(), '.');
  }

  /** Whether the stream's end is the file's. */
  public boolean reachesEnd() {
    return !endsEarly;
  }

  /** Whether the stream holds all of the file's rows. */
  public boolean isWhole() {
    return !endsEarly && headLines == 0;
  }

  /** Breaks off the reading of a range, whose caller then reads the file whole. */
  public void requireWhole() {
    if (!isWhole()) {
      throw new Refusal("a row depends on others outside this range; read the file in one piece");
    }
  }

  /** The first line of the stream whose row is wanted. */
  public long firstWantedLine() {
    return headLines + 1;
  }

  /** A line of the stream, as it is numbered in the file. */
  public long lineInFile(long line) {
    return line > headLines ? line + omittedLines : line;
  }

  public boolean isProbing() {
    return sink == null;
  }

  public Lines lines() throws IOException {
    return new Lines(
        Encodings.toUtf8(input, settings.syntax().encoding()), input.mostRemaining(), 0, budget);
  }

  /** Settles what the rows stand for, and what their positions count. */
  public FragmentWriter open(Kind kind, String unit) {
    check(() -> Filtrations.check(settings, kind));
    writer = newWriter(kind, unit);
    return writer;
  }

  /** Runs a check of the settings, and names this file in its refusal. */
  public void check(Runnable check) {
    try {
      check.run();
    } catch (SettingsException e) {
      throw new SettingsException(name + ": " + e.getMessage());
    }
  }

  /** The kind that the settings give if it is one of these, or the first if they give none. */
  public Kind kindAmong(String format, Kind... kinds) {
    Kind given = settings.layout().kind();
    if (given != null && !List.of(kinds).contains(given)) {
      throw new SettingsException(
          "%s: %s cannot be read as --kind %s; leave --kind out"
              .formatted(name, format, Choices.spell(given)));
    }
    return given == null ? kinds[0] : given;
  }

  /** Refuses the options that only text tables support, and also those that are listed. */
  public void refuseOptions(String format, String... listed) {
    refuseGiven(
        format, option -> TEXT_OPTIONS.contains(option) || List.of(listed).contains(option));
  }

  /** Refuses all options that pick columns or part rows, but for those that are listed. */
  public void refuseOptionsBut(String format, String... supported) {
    refuseGiven(format, option -> !List.of(supported).contains(option));
  }

  private void refuseGiven(String format, Predicate<String> refused) {
    for (String option : settings.layout().givenOptions()) {
      if (refused.test(option)) {
        throw new SettingsException(
            "%s: %s does not apply to %s; leave it out".formatted(name, option, format));
      }
    }
  }

  /** The indices of the columns that --columns names, or else of the usual ones. */
  public int[] pick(List<String> available, List<String> usual) {
    List<String> wanted = settings.layout().columns();
    return find("--columns", wanted.isEmpty() ? usual : wanted, available);
  }

  public int[] find(String option, List<String> wanted, List<String> available) {
    Map<String, Integer> indices = new HashMap<>();
    for (int i = 0; i < available.size(); i++) {
      indices.putIfAbsent(available.get(i), i);
    }
    for (String column : wanted) {
      if (!indices.containsKey(column)) {
        throw new SettingsException(
            "%s: %s names '%s', but there is no such column. Its columns are: %s"
                .formatted(name, option, column, Columns.list(available)));
      }
    }
    return wanted.stream().mapToInt(column -> indices.getOrDefault(column, -1)).toArray();
  }

  /** Notes the columns that hold the numbers. Returns whether the rows are wanted too. */
  public boolean declare(List<String> columns) {
    if (columnsUsed == null) {
      columnsUsed = columns;
    }
    return !isProbing();
  }

  /** Ends the last dataset, and starts the file's only one or that of a part, counted from 0. */
  public void begin(long part) {
    writer.beginWhole(part == ONLY ? name : name + "#" + part, part);
    begun = true;
  }

  /** Ends the last dataset, and starts one whose id no other rows may have. */
  public void beginNamed(String id, long position) {
    writer.beginWhole(id, position);
    begun = true;
  }

  /** Selects a dataset by its --id. Returns whether this is its first row in the file. */
  public boolean select(String id) {
    writer.select(id);
    return groups.add(id);
  }

  public void labels(@Nullable String[] labels) {
    writer.labels(labels);
    for (int i = 0; i < labels.length; i++) {
      String label = labels[i];
      if (label != null && labelTypes[i] != ValueType.STRING) {
        labelTypes[i] = FileSchema.widen(labelTypes[i], FileSchema.typeOf(label));
      }
    }
  }

  public void noteOrder(ValueType type) {
    orderType = FileSchema.widen(orderType, settings.cutting().timing().boundType(type));
  }

  /** Fails the dataset being read. With --id, any of the file's may lack rows, so all fail. */
  public void abandon(Status status, long position, String fault) {
    abandoned = true;
    refuse(status, lineInFile(position), fault);
  }

  /** As {@link #abandon}, for a file that was read to its end and holds no rows. */
  public void refuse(Status status, long position, String fault) {
    if (groups.isEmpty()) {
      if (!begun) {
        begin(ONLY);
      }
      boolean grouped = !settings.layout().id().isEmpty();
      writer.fail(
          grouped && status == Status.INVALID ? Status.UNREADABLE : status,
          position,
          grouped ? fault + ". Any dataset with rows there was computed without them" : fault);
    }
    for (String id : groups) {
      writer.select(id);
      writer.fail(status == Status.INVALID ? Status.UNREADABLE : status, position, fault);
    }
  }

  /** Hands on the last rows. A file without any gives an empty dataset, so that it is reported. */
  public FileSchema finish() {
    if (!begun && groups.isEmpty() && headLines == 0) {
      begin(ONLY);
    }
    writer.flush();
    return new FileSchema(
        orderType,
        labelTypes,
        Objects.requireNonNullElse(columnsUsed, List.of()),
        columnsUsed != null,
        abandoned);
  }

  private FragmentWriter newWriter(Kind kind, String unit) {
    return new FragmentWriter(settings, kind, name, unit, sink != null ? sink : fragment -> {});
  }
}
