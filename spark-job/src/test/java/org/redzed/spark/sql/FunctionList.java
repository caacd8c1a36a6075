package org.redzed.spark.sql;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Shows the SQL functions to the tests of other packages. */
public final class FunctionList {
  private FunctionList() {}

  public static List<String> names() {
    return Stream.concat(
            Arrays.stream(SqlFunction.values()).map(SqlFunction::toString),
            Stream.of(TableFunction.NAME))
        .toList();
  }

  /** Each with its parameters and the type of its result. */
  public static List<String> signatures() {
    return Stream.concat(
            Arrays.stream(SqlFunction.values())
                .map(its -> its.signature() + ": " + its.resultType(Results.BARS).simpleString()),
            Stream.of(TableFunction.SIGNATURE + ": table"))
        .map(line -> "function " + line)
        .toList();
  }
}
