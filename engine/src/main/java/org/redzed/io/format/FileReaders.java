package org.redzed.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Options;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Gatherer;
import org.redzed.io.ByteInput;
import org.redzed.io.FileSchema;
import org.redzed.io.FormatLibraries;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.rows.Fragment;
import org.redzed.rows.Status;
import org.redzed.settings.AtomSettings;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.settings.Syntax;

/**
 * Reads files of every format that needs no Spark. Each method takes the file's dataset id as its
 * name, and its length, which is negative if unknown. None closes the stream.
 */
@Internal
public final class FileReaders {
  private FileReaders() {}

  /** The format that the settings give, or else the one that the name and first bytes show. */
  public static Format detect(String name, InputStream stream, Settings settings)
      throws IOException {
    try (ByteInput input = new ByteInput(stream, -1)) {
      return formatOf(name, input, settings);
    } catch (Refusal damaged) {
      return Format.TEXT;
    }
  }

  /**
   * Checks a file's head against the settings. Bad data, and the types of labels and order values,
   * are left for {@link #read}.
   *
   * @throws SettingsException if the options do not fit the file's format or columns
   */
  public static FileSchema probe(String name, InputStream stream, long length, Settings settings)
      throws IOException {
    Budget budget =
        new Budget(Runtime.getRuntime().maxMemory() / 4, Options.NO_TIME_LIMIT, () -> false);
    try (ByteInput input = new ByteInput(stream, length)) {
      return run(new Source(name, input, settings, budget, null), null);
    }
  }

  /**
   * Streams a file's rows as fragments, at least one. Bad data gives failed fragments. Without an
   * id column, the fragments of a dataset come one after the other.
   *
   * @param budget counts the reader's buffers, but not the fragments
   */
  public static FileSchema read(
      String name,
      InputStream stream,
      long length,
      Settings settings,
      Budget budget,
      Consumer<Fragment> sink)
      throws IOException {
    return readPart(name, stream, length, settings, budget, sink, 0, 0, false);
  }

  /** As {@link #read}, for a stream that {@link Source#asRange} describes. */
  public static FileSchema readPart(
      String name,
      InputStream stream,
      long length,
      Settings settings,
      Budget budget,
      Consumer<Fragment> sink,
      long headLines,
      long omittedLines,
      boolean endsEarly)
      throws IOException {
    try (ByteInput input = new ByteInput(stream, length)) {
      return run(
          new Source(name, input, settings, budget, sink)
              .asRange(headLines, omittedLines, endsEarly),
          sink);
    }
  }

  /** Reads and gathers the datasets of a file, one at a time. The settings have no id column. */
  public static void readDatasets(
      String name,
      InputStream stream,
      long length,
      Settings settings,
      long memoryLimit,
      BooleanSupplier cancelled,
      Consumer<CheckedDataset> sink)
      throws IOException {
    Consecutive datasets = new Consecutive(settings, memoryLimit, sink);
    read(
        name,
        stream,
        length,
        settings,
        new Budget(memoryLimit, Options.NO_TIME_LIMIT, cancelled),
        datasets);
    datasets.finish();
  }

  private static FileSchema run(Source source, @Nullable Consumer<Fragment> sink)
      throws IOException {
    InputStream sheet = null;
    try {
      FileFormat format = checkedFormat(source);
      if (format.name == Format.XLSX) {
        sheet = FormatLibraries.load().sheetAsText(source, decimalMark(source.settings));
      } else {
        format.reader.read(source);
      }
      if (!source.isProbing()) {
        source.input.verify(source.budget);
      }
    } catch (Refusal refusal) {
      if (refusal.findsNoRows()) {
        source.refuse(Status.INVALID, refusal.position, refusal.fault());
      } else {
        source.abandon(Status.INVALID, refusal.position, refusal.fault());
      }
    } catch (LimitExceededException exceeded) {
      source.abandon(
          Status.of(exceeded),
          -1,
          "reading it "
              + (exceeded.limit() == LimitExceededException.Limit.MEMORY
                  ? "needs more memory than the limit; raise --memory-limit, or save it with shorter lines or in C order"
                  : "took longer than the limit; raise --time-limit"));
    } catch (SettingsException misfit) {
      if (source.isProbing()) {
        throw misfit;
      }
      String message = Objects.requireNonNull(misfit.getMessage());
      source.abandon(
          Status.UNREADABLE, -1, message.substring(source.name.length() + ": ".length()));
    }
    return sheet == null ? source.finish() : readSheet(source, sheet, sink);
  }

  /** Reads a sheet's text in place of its workbook, whose source has had no rows. */
  private static FileSchema readSheet(
      Source workbook, InputStream text, @Nullable Consumer<Fragment> sink) throws IOException {
    Settings given = workbook.settings;
    Syntax syntax = given.syntax();
    Settings settings =
        new Settings(
            new Syntax(
                Format.TEXT,
                '\t',
                decimalMark(given),
                syntax.header(),
                syntax.dateFormat(),
                "utf-8"),
            given.layout(),
            given.cutting(),
            given.geometry(),
            given.filtration(),
            given.options());
    try (ByteInput input = new ByteInput(text, -1)) {
      return run(
          new Source(workbook.name, input, settings, workbook.budget, sink)
              .withImpliedMark(syntax.decimal() == null),
          sink);
    }
  }

  private static char decimalMark(Settings settings) {
    return Objects.requireNonNullElse(settings.syntax().decimal(), '.');
  }

  /** The file's format, if the settings suit it. */
  private static FileFormat checkedFormat(Source source) throws IOException {
    Format format = formatOf(source.name, source.input, source.settings);
    if (source.input.isAtEnd()) {
      throw Refusal.ofNoRows("the file is empty: it has no points; give it rows, or leave it out");
    }
    FileFormat registered = Formats.of(format);
    if (!registered.hasAtoms()) {
      source.check(() -> requireNoAtoms(source.settings, format));
    }
    boolean picks = source.settings.syntax().variable() != null;
    source.check(
        () -> SettingsException.require(!picks || registered.hasVariables(), Syntax.NO_VARIABLES));
    return registered;
  }

  /** A text table is asked for its columns later. Other files have no radii, elements or cell. */
  private static void requireNoAtoms(Settings settings, Format format) {
    FiltrationSettings filtration = settings.filtration();
    boolean table =
        (format == Format.TEXT || format == Format.XLSX) && settings.kind().hasCoordinates();
    SettingsException.require(
        table || filtration.atoms().equals(AtomSettings.DEFAULT),
        "--radii and --select need a table, or a file of atoms such as XYZ, PDB or CIF");
  }

  private static Format formatOf(String name, ByteInput input, Settings settings)
      throws IOException {
    Syntax syntax = settings.syntax();
    if (syntax.format() != Format.AUTO) {
      return syntax.format();
    }
    Format found =
        Formats.detect(name, new FileHead(input.peek(FileHead.BYTES), syntax.encoding()));
    // A PHYLIP matrix starts as an XYZ file does: a count, then names with numbers.
    return found == Format.XYZ
            && settings.kind().isMatrix()
            && !name.matches("(?i).*xyz(?:\\.\\w+)?")
        ? Format.TEXT
        : found;
  }

  /** Gathers fragments whose datasets come one after the other. */
  private static final class Consecutive implements Consumer<Fragment> {
    private final Settings settings;
    private final long memoryLimit;
    private final Consumer<CheckedDataset> sink;
    private String id = "";
    private @Nullable Gatherer gatherer;

    Consecutive(Settings settings, long memoryLimit, Consumer<CheckedDataset> sink) {
      this.settings = settings;
      this.memoryLimit = memoryLimit;
      this.sink = sink;
    }

    @Override
    public void accept(Fragment fragment) {
      if (gatherer == null || !fragment.datasetId().equals(id)) {
        finish();
        id = fragment.datasetId();
        gatherer = new Gatherer(id, settings, memoryLimit);
      }
      gatherer.add(fragment);
    }

    void finish() {
      if (gatherer != null) {
        sink.accept(gatherer.finish());
      }
    }
  }
}
