package org.redzed.spark.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.io.format.FileReaders;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.Reading;
import org.redzed.spark.input.files.FileInput;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.input.listing.Listing;
import org.redzed.spark.input.listing.LoggedTables;
import org.redzed.spark.runtime.Limits;
import org.redzed.spark.table.TableLog;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.value.Choices;

/** Files as input. Spark reads Parquet and JSON, and the engine's own readers the rest. */
final class FileSource implements InputSource {
  private static final int FILES_TO_DETECT = 9;
  private static final int NAMES_TO_DETECT = 99;
  private static final Pattern TABLE_FILE = Pattern.compile(".*\\.(?:parquet|orc|avro)");

  private final SparkSession spark;
  private final InputRequest request;
  private final Settings settings;
  private final @Nullable TableSchema stored;
  private final boolean everyRow;
  private final JavaSparkContext context;
  private final Folders folders;
  private final Listing listing;
  private final SortedMap<String, InputFile> files = new TreeMap<>();
  private @Nullable Format format;

  /** The parameters are those of {@link Inputs#find}. */
  FileSource(
      SparkSession spark,
      InputRequest request,
      Settings settings,
      @Nullable String output,
      @Nullable TableSchema stored,
      boolean everyRow)
      throws IOException {
    this.spark = spark;
    this.request = request;
    this.settings = settings;
    this.stored = stored;
    this.everyRow = everyRow;
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    folders = new Folders(context, output);
    boolean grouped = !settings.layout().id().isEmpty() || request.dataset() != null;
    listing = new Listing(context, folders, request.paths(), request.idRoot(), grouped);
    listing.files().forEach(file -> files.put(listing.name(file), file));
  }

  @Override
  public String root() {
    return listing.root();
  }

  @Override
  public SortedMap<String, InputFile> files() {
    return files;
  }

  @Override
  public boolean isDeleted(String name) throws IOException {
    return folders.lacks(listing.root() + name);
  }

  @Override
  public double imageShare() {
    List<InputFile> sample = sample(NAMES_TO_DETECT);
    return (double) sample.stream().filter(this::isNamedAsImage).count() / sample.size();
  }

  private boolean isNamedAsImage(InputFile file) {
    try {
      return FileReaders.detect(file.path(), InputStream.nullInputStream(), settings).holdsImages();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> skipped() {
    return listing.skipped();
  }

  @Override
  public Reading read(Set<String> names) throws IOException {
    List<InputFile> chosen =
        listing.files().stream().filter(file -> names.contains(listing.name(file))).toList();
    if (format == null) {
      Format found =
          settings.syntax().format() == Format.AUTO ? vote() : settings.syntax().format();
      // Before it is kept, so that a second reading is refused too.
      refuseLoggedTables(found);
      format = found;
    }
    if (format.needsSpark()) {
      return new FileScans(spark, request, settings, folders, listing, format)
          .read(chosen, everyRow);
    }
    refuseTableOptions();
    Limits limits = Limits.of(context, settings.options());
    return new FileInput(folders, listing.root(), settings, limits)
        .read(
            context,
            chosen,
            stored,
            JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes")));
  }

  private void refuseTableOptions() {
    String tables = " applies to parquet, json, table and spark:NAME; for text, ";
    SettingsException.require(
        request.readOptions().isEmpty(),
        "--read-option" + tables + "see --delimiter, --decimal, --header and --encoding");
    SettingsException.require(
        request.where() == null,
        "--where" + tables + "choose the files with a glob, or pass --format spark:csv");
    SettingsException.require(
        request.dataset() == null, "--dataset" + tables + "name the dataset with --id");
  }

  private void refuseLoggedTables(Format found) {
    for (Map.Entry<String, TableLog> table : LoggedTables.above(folders, listing).entrySet()) {
      String source = table.getValue().source();
      for (InputFile file : listing.files()) {
        if (file.path().startsWith(table.getKey())
            && (found.needsSpark()
                || (source != null && TABLE_FILE.matcher(file.path()).matches()))) {
          throw new SettingsException(
              ("%s is a table whose log says which of its files count; give that folder as"
                      + " --input, and pass --format spark:%s. If it is in a catalog, give its"
                      + " name, and pass --format table")
                  .formatted(
                      table.getKey().replaceFirst("/$", ""),
                      source != null ? source : Choices.spell(found)));
        }
      }
    }
  }

  /** The format of most files in a sample, so that a README among Parquet files does not decide. */
  private Format vote() {
    Map<Format, Integer> votes = new EnumMap<>(Format.class);
    sample(FILES_TO_DETECT).forEach(file -> votes.merge(detect(file), 1, Integer::sum));
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  /** Spread evenly over the listing. */
  private List<InputFile> sample(int most) {
    List<InputFile> all = listing.files();
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(index -> all.get((int) ((long) index * all.size() / count)))
        .toList();
  }

  private Format detect(InputFile file) {
    Format found;
    try {
      try (InputStream in = folders.open(file)) {
        found = FileReaders.detect(file.path(), in, settings);
      } catch (IOException reportedByItsTask) {
        found = FileReaders.detect(file.path(), InputStream.nullInputStream(), settings);
      }
    } catch (IOException | IllegalArgumentException reportedByItsTask) {
      found = Format.AUTO;
    }
    return found.needsSpark() ? found : Format.AUTO;
  }
}
