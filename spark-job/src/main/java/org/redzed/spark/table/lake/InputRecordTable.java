package org.redzed.spark.table.lake;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A namespace's copy of {@link Output#inputRecord}, as a table of its own. */
final class InputRecordTable {
  static final String NAME = "redzed_inputs";
  private static final int BYTES_PER_ROW = 1 << 20;
  private static final String COLUMNS = "position INT, revision STRING, content BINARY";

  private final Namespace namespace;

  InputRecordTable(Namespace namespace) {
    this.namespace = namespace;
  }

  /** The record of a revision of {@code diagrams}; for null, that of whichever. */
  Optional<byte[]> read(LakeTable.@Nullable Revision diagrams) {
    if (namespace.properties(NAME).isEmpty()) {
      return Optional.empty();
    }
    ByteArrayOutputStream record = new ByteArrayOutputStream();
    namespace.read(NAME).collectAsList().stream()
        .filter(row -> diagrams == null || row.getString(1).equals(diagrams.stamp()))
        .sorted(Comparator.comparingInt(row -> row.getInt(0)))
        .forEach(row -> record.writeBytes(row.<byte[]>getAs(2)));
    return record.size() == 0 ? Optional.empty() : Optional.of(record.toByteArray());
  }

  void replace(LakeTable.Revision diagrams, byte[] record, String runId) {
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < record.length; from += BYTES_PER_ROW) {
      int to = Math.min(record.length, from + BYTES_PER_ROW);
      rows.add(RowFactory.create(from, diagrams.stamp(), Arrays.copyOfRange(record, from, to)));
    }
    LakeTable table = namespace.table(NAME);
    table.replace(
        table.spark.createDataFrame(rows, StructType.fromDDL(COLUMNS)),
        List.of(),
        Map.of(Namespace.WRITER, runId));
  }
}
