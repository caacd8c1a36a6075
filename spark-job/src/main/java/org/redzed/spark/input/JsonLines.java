package org.redzed.spark.input;

import static org.apache.spark.sql.functions.input_file_name;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.redzed.dataset.SettingsException;

/**
 * Makes up for what Spark's JSON reader does in silence. It sorts columns by name, which would turn
 * {@code i, j, d} into {@code d, i, j}; it makes text of a column with one bad number; and it makes
 * nulls of a broken line. The first record says what the file's author meant.
 */
final class JsonLines {
  private static final String BROKEN = "_redzed_broken_line";
  private static final int QUOTED_CHARACTERS = 60;

  private final List<String> names = new ArrayList<>();
  private final Set<String> numberColumns = new HashSet<>();
  private boolean oneArray;

  JsonLines(Folders folders, String firstFile) throws IOException {
    CompressionCodec codec =
        new CompressionCodecFactory(folders.configuration()).getCodec(new Path(firstFile));
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();
    try (InputStream file = folders.open(firstFile);
        JsonParser parser =
            factory.createParser(codec == null ? file : codec.createInputStream(file))) {
      readFirstRecord(parser);
    } catch (JsonProcessingException e) {
      throw new SettingsException(
          "%s: its first record is not JSON (%s); write one object on each line"
              .formatted(firstFile, e.getOriginalMessage()));
    }
  }

  /** The columns in which the first record has numbers, or arrays of them. */
  Set<String> numberColumns() {
    return numberColumns;
  }

  /** The table, with its columns in the order of the first record. */
  Dataset<Row> load(DataFrameReader reader, Map<String, String> options, String[] paths) {
    Dataset<Row> rows =
        reader
            .option("multiLine", oneArray)
            .option("columnNameOfCorruptRecord", BROKEN)
            .options(options)
            .json(paths);
    List<String> columns = Arrays.asList(rows.columns());
    if (columns.contains(BROKEN)) {
      throw brokenLine(rows, columns.indexOf(BROKEN));
    }
    return rows.select(
        columns.stream()
            .sorted(
                Comparator.comparingInt(
                    name -> names.contains(name) ? names.indexOf(name) : names.size()))
            .map(name -> functions.col("`" + name.replace("`", "``") + "`"))
            .toArray(Column[]::new));
  }

  private void readFirstRecord(JsonParser parser) throws IOException {
    oneArray = parser.nextToken() == JsonToken.START_ARRAY;
    if (oneArray) {
      parser.nextToken();
    }
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      return;
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      names.add(name);
      int depth = 0;
      do {
        JsonToken token = parser.nextToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          numberColumns.add(name);
        }
      } while (depth > 0);
    }
  }

  private static SettingsException brokenLine(Dataset<Row> rows, int column) {
    String remedy = "write one object on each line, or pass --read-option multiLine=true";
    // Spark refuses to read that column alone.
    if (rows.columns().length == 1) {
      return new SettingsException("no line of the input is a JSON object; " + remedy);
    }
    String found =
        rows.withColumn(BROKEN + "_file", input_file_name())
            .javaRDD()
            .filter(row -> !row.isNullAt(column))
            .map(
                row -> {
                  String line = row.getString(column);
                  return "%s: the line that starts with %s"
                      .formatted(
                          row.getString(row.size() - 1),
                          line.substring(0, Math.min(line.length(), QUOTED_CHARACTERS)));
                })
            .first();
    return new SettingsException(found + " is not a JSON object; " + remedy);
  }
}
