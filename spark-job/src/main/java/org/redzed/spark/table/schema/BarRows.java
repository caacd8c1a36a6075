package org.redzed.spark.table.schema;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;

/** Bars as Spark rows: the elements of {@code diagrams.bars}. */
@Internal
public final class BarRows {
  private static final DataType VERTICES = createArrayType(IntegerType);
  private static final DataType CHAIN =
      createArrayType(new StructType().add("vertices", VERTICES).add("coefficient", IntegerType));

  /** One bar. */
  public static final StructType TYPE =
      new StructType()
          .add("dimension", IntegerType)
          .add("birth", DoubleType)
          .add("death", DoubleType)
          .add("persistence", DoubleType)
          .add("censored", BooleanType)
          .add("birth_simplex", VERTICES)
          .add("death_simplex", VERTICES)
          .add("cycle", CHAIN)
          .add("cocycle", CHAIN);

  private BarRows() {}

  /** A value for a column that is an array of {@link #TYPE}. */
  public static Row[] toRows(List<Bar> bars) {
    Row[] rows = new Row[bars.size()];
    Arrays.setAll(rows, index -> toRow(bars.get(index)));
    return rows;
  }

  /** The bars in rows of {@link #TYPE} that Spark made. */
  public static List<Bar> fromRows(List<Row> rows) {
    return rows.stream().map(BarRows::fromRow).toList();
  }

  private static Row toRow(Bar bar) {
    return RowFactory.create(
        bar.dimension(),
        bar.birth(),
        bar.death(),
        bar.persistence(),
        bar.censored(),
        toArray(bar.birthSimplex()),
        toArray(bar.deathSimplex()),
        toChain(bar.cycle()),
        toChain(bar.cocycle()));
  }

  private static Integer @Nullable [] toArray(@Nullable List<Integer> vertices) {
    return vertices == null ? null : vertices.toArray(Integer[]::new);
  }

  private static Row @Nullable [] toChain(@Nullable List<Term> terms) {
    if (terms == null) {
      return null;
    }
    return terms.stream()
        .map(term -> RowFactory.create(toArray(term.vertices()), term.coefficient()))
        .toArray(Row[]::new);
  }

  private static Bar fromRow(Row row) {
    return new Bar(
        row.getInt(0),
        row.getDouble(1),
        row.getDouble(2),
        row.getBoolean(4),
        row.isNullAt(5) ? null : row.getList(5),
        row.isNullAt(6) ? null : row.getList(6),
        row.isNullAt(7) ? null : fromChain(row.getList(7)),
        row.isNullAt(8) ? null : fromChain(row.getList(8)));
  }

  private static List<Term> fromChain(List<Row> terms) {
    return terms.stream().map(term -> new Term(term.getList(0), term.getInt(1))).toList();
  }
}
