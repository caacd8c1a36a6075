package org.redzed.spark.input.frame;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.InvalidInputException;
import org.redzed.io.text.NumberStyle;
import org.redzed.settings.Columns.Shape;

/**
 * The numbers in a table's cells: plain ones, arrays, and ML vectors. A vector is MLlib's object
 * where MLlib is on the class path, and else the struct in which Parquet stores it.
 */
final class NumberCells {
  private static final List<String> VECTOR_FIELDS = List.of("type", "size", "indices", "values");
  private static final byte DENSE = 1;
  // A sparse vector's size is a mere claim, and is spelled out in full.
  private static final int MAX_VECTOR = 1 << 22;

  private NumberCells() {}

  /** Text counts as a number only where the user or the data says that it should be one. */
  static Shape shapeOf(DataType type, boolean textIsNumber) {
    if (type instanceof NumericType || (textIsNumber && type instanceof StringType)) {
      return Shape.NUMBER;
    } else if (type.equals(DataTypes.BinaryType)) {
      return Shape.IMAGE;
    } else if (type instanceof UserDefinedType<?> own) {
      return isVector(own.sqlType()) ? Shape.ARRAY : Shape.OTHER;
    } else if (type instanceof ArrayType array) {
      return switch (shapeOf(array.elementType(), textIsNumber)) {
        case NUMBER -> Shape.ARRAY;
        case ARRAY -> Shape.NESTED;
        case NESTED -> Shape.IMAGE;
        case IMAGE, OTHER -> Shape.OTHER;
      };
    }
    return isVector(type) ? Shape.ARRAY : Shape.OTHER;
  }

  /**
   * Appends the numbers of a number, an array or a vector. A null is one NaN.
   *
   * @throws InvalidInputException for text that is no number
   */
  static void append(@Nullable Object cell, DoubleArrayList numbers) {
    if (cell == null) {
      numbers.add(Double.NaN);
    } else if (cell instanceof Number number) {
      numbers.add(number.doubleValue());
    } else if (cell instanceof String text) {
      numbers.add(parse(text));
    } else if (cell instanceof Row vector) {
      appendStruct(vector, numbers);
    } else if (cell instanceof scala.collection.Seq<?>) {
      CellTexts.elements(cell).forEach(element -> append(element, numbers));
    } else {
      requireSize((Integer) call(cell, "size"));
      numbers.addElements(numbers.size(), (double[]) call(cell, "toArray"));
    }
  }

  private static boolean isVector(DataType type) {
    return type instanceof StructType struct
        && Arrays.asList(struct.fieldNames()).equals(VECTOR_FIELDS);
  }

  private static void appendStruct(Row vector, DoubleArrayList numbers) {
    if (vector.<Number>getAs(0).byteValue() == DENSE) {
      append(vector.get(3), numbers);
      return;
    }
    int start = numbers.size();
    int size = vector.<Number>getAs(1).intValue();
    requireSize(size);
    numbers.size(start + size);
    List<Number> indices = vector.getList(2);
    List<Number> values = vector.getList(3);
    for (int entry = 0; entry < indices.size(); entry++) {
      int index = indices.get(entry).intValue();
      if (index < 0 || index >= size || entry >= values.size()) {
        throw new InvalidInputException(
            "a sparse vector of size %d has no value for index %d; repair it"
                .formatted(size, index));
      }
      numbers.set(start + index, values.get(entry).doubleValue());
    }
  }

  private static void requireSize(int size) {
    if (size < 0 || size > MAX_VECTOR) {
      throw new InvalidInputException(
          "a vector has %d coordinates, and the limit is %d; reduce them first"
              .formatted(size, MAX_VECTOR));
    }
  }

  private static Object call(Object vector, String method) {
    try {
      return vector.getClass().getMethod(method).invoke(vector);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(vector.getClass() + " is stored as a vector but is none", e);
    }
  }

  private static double parse(String cell) {
    double value = NumberStyle.PLAIN.parse(cell);
    // Spark's JSON reader puts quotes around NaN in a column that it has made text.
    if (Double.isNaN(value) && !NumberStyle.isMissing(cell) && !cell.equals("\"NaN\"")) {
      throw new InvalidInputException("'%s' is not a number; correct it".formatted(cell));
    }
    return value;
  }
}
