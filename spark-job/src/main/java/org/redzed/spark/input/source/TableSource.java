package org.redzed.spark.input.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.settings.Settings;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.Reading;
import org.redzed.spark.input.frame.FrameInput;
import org.redzed.spark.input.frame.RowPlaces;
import org.redzed.spark.input.frame.Unions;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.lake.IcebergLakeTable;

/** Catalog tables, what the source of {@code spark:NAME} makes of the inputs, or a DataFrame. */
final class TableSource implements InputSource {
  private final InputRequest request;
  private final Settings settings;
  private final List<Dataset<Row>> parts;
  private final String version;

  TableSource(SparkSession spark, InputRequest request, Settings settings) {
    this.request = request;
    this.settings = settings;
    Dataset<Row> given = request.rows();
    parts =
        given != null
            ? List.of(given)
            : request.paths().stream()
                .map(input -> Sources.load(request, () -> load(spark, request, input)))
                .toList();
    // An option may choose another branch of the table than the one whose snapshot is named.
    List<String> snapshots =
        given != null || !request.readOptions().isEmpty()
            ? List.of("")
            : parts.stream().map(Snapshots::of).toList();
    version = snapshots.contains("") ? "" : String.join("\n", snapshots);
  }

  @Override
  public String root() {
    return "";
  }

  @Override
  public SortedMap<String, InputFile> files() {
    return new TreeMap<>(Map.of(request.name(), new InputFile(request.name(), 0, version, null)));
  }

  @Override
  public Reading read(Set<String> names) {
    Dataset<Row> rows = Sources.filter(request, Sources.load(request, () -> Unions.of(parts)));
    boolean needsId = parts.size() > 1 && request.dataset() == null;
    RowPlaces places = new RowPlaces(request.name(), null, request.dataset());
    Input table = new FrameInput(rows, places, Set.of(), needsId, null).open(settings);
    Reading reading = Reading.of(table, settings, rows.schema().json());
    Map<String, long[]> byFile = reading.datasetsByFile();
    return new Reading(
        reading.input(),
        reading.shape(),
        byFile == null || version.isEmpty()
            ? null
            : Map.of(
                request.name(), byFile.values().stream().flatMapToLong(Arrays::stream).toArray()),
        Set.of(),
        false);
  }

  private static Dataset<Row> load(SparkSession spark, InputRequest request, String input) {
    if (TableFormat.ICEBERG.toString().equals(request.source())) {
      IcebergLakeTable.allowReadingByPath(spark, input);
    }
    DataFrameReader reader = spark.read().options(request.readOptions());
    return request.source() == null
        ? reader.table(input)
        : reader.format(request.source()).load(input);
  }
}
