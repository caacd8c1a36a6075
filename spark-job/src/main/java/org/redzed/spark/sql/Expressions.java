package org.redzed.spark.sql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.$colon$colon;
import scala.collection.immutable.Nil$;

/** Builds and reads Spark's expressions without naming what only one Scala version has. */
final class Expressions {
  private Expressions() {}

  static List<Expression> toList(Object seq) {
    return RowFactory.create(seq).getList(0);
  }

  /** A Scala list, for a constructor that is called by reflection. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // Java does not see that Nil is a list of anything.
  static Object toSeq(List<Expression> expressions) {
    scala.collection.immutable.List list = Nil$.MODULE$;
    for (int i = expressions.size() - 1; i >= 0; i--) {
      list = new $colon$colon(expressions.get(i), list);
    }
    return list;
  }

  static Expression struct(Map<String, Expression> fields) {
    List<Expression> namesAndValues = new ArrayList<>();
    fields.forEach(
        (name, value) ->
            Collections.addAll(namesAndValues, Literal.create(name, DataTypes.StringType), value));
    try {
      return (Expression)
          CreateNamedStruct.class.getConstructors()[0].newInstance(toSeq(namesAndValues));
    } catch (ReflectiveOperationException | IllegalArgumentException changed) {
      throw unsupported("a named option", changed);
    }
  }

  /** The value as a {@code Row} would hold it; null unless it is known before the query runs. */
  static @Nullable Object constant(Expression expression) {
    boolean isKnown =
        expression.foldable()
            && !expression.containsPattern(TreePattern.RUNTIME_REPLACEABLE())
            && !expression.containsPattern(TreePattern.CURRENT_LIKE());
    return isKnown
        ? CatalystTypeConverters.convertToScala(expression.eval(null), expression.dataType())
        : null;
  }

  static IllegalStateException unsupported(String what, Exception cause) {
    return new IllegalStateException(
        what + " does not work on this release of Spark; use one from 3.5 to 4.3", cause);
  }
}
