package org.redzed.spark.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkContext;
import org.jspecify.annotations.Nullable;

/** Names the jobs and stages that this thread starts, in Spark's UI, until it is closed. */
final class StageName implements AutoCloseable {
  private static final List<String> PROPERTIES = List.of("spark.job.description", "callSite.short");

  private final SparkContext context;
  private final Map<String, @Nullable String> before = new HashMap<>();

  StageName(SparkContext context) {
    this.context = context;
    PROPERTIES.forEach(property -> before.put(property, context.getLocalProperty(property)));
  }

  void set(String name) {
    PROPERTIES.forEach(property -> context.setLocalProperty(property, "redzed: " + name));
  }

  @Override
  public void close() {
    before.forEach(context::setLocalProperty);
  }
}
