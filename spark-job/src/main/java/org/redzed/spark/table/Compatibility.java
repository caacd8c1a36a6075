package org.redzed.spark.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.runtime.Widening;
import org.redzed.spark.table.schema.TableSchema;

/** Whether a run's diagrams can join the stored ones, and under which schema. */
final class Compatibility {
  private static final String ID_ROOT = "id-root";

  private final List<String> differences = new ArrayList<>();
  private final TableSchema schema;

  Compatibility(Manifest stored, Manifest wanted) {
    compare("table-format", stored.tableFormat(), wanted.tableFormat());
    compareSettings(stored.settings(), wanted.settings());
    // Other settings bring other columns, and the settings are what the user can change.
    this.schema = differences.isEmpty() ? widen(stored.schema(), wanted.schema()) : wanted.schema();
  }

  /** The stored schema, widened where the new rows need it. */
  TableSchema schemaOrRefuse(Object place) {
    if (!differences.isEmpty()) {
      throw new IllegalArgumentException(
          ("%s was written with other settings: %s."
                  + " Use --mode overwrite to replace it, or choose another --output")
              .formatted(place, String.join("; ", differences)));
    }
    return schema;
  }

  private void compareSettings(Map<String, String> stored, Map<String, String> wanted) {
    Set<String> options = new TreeSet<>(stored.keySet());
    options.addAll(wanted.keySet());
    options.remove(ID_ROOT);
    options.forEach(option -> compare(option, stored.get(option), wanted.get(option)));
    String root = stored.get(ID_ROOT);
    if (compare(ID_ROOT, root, wanted.get(ID_ROOT)) && root != null) {
      differences.add(
          "under another root, different files could get one id (if the input lies below %s, give that as --id-root)"
              .formatted(root));
    }
  }

  private boolean compare(String option, @Nullable Object stored, @Nullable Object wanted) {
    boolean differs = !Objects.equals(stored, wanted);
    if (differs) {
      differences.add(
          "--%s was %s and is now %s"
              .formatted(
                  option,
                  Objects.requireNonNullElse(stored, "unset"),
                  Objects.requireNonNullElse(wanted, "unset")));
    }
    return differs;
  }

  private TableSchema widen(TableSchema stored, TableSchema wanted) {
    String[] storedNames = stored.labels().fieldNames();
    String[] wantedNames = wanted.labels().fieldNames();
    if (!Arrays.equals(storedNames, wantedNames)) {
      differences.add(
          "the labels were %s and are now %s"
              .formatted(Arrays.toString(storedNames), Arrays.toString(wantedNames)));
      return wanted;
    }
    StructType labels = new StructType();
    for (StructField field : stored.labels().fields()) {
      DataType type = wanted.labels().apply(field.name()).dataType();
      labels = labels.add(field.name(), widen(field.name(), field.dataType(), type));
    }
    return new TableSchema(widen("of --order", stored.orderType(), wanted.orderType()), labels);
  }

  private DataType widen(String column, DataType stored, DataType wanted) {
    DataType common = Widening.common(stored, wanted).orElse(null);
    if (common == null) {
      differences.add(
          "the column %s held %s and now holds %s"
              .formatted(column, stored.simpleString(), wanted.simpleString()));
      return stored;
    }
    return common;
  }
}
