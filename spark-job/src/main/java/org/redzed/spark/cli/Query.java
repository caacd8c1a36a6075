package org.redzed.spark.cli;

import java.io.PrintWriter;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.sql.RedZeDFunctions;
import org.redzed.spark.sql.UserSql;
import org.redzed.spark.table.StoredTables;
import org.redzed.spark.table.TableSettings;
import org.redzed.spark.table.schema.Table;

/** Runs a statement over an output's tables, and prints its rows a partition at a time. */
final class Query {
  private static final int ROWS_PER_OUTPUT_CHECK = 10_000;

  private final SparkSession spark;
  private final String folder;

  Query(Session session, String folder) {
    spark = session.spark();
    this.folder = folder;
  }

  void print(String statement, PrintOptions options, PrintWriter out) {
    TableSettings.reading(
        spark,
        () -> {
          StoredTables tables = StoredTables.open(spark, folder);
          for (Table table : Table.values()) {
            tables.read(table).createOrReplaceTempView(table.toString());
          }
          RedZeDFunctions.register(spark);
          printResult(statement, options, out);
          return tables;
        });
  }

  private void printResult(String statement, PrintOptions options, PrintWriter out) {
    Dataset<Row> result = UserSql.analyse("the query", () -> spark.sql(statement));
    if (result.columns().length == 0) {
      return;
    }
    Iterator<Row> rows = result.toLocalIterator();
    // Asked before the header, so that a query that fails at once prints nothing.
    boolean more = rows.hasNext();
    try (Printer printer = options.open(out, List.of(result.columns()))) {
      for (long count = 1; more; count++) {
        printer.row(cells(rows.next()));
        boolean readerLeft = count % ROWS_PER_OUTPUT_CHECK == 0 && out.checkError();
        more = !readerLeft && rows.hasNext();
      }
    }
  }

  private static List<@Nullable Object> cells(Row row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < row.length(); i++) {
      cells.add(cell(row.get(i)));
    }
    return cells;
  }

  private static @Nullable Object cell(@Nullable Object value) {
    Map<@Nullable Object, @Nullable Object> members = new LinkedHashMap<>();
    if (value instanceof Row struct) {
      String[] names = struct.schema().fieldNames();
      for (int i = 0; i < names.length; i++) {
        members.put(names[i], cell(struct.get(i)));
      }
      return members;
    }
    if (value instanceof scala.collection.Map) {
      RowFactory.create(value)
          .getJavaMap(0)
          .forEach((key, its) -> members.put(cell(key), cell(its)));
      return members;
    }
    if (value instanceof scala.collection.Seq) {
      return RowFactory.create(value).getList(0).stream().map(Query::cell).toList();
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    return value instanceof Timestamp time ? time.toInstant() : value;
  }
}
