package org.redzed.spark.sql;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Function2;
import scala.Function3;
import scala.Function4;
import scala.Function5;
import scala.Function6;
import scala.Function7;
import scala.Option;
import scala.Tuple3;
import scala.collection.Seq;
import scala.collection.immutable.Nil$;

/**
 * Makes the functions known to Spark, through its internals. A plain Java UDF would not see its
 * arguments' types before the job starts, and an extension cannot inject one.
 */
final class Catalyst {
  // One object per function: Spark compares them to match a SELECT with its GROUP BY.
  private static final Map<SqlFunction, Object> BODIES = new EnumMap<>(SqlFunction.class);

  // By reflection, since its Seq parameters are different classes in Scala 2.12 and 2.13.
  private static final Constructor<?> NEW_UDF = ScalaUDF.class.getConstructors()[0];

  static {
    Arrays.stream(SqlFunction.values()).forEach(function -> BODIES.put(function, body(function)));
  }

  private Catalyst() {}

  // By way of extensions, which know how each release of Spark wants a function's name qualified.
  static void register(SparkSession spark) {
    SparkSessionExtensions extensions = new SparkSessionExtensions();
    inject(extensions);
    extensions.registerFunctions(spark.sessionState().functionRegistry());
    extensions.registerTableFunctions(spark.sessionState().tableFunctionRegistry());
  }

  static void inject(SparkSessionExtensions extensions) {
    for (SqlFunction function : SqlFunction.values()) {
      String name = function.toString();
      Function1<Seq<Expression>, Expression> builder = given -> call(function, given);
      extensions.injectFunction(
          new Tuple3<>(new FunctionIdentifier(name), info(name, function.usage()), builder));
    }
    Function1<Seq<Expression>, LogicalPlan> builder = TableFunction::plan;
    extensions.injectTableFunction(
        new Tuple3<>(
            new FunctionIdentifier(TableFunction.NAME),
            info(TableFunction.NAME, TableFunction.USAGE),
            builder));
  }

  private static ExpressionInfo info(String name, String usage) {
    String owner = RedZeDFunctions.class.getName();
    return new ExpressionInfo(owner, null, name, usage, "", "", "", "", "", "", "java_udf");
  }

  private static Expression call(SqlFunction function, Seq<Expression> given) {
    List<String> names = function.parameters().stream().map(Parameter::toString).toList();
    List<Expression> arguments;
    try {
      arguments = Binding.inOrder(names, Expressions.toList(given));
    } catch (IllegalArgumentException wrongCall) {
      throw function.mistake(wrongCall.getMessage());
    }
    function.check(arguments.stream().map(Expression::dataType).toList());
    rehearse(function, arguments);
    return udf(function, arguments);
  }

  /** A call on empty data finds constants that are out of range before any job starts. */
  private static void rehearse(SqlFunction function, List<Expression> arguments) {
    @Nullable Object[] values = new Object[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      boolean isSetting = function.parameters().get(i).isSetting();
      values[i] = isSetting ? Expressions.constant(arguments.get(i)) : Nil$.MODULE$;
    }
    function.call(values);
  }

  private static Expression udf(SqlFunction function, List<Expression> arguments) {
    boolean nullable = true;
    boolean deterministic = true;
    try {
      return (Expression)
          NEW_UDF.newInstance(
              BODIES.get(function),
              function.resultType(arguments.get(0).dataType()),
              Expressions.toSeq(arguments),
              Nil$.MODULE$,
              Option.empty(),
              Option.apply(function.toString()),
              nullable,
              deterministic);
    } catch (ReflectiveOperationException | IllegalArgumentException changed) {
      throw Expressions.unsupported(function.toString(), changed);
    }
  }

  private static Object body(SqlFunction function) {
    return switch (function.parameters().size()) {
      case 2 -> (Function2<?, ?, ?> & Serializable) function::call;
      case 3 -> (Function3<?, ?, ?, ?> & Serializable) function::call;
      case 4 -> (Function4<?, ?, ?, ?, ?> & Serializable) function::call;
      case 5 -> (Function5<?, ?, ?, ?, ?, ?> & Serializable) function::call;
      case 6 -> (Function6<?, ?, ?, ?, ?, ?, ?> & Serializable) function::call;
      case 7 -> (Function7<?, ?, ?, ?, ?, ?, ?, ?> & Serializable) function::call;
      default -> throw new AssertionError(function + " needs a case for its parameter count");
    };
  }
}
