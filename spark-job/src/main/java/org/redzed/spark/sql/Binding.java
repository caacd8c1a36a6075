package org.redzed.spark.sql;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedArgumentExpression;

/**
 * Matches a call's arguments with a function's parameters, by position and then by name. A
 * parameter called {@code options} may be left out, and then gathers the names that match no other.
 */
final class Binding {
  private static final String OPTIONS = Parameter.OPTIONS.toString();

  private Binding() {}

  /**
   * An argument for each parameter.
   *
   * @throws IllegalArgumentException if one is missing, unknown, or given twice
   */
  static List<Expression> inOrder(List<String> parameters, List<Expression> arguments) {
    Map<String, Expression> given = byName(parameters, arguments);
    Map<String, Expression> others = new LinkedHashMap<>(given);
    parameters.forEach(others::remove);
    if (parameters.contains(OPTIONS) && !given.containsKey(OPTIONS)) {
      given.put(OPTIONS, Expressions.struct(others));
    } else if (!others.isEmpty()) {
      throw new IllegalArgumentException(
          parameters.contains(OPTIONS)
              ? "give the options in one map or each by its name, not both"
              : "has no parameter called " + others.keySet().iterator().next());
    }
    for (String parameter : parameters) {
      if (!given.containsKey(parameter)) {
        throw new IllegalArgumentException(
            count(parameters, arguments) + "; " + parameter + " is missing");
      }
    }
    return parameters.stream().map(given::get).toList();
  }

  private static Map<String, Expression> byName(
      List<String> parameters, List<Expression> arguments) {
    Map<String, Expression> given = new LinkedHashMap<>();
    boolean named = false;
    for (Expression argument : arguments) {
      if (argument instanceof NamedArgumentExpression pair) {
        named = true;
        if (given.put(pair.key().toLowerCase(Locale.ROOT), pair.value()) != null) {
          throw new IllegalArgumentException(pair.key() + " is given twice");
        }
      } else if (named) {
        throw new IllegalArgumentException("put the named arguments after all others");
      } else if (given.size() == parameters.size()) {
        throw new IllegalArgumentException(count(parameters, arguments));
      } else {
        given.put(parameters.get(given.size()), argument);
      }
    }
    return given;
  }

  private static String count(List<String> parameters, List<Expression> arguments) {
    return "takes %s arguments, not %s".formatted(parameters.size(), arguments.size());
  }
}
