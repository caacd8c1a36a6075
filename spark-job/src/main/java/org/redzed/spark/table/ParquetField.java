package org.redzed.spark.table;

import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REPEATED;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.parquet.column.ColumnWriter;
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

/**
 * A field of a Parquet schema, which writes values as a Spark row holds them.
 *
 * <p>Parquet stores each leaf as a column, and gives every entry two levels. The definition level
 * counts the optional and repeated fields above it that are present. The repetition level is the
 * depth of the list that the entry continues, and 0 at the start of a row.
 *
 * @param endColumn the field's leaves are the columns [place.column, endColumn)
 */
record ParquetField(Type type, Place place, int endColumn, Encoder encoder) {
  /** Where a field starts: its first column, and the levels of its parent. */
  record Place(int column, int definition, int depth) {
    Place atColumn(int other) {
      return new Place(other, definition, depth);
    }
  }

  interface Encoder {
    void write(ColumnWriter[] columns, Object value, int repetition);
  }

  static ParquetField[] allOf(StructType struct) {
    return allOf(struct, new Place(0, 0, 0));
  }

  static Type[] types(ParquetField[] fields) {
    return Arrays.stream(fields).map(ParquetField::type).toArray(Type[]::new);
  }

  static void writeAll(ColumnWriter[] columns, ParquetField[] fields, Row row, int repetition) {
    for (int i = 0; i < fields.length; i++) {
      fields[i].write(columns, row.get(i), repetition);
    }
  }

  /** An array value as a list, whether Java code made it or Spark did. */
  static List<?> elements(Object array) {
    if (array instanceof Object[] elements) {
      return Arrays.asList(elements);
    }
    // Row converts Scala's collections, whose own methods differ between Scala versions.
    return array instanceof List<?> list ? list : RowFactory.create(array).getList(0);
  }

  private void write(ColumnWriter[] columns, @Nullable Object value, int repetition) {
    if (value == null) {
      writeNulls(columns, place.column, endColumn, repetition, place.definition);
    } else {
      encoder.write(columns, value, repetition);
    }
  }

  private static void writeNulls(
      ColumnWriter[] columns, int from, int to, int repetition, int definition) {
    for (int column = from; column < to; column++) {
      columns[column].writeNull(repetition, definition);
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
          (columns, row, repetition) -> writeAll(columns, fields, (Row) row, repetition));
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
          repeat(item, element.endColumn, ParquetField::elements, element::write));
    }
    if (type instanceof MapType map) {
      ParquetField key = of("key", map.keyType(), REQUIRED, item);
      ParquetField value = of("value", map.valueType(), OPTIONAL, item.atColumn(key.endColumn));
      Type pairs = Types.buildGroup(REPEATED).addFields(key.type, value.type).named("key_value");
      Encoder pair =
          (columns, entry, repetition) -> {
            key.write(columns, ((Map.Entry<?, ?>) entry).getKey(), repetition);
            value.write(columns, ((Map.Entry<?, ?>) entry).getValue(), repetition);
          };
      return new ParquetField(
          group.as(LogicalTypeAnnotation.mapType()).addField(pairs).named(name),
          place,
          value.endColumn,
          repeat(item, value.endColumn, ParquetField::entries, pair));
    }
    ParquetScalar scalar = ParquetScalar.of(type);
    return new ParquetField(
        Types.primitive(scalar.physical(), presence).as(scalar.logical()).named(name),
        place,
        place.column + 1,
        (columns, value, repetition) ->
            scalar.write(columns[place.column], value, repetition, defined));
  }

  private static Encoder repeat(
      Place item, int endColumn, Function<Object, Collection<?>> split, Encoder each) {
    return (columns, value, repetition) -> {
      Collection<?> items = split.apply(value);
      if (items.isEmpty()) {
        writeNulls(columns, item.column, endColumn, repetition, item.definition - 1);
      }
      int level = repetition;
      for (Object next : items) {
        each.write(columns, next, level);
        level = item.depth;
      }
    };
  }

  private static Collection<?> entries(Object value) {
    Map<?, ?> map = value instanceof Map<?, ?> own ? own : RowFactory.create(value).getJavaMap(0);
    return map.entrySet();
  }
}
