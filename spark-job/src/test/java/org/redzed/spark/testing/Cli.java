package org.redzed.spark.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.redzed.spark.cli.Main;

/** Runs commands in this JVM, on the shared Spark session if they need one. */
public final class Cli {
  private static final List<String> SPARK_COMMANDS = List.of("run", "sql", "report");

  private Cli() {}

  /** Each argument counts as its text, so paths and numbers need no conversion. */
  public static Outcome run(Object... arguments) {
    List<String> texts = Arrays.stream(arguments).map(String::valueOf).toList();
    if (!Collections.disjoint(texts, SPARK_COMMANDS)) {
      TestSpark.session();
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(texts, new PrintWriter(out), new PrintWriter(err));
    return new Outcome(status, out.toString(), err.toString());
  }
}
