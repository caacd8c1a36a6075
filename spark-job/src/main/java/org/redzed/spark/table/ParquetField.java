package org.redzed.spark.table;

import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REPEATED;
import static org.apache.parquet.schema.Type.Repetition.REQUIRED;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.parquet.io.api.RecordConsumer;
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
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A field of a Parquet schema, with the code that writes its values as a Spark row holds them. */
record ParquetField(Type type, BiConsumer<RecordConsumer, Object> encoder) {

  static ParquetField[] allOf(StructType struct) {
    return Arrays.stream(struct.fields())
        .map(field -> of(field.name(), field.dataType(), OPTIONAL))
        .toArray(ParquetField[]::new);
  }

  static Type[] types(ParquetField[] fields) {
    return Arrays.stream(fields).map(ParquetField::type).toArray(Type[]::new);
  }

  static void writeAll(RecordConsumer out, ParquetField[] fields, Row row) {
    for (int i = 0; i < fields.length; i++) {
      fields[i].write(out, i, row.get(i));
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

  private void write(RecordConsumer out, int index, @Nullable Object value) {
    if (value != null) {
      out.startField(type.getName(), index);
      encoder.accept(out, value);
      out.endField(type.getName(), index);
    }
  }

  private static ParquetField of(String name, DataType type, Repetition repetition) {
    Types.GroupBuilder<GroupType> group = Types.buildGroup(repetition);
    if (type instanceof StructType struct) {
      ParquetField[] fields = allOf(struct);
      return new ParquetField(
          group.addFields(types(fields)).named(name),
          (out, row) -> {
            out.startGroup();
            writeAll(out, fields, (Row) row);
            out.endGroup();
          });
    }
    if (type instanceof ArrayType array) {
      ParquetField element = of("element", array.elementType(), OPTIONAL);
      Type list = Types.buildGroup(REPEATED).addField(element.type).named("list");
      return new ParquetField(
          group.as(LogicalTypeAnnotation.listType()).addField(list).named(name),
          repeat(list, ParquetField::elements, (out, item) -> element.write(out, 0, item)));
    }
    if (type instanceof MapType map) {
      ParquetField key = of("key", map.keyType(), REQUIRED);
      ParquetField value = of("value", map.valueType(), OPTIONAL);
      Type pairs = Types.buildGroup(REPEATED).addFields(key.type, value.type).named("key_value");
      return new ParquetField(
          group.as(LogicalTypeAnnotation.mapType()).addField(pairs).named(name),
          repeat(
              pairs,
              ParquetField::entries,
              (out, item) -> {
                key.write(out, 0, ((Map.Entry<?, ?>) item).getKey());
                value.write(out, 1, ((Map.Entry<?, ?>) item).getValue());
              }));
    }
    ParquetScalar scalar = ParquetScalar.of(type);
    return new ParquetField(
        Types.primitive(scalar.physical(), repetition).as(scalar.logical()).named(name),
        scalar.encoder());
  }

  /** Lists and maps are both a group that holds one repeated group. */
  private static BiConsumer<RecordConsumer, Object> repeat(
      Type repeated, Function<Object, Collection<?>> split, BiConsumer<RecordConsumer, Object> each) {
    return (out, value) -> {
      Collection<?> items = split.apply(value);
      out.startGroup();
      if (!items.isEmpty()) {
        out.startField(repeated.getName(), 0);
        for (Object item : items) {
          out.startGroup();
          each.accept(out, item);
          out.endGroup();
        }
        out.endField(repeated.getName(), 0);
      }
      out.endGroup();
    };
  }

  private static Collection<?> entries(Object value) {
    Map<?, ?> map = value instanceof Map<?, ?> own ? own : RowFactory.create(value).getJavaMap(0);
    return map.entrySet();
  }
}
