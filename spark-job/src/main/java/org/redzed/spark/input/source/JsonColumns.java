package org.redzed.spark.input.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.spark.input.checks.JsonCheck;
import org.redzed.spark.input.frame.Unions;
import org.redzed.spark.input.listing.Folders;

/**
 * The columns of JSON files as their first record has them. Spark sorts columns by name, which
 * would turn {@code i, j, d} into {@code d, i, j}, and makes text of one with a single bad number.
 */
final class JsonColumns {
  private final List<String> names = new ArrayList<>();
  private final Set<String> numbers = new HashSet<>();

  /** Takes files that passed {@link JsonCheck}. */
  JsonColumns(Folders folders, List<String> files) {
    for (int file = 0; file < files.size() && names.isEmpty(); file++) {
      try (InputStream in = JsonCheck.unpack(folders, files.get(file));
          JsonParser parser = JsonCheck.parser(in)) {
        readFirstRecord(parser);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The columns that hold numbers, or arrays of them. */
  Set<String> numbers() {
    return numbers;
  }

  Dataset<Row> inOrder(Dataset<Row> rows) {
    return rows.select(
        Arrays.stream(rows.columns())
            .sorted(
                Comparator.comparingInt(
                    name -> names.contains(name) ? names.indexOf(name) : names.size()))
            .map(Unions::column)
            .toArray(Column[]::new));
  }

  private void readFirstRecord(JsonParser parser) throws IOException {
    if (parser.nextToken() == JsonToken.START_ARRAY) {
      parser.nextToken();
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      names.add(name);
      int depth = 0;
      do {
        JsonToken token = parser.nextToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          numbers.add(name);
        }
      } while (depth > 0);
    }
  }
}
