package org.redzed.spark.sql;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Barcode;
import org.redzed.diagram.Grid;
import org.redzed.settings.Settings;

/** The values of one call as the engine's types. None is null, and their types were checked. */
final class Arguments {
  private final List<Parameter> parameters;
  private final Row values;

  Arguments(List<Parameter> parameters, Object[] values) {
    this.parameters = parameters;
    this.values = RowFactory.create(values);
  }

  double number(Parameter parameter) {
    return value(parameter).doubleValue();
  }

  int integer(Parameter parameter) {
    return whole(value(parameter), parameter.toString());
  }

  Grid grid() {
    return new Grid(number(Parameter.LO), number(Parameter.HI), integer(Parameter.STEPS));
  }

  /** A diagram's bars in the dimension {@code dim}. */
  Barcode barcode(Parameter diagram) {
    return Barcode.of(bars(diagram), integer(Parameter.DIM));
  }

  List<Bar> bars(Parameter diagram) {
    List<@Nullable Row> rows = values.getList(parameters.indexOf(diagram));
    List<Bar> bars = new ArrayList<>(rows.size());
    int[] fields = null;
    for (Row row : rows) {
      if (row != null && fields == null) {
        fields =
            Parameter.BAR_FIELDS.stream()
                .mapToInt(name -> Parameter.fieldIndex(row.schema(), name))
                .toArray();
      }
      if (row == null
          || fields == null
          || !(row.get(fields[0]) instanceof Number dimension)
          || !(row.get(fields[1]) instanceof Number birth)
          || !(row.get(fields[2]) instanceof Number death)) {
        throw new IllegalArgumentException(
            ("%s[%s] has a null dimension, birth or death; filter it out, or give an open bar"
                    + " the death double('inf')")
                .formatted(diagram, bars.size()));
      }
      bars.add(new Bar(whole(dimension, "dimension"), birth.doubleValue(), death.doubleValue()));
    }
    return bars;
  }

  /** Those of the structs of {@code bars} that a choice keeps, in its order. */
  Row[] chosenBars(UnaryOperator<List<Bar>> choice) {
    List<Row> rows = values.getList(parameters.indexOf(Parameter.BARS));
    List<Bar> bars = bars(Parameter.BARS);
    // By identity, as equal bars may differ in their other fields.
    IdentityHashMap<Bar, Row> rowOf = new IdentityHashMap<>();
    Iterator<Bar> next = bars.iterator();
    rows.forEach(row -> rowOf.put(next.next(), row));
    return choice.apply(bars).stream().map(rowOf::get).toArray(Row[]::new);
  }

  Object data() {
    return values.get(parameters.indexOf(Parameter.DATA));
  }

  Settings settings() {
    return OptionValues.forOneDiagram(values.get(parameters.indexOf(Parameter.OPTIONS)));
  }

  /** A null coordinate becomes NaN, which the engine refuses with its place. */
  double[][] points() {
    List<@Nullable Object> rows = values.getList(parameters.indexOf(Parameter.POINTS));
    double[][] points = new double[rows.size()][];
    int next = 0;
    for (Object row : rows) {
      if (row == null) {
        throw new IllegalArgumentException("point " + next + " is null; filter it out");
      }
      List<@Nullable Number> coordinates = RowFactory.create(row).getList(0);
      points[next++] =
          coordinates.stream()
              .mapToDouble(value -> value == null ? Double.NaN : value.doubleValue())
              .toArray();
    }
    return points;
  }

  private Number value(Parameter parameter) {
    return (Number) values.get(parameters.indexOf(parameter));
  }

  private static int whole(Number value, String name) {
    if (value.intValue() != value.doubleValue()) {
      throw new IllegalArgumentException(
          name + " must be a whole number that fits an int, not " + value);
    }
    return value.intValue();
  }
}
