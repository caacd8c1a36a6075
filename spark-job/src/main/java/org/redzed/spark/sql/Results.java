package org.redzed.spark.sql;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Barcode;
import org.redzed.diagram.Distribution;
import org.redzed.spark.table.schema.BarRows;

/** The structs that functions return: each type, and its values as rows. */
final class Results {
  static final DataType BARS =
      createArrayType(
          new StructType()
              .add("dimension", IntegerType, false)
              .add("birth", DoubleType, false)
              .add("death", DoubleType, false)
              .add("persistence", DoubleType, false),
          false);

  /** Three columns of the table {@code diagrams}. */
  static final StructType DIAGRAM =
      new StructType()
          .add("status", StringType)
          .add("message", StringType)
          .add("bars", createArrayType(BarRows.TYPE));

  static final StructType STATISTICS = statisticsType();

  private Results() {}

  static Row[] bars(List<Bar> bars) {
    return bars.stream()
        .map(bar -> RowFactory.create(bar.dimension(), bar.birth(), bar.death(), bar.persistence()))
        .toArray(Row[]::new);
  }

  static Row diagram(Outcome outcome) {
    List<Bar> bars = outcome.bars();
    return RowFactory.create(
        outcome.status().label(), outcome.message(), bars == null ? null : BarRows.toRows(bars));
  }

  static Row statistics(Barcode barcode) {
    List<Object> fields = new ArrayList<>(List.of(barcode.count()));
    for (Distribution values : List.of(barcode.births(), barcode.deaths(), barcode.lifetimes())) {
      Collections.addAll(
          fields,
          values.mean(),
          values.standardDeviation(),
          values.lowerQuartile(),
          values.median(),
          values.upperQuartile());
    }
    return RowFactory.create(fields.toArray());
  }

  private static StructType statisticsType() {
    StructType type = new StructType().add("count", IntegerType, false);
    for (String quantity : List.of("birth", "death", "lifetime")) {
      for (String figure : List.of("mean", "std", "q1", "median", "q3")) {
        type = type.add(quantity + "_" + figure, DoubleType, false);
      }
    }
    return type;
  }
}
