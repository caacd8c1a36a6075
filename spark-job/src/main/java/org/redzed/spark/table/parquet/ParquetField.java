package org.redzed.spark.table.parquet;

import static java.util.Objects.requireNonNull;
import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REPEATED;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * A field of a Parquet schema, which writes batches of values as Spark rows hold them.
 *
 * <p>Parquet stores each leaf as a column, and gives every entry two levels. The definition level
 * counts the optional and repeated fields above it that are present. The repetition level is the
 * depth of the list that the entry continues, and 0 at the start of a row.
 *
 * @param endColumn the field's leaves are the columns [place.column, endColumn)
 */
@Internal
public record ParquetField(Type type, Place place, int endColumn, Encoder encoder) {
  /** Where a field starts: its first column, and the levels of its parent. */
  record Place(int column, int definition, int depth) {
    Place atColumn(int other) {
      return new Place(other, definition, depth);
    }
  }

  /**
   * The values [from, to) of an array, which follow one another in a field.
   *
   * @param first the repetition level of the first
   * @param later that of the others
   */
  @SuppressWarnings("ArrayRecordComponent") // a view, which is never compared
  record Batch(@Nullable Object[] values, int from, int to, int first, int later) {
    Batch(@Nullable Object[] values, int first, int later) {
      this(values, 0, values.length, first, later);
    }

    int repetition(int index) {
      return index == from ? first : later;
    }
  }

  /** Writes a batch that is not empty and holds no null. */
  interface Encoder {
    void write(ParquetColumn[] columns, Batch batch);
  }

  static ParquetField[] allOf(StructType struct) {
    return allOf(struct, new Place(0, 0, 0));
  }

  static Type[] types(ParquetField[] fields) {
    return Arrays.stream(fields).map(ParquetField::type).toArray(Type[]::new);
  }

  /** One field of each of the rows [from, to). */
  public static @Nullable Object[] fieldOf(@Nullable Object[] rows, int from, int to, int field) {
    @Nullable Object[] values = new Object[to - from];
    for (int i = from; i < to; i++) {
      values[i - from] = ((Row) requireNonNull(rows[i])).get(field);
    }
    return values;
  }

  /** The elements of an array value, whether Java code made it or Spark did. */
  public static @Nullable Object[] elements(Object array) {
    if (array instanceof Object[] elements) {
      return elements;
    }
    // Row converts Scala's collections, whose own methods differ between Scala versions.
    return (array instanceof List<?> list ? list : RowFactory.create(array).getList(0)).toArray();
  }

  void write(ParquetColumn[] columns, Batch batch) {
    @Nullable Object[] values = batch.values;
    for (int start = batch.from, end = start; start < batch.to; start = end) {
      boolean missing = values[start] == null;
      do {
        end++;
      } while (end < batch.to && (values[end] == null) == missing);
      int first = batch.repetition(start);
      if (missing) {
        writeNulls(columns, end - start, first, batch.later, place.definition);
      } else {
        encoder.write(columns, new Batch(values, start, end, first, batch.later));
      }
    }
  }

  private void writeNulls(
      ParquetColumn[] columns, int count, int first, int later, int definition) {
    for (int column = place.column; column < endColumn; column++) {
      columns[column].addNulls(count, first, later, definition);
    }
  }

  private static ParquetField[] allOf(StructType struct, Place place) {
    ParquetField[] fields = new ParquetField[struct.fields().length];
    for (int i = 0; i < fields.length; i++) {
      StructField field = struct.fields()[i];
      Place next = i == 0 ? place : place.atColumn(fields[i - 1].endColumn);
      fields[i] = of(field.name(), field.dataType(), OPTIONAL, next);
    }
    return fields;
  }

  private static ParquetField of(String name, DataType type, Repetition presence, Place place) {
    int defined = place.definition + (presence == OPTIONAL ? 1 : 0);
    Types.GroupBuilder<GroupType> group = Types.buildGroup(presence);
    if (type instanceof StructType struct) {
      ParquetField[] fields = allOf(struct, new Place(place.column, defined, place.depth));
      return new ParquetField(
          group.addFields(types(fields)).named(name),
          place,
          fields[fields.length - 1].endColumn,
          struct(fields));
    }
    // Lists and maps are both a group that holds one repeated group.
    Place item = new Place(place.column, defined + 1, place.depth + 1);
    if (type instanceof ArrayType array) {
      ParquetField element = of("element", array.elementType(), OPTIONAL, item);
      Type list = Types.buildGroup(REPEATED).addField(element.type).named("list");
      return new ParquetField(
          group.as(LogicalTypeAnnotation.listType()).addField(list).named(name),
          place,
          element.endColumn,
          repeat(element, ParquetField::elements));
    }
    if (type instanceof MapType map) {
      ParquetField key = of("key", map.keyType(), REQUIRED, item);
      ParquetField value = of("value", map.valueType(), OPTIONAL, item.atColumn(key.endColumn));
      Type pairs = Types.buildGroup(REPEATED).addFields(key.type, value.type).named("key_value");
      Encoder keys = repeat(key, entries -> asMap(entries).keySet().toArray());
      Encoder values = repeat(value, entries -> asMap(entries).values().toArray());
      return new ParquetField(
          group.as(LogicalTypeAnnotation.mapType()).addField(pairs).named(name),
          place,
          value.endColumn,
          (columns, maps) -> {
            keys.write(columns, maps);
            values.write(columns, maps);
          });
    }
    ParquetScalar scalar = ParquetScalar.of(type);
    return new ParquetField(
        Types.primitive(scalar.physical(), presence).as(scalar.logical()).named(name),
        place,
        place.column + 1,
        (columns, batch) -> columns[place.column].addValues(scalar, batch));
  }

  private static Encoder struct(ParquetField[] fields) {
    return (columns, rows) -> {
      for (int i = 0; i < fields.length; i++) {
        @Nullable Object[] values = fieldOf(rows.values, rows.from, rows.to, i);
        fields[i].write(columns, new Batch(values, rows.first, rows.later));
      }
    };
  }

  private static Encoder repeat(ParquetField item, Function<Object, @Nullable Object[]> split) {
    return (columns, batch) -> {
      for (int i = batch.from; i < batch.to; i++) {
        @Nullable Object[] items = split.apply(requireNonNull(batch.values[i]));
        int first = batch.repetition(i);
        if (items.length == 0) {
          item.writeNulls(columns, 1, first, first, item.place.definition - 1);
        }
        item.write(columns, new Batch(items, first, item.place.depth));
      }
    };
  }

  private static Map<?, ?> asMap(Object value) {
    return value instanceof Map<?, ?> own ? own : RowFactory.create(value).getJavaMap(0);
  }
}
