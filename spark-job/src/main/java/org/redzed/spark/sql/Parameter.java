package org.redzed.spark.sql;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.input.frame.WholeCells;

/** The parameters of the SQL functions. */
enum Parameter {
  BARS(Shape.DIAGRAM),
  A(Shape.DIAGRAM),
  B(Shape.DIAGRAM),
  POINTS(Shape.CLOUD),
  DATA(Shape.DATASET),
  OPTIONS(Shape.OPTIONS),
  DIM(Shape.NUMBER),
  K(Shape.NUMBER),
  DIRECTIONS(Shape.NUMBER),
  MAX_DIM(Shape.NUMBER),
  P(Shape.NUMBER),
  T(Shape.NUMBER),
  LEVELS(Shape.NUMBER),
  LO(Shape.NUMBER),
  HI(Shape.NUMBER),
  STEPS(Shape.NUMBER),
  SIGMA(Shape.NUMBER),
  BIRTH_LO(Shape.NUMBER),
  BIRTH_HI(Shape.NUMBER),
  LIFE_HI(Shape.NUMBER),
  PIXELS(Shape.NUMBER);

  /** What a struct needs to be a bar. */
  static final List<String> BAR_FIELDS = List.of("dimension", "birth", "death");

  private enum Shape {
    DIAGRAM("an array of structs with the numeric fields dimension, birth and death"),
    CLOUD("an array of points, each an array of numbers"),
    DATASET("an array of points or rows, a series as an array or a vector, or an image"),
    OPTIONS("a map with text keys, or a struct"),
    NUMBER("a number");

    private final String description;

    Shape(String description) {
      this.description = description;
    }
  }

  private final Shape shape;

  Parameter(Shape shape) {
    this.shape = shape;
  }

  /** Whether it says what to compute, and holds no data. */
  boolean isSetting() {
    return shape == Shape.NUMBER || shape == Shape.OPTIONS;
  }

  /** Refuses an argument of the wrong type. The types of {@code NULL} and {@code array()} pass. */
  void check(DataType type) {
    boolean fits =
        switch (shape) {
          case DIAGRAM -> isBar(elementType(type));
          case CLOUD -> isNumeric(elementType(elementType(type)));
          case DATASET -> elementType(type) instanceof NullType || WholeCells.accepts(type);
          case OPTIONS -> OptionValues.accepts(type);
          case NUMBER -> isNumeric(type);
        };
    if (!fits) {
      throw new IllegalArgumentException(
          "%s must be %s, not %s".formatted(this, shape.description, type.simpleString()));
    }
  }

  /** The position of a field, whatever its case, as SQL finds it; -1 if there is none. */
  static int fieldIndex(StructType struct, String name) {
    for (int i = 0; i < struct.fields().length; i++) {
      if (struct.fields()[i].name().equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static @Nullable DataType elementType(@Nullable DataType type) {
    if (type instanceof ArrayType array) {
      return array.elementType();
    }
    return type instanceof NullType ? type : null;
  }

  private static boolean isBar(@Nullable DataType type) {
    if (type instanceof StructType struct) {
      return BAR_FIELDS.stream()
          .map(name -> fieldIndex(struct, name))
          .allMatch(index -> index >= 0 && isNumeric(struct.fields()[index].dataType()));
    }
    return type instanceof NullType;
  }

  private static boolean isNumeric(@Nullable DataType type) {
    return type instanceof NumericType || type instanceof NullType;
  }
}
