package org.redzed.spark.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.cli.Main;

/** Runs commands in this JVM, on its Spark session or the shared one if they need Spark. */
public final class Cli {
  private static final List<String> SPARK_COMMANDS = List.of("run", "sql", "report");

  private Cli() {}

  /** A collection counts as its elements, and any other argument as its text. */
  public static Outcome run(Object... arguments) {
    List<String> texts = words(arguments);
    if (!Collections.disjoint(texts, SPARK_COMMANDS)
        && SparkSession.getDefaultSession().isEmpty()) {
      TestSpark.session();
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(texts, new PrintWriter(out), new PrintWriter(err));
    return new Outcome(status, out.toString(), err.toString());
  }

  static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof Collection<?> several
                    ? words(several.toArray()).stream()
                    : Stream.of(String.valueOf(argument)))
        .toList();
  }
}
