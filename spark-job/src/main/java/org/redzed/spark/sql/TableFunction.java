package org.redzed.spark.sql;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.FunctionTableSubqueryArgumentExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;

/** {@code Diagrams.compute} as a table function, which is how SQL and Spark Connect reach it. */
final class TableFunction {
  static final String NAME = "persistence_diagrams";
  static final String SIGNATURE = NAME + "(data, options)";
  static final String USAGE =
      SIGNATURE
          + " - Returns a row for each diagram of the datasets in TABLE(...), under the options of"
          + " redzed run.";

  private static final List<String> PARAMETERS =
      List.of(Parameter.DATA.toString(), Parameter.OPTIONS.toString());

  private TableFunction() {}

  static LogicalPlan plan(Object given) {
    try {
      List<Expression> arguments = Binding.inOrder(PARAMETERS, Expressions.toList(given));
      Dataset<Row> rows = rows(arguments.get(0));
      DiagramsRelation diagrams = new DiagramsRelation(rows, options(arguments.get(1)));
      return rows.sparkSession().baseRelationToDataFrame(diagrams).queryExecution().analyzed();
    } catch (IllegalArgumentException mistake) {
      throw new IllegalArgumentException(SIGNATURE + ": " + mistake.getMessage());
    }
  }

  private static Map<String, String> options(Expression argument) {
    Parameter.OPTIONS.check(argument.dataType());
    Object options = Expressions.constant(argument);
    if (options == null) {
      throw new IllegalArgumentException("options must be a constant, such as map('id', 'shape')");
    }
    return OptionValues.texts(options);
  }

  private static Dataset<Row> rows(Expression argument) {
    if (!(argument instanceof FunctionTableSubqueryArgumentExpression table)) {
      throw new IllegalArgumentException("data must be TABLE(name) or TABLE(query)");
    } else if (isPartitioned(table)) {
      throw new IllegalArgumentException(
          "give the options id and order in place of PARTITION BY and ORDER BY");
    } else if (table.plan().isStreaming()) {
      throw new IllegalArgumentException("data is a stream; call this in foreachBatch");
    }
    return frameOf(table.plan());
  }

  // Spark 3.5 has neither the clauses nor the method.
  private static boolean isPartitioned(FunctionTableSubqueryArgumentExpression table) {
    try {
      return (Boolean) table.getClass().getMethod("hasRepartitioning").invoke(table);
    } catch (NoSuchMethodException earlierRelease) {
      return false;
    } catch (ReflectiveOperationException changed) {
      throw Expressions.unsupported(NAME, changed);
    }
  }

  // By reflection, since Spark 4 moved the session and the DataFrame to another package.
  @SuppressWarnings("unchecked")
  private static Dataset<Row> frameOf(LogicalPlan plan) {
    SparkSession spark = SparkSession.active();
    try {
      Method ofRows =
          spark
              .emptyDataFrame()
              .getClass()
              .getMethod("ofRows", spark.getClass(), LogicalPlan.class);
      return (Dataset<Row>) ofRows.invoke(null, spark, plan);
    } catch (InvocationTargetException notAlone) {
      throw new IllegalArgumentException(
          "data cannot be read apart from the query around it; write its query inside TABLE(...),"
              + " or make it a view: "
              + notAlone.getCause());
    } catch (ReflectiveOperationException changed) {
      throw Expressions.unsupported(NAME, changed);
    }
  }
}
