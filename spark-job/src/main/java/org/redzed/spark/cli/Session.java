package org.redzed.spark.cli;

import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.redzed.RedZeD;
import org.redzed.spark.table.TableFormat;
import picocli.CommandLine;

/** A command's Spark session. Closing it stops Spark only if opening it started Spark. */
final class Session implements AutoCloseable {
  static final String MASTER = "spark.master";
  static final String LOCAL = "local[*]";
  static final String DRIVER_MEMORY = "spark.driver.memory";

  /** Times are printed in UTC, so a time that is copied into a query must be read in it. */
  static final Map<String, String> TIMES_IN_UTC = Map.of("spark.sql.session.timeZone", "UTC");

  private static final String LOOPBACK = "127.0.0.1";
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String DELTA_CLASS = "io/delta/sql/DeltaSparkSessionExtension.class";

  private final SparkSession spark;
  private final boolean started;

  private Session(SparkSession spark, boolean started) {
    this.spark = spark;
    this.started = started;
  }

  static Session open(
      CommandLine command, Map<String, String> settings, Map<String, String> defaults) {
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.Builder builder = SparkSession.builder();
      settings.forEach(builder::config);
      return new Session(builder.getOrCreate(), false);
    }
    Logs.configure(Main.isVerbose(command));
    SparkConf conf = new SparkConf();
    String memory = settings.get(DRIVER_MEMORY);
    if (memory != null
        && JavaUtils.byteStringAsMb(memory) != conf.getSizeAsMb(DRIVER_MEMORY, "0")) {
      command
          .getErr()
          .println("warning: the driver is running already; put --driver-memory before the jar");
    }
    settings.forEach(conf::set);
    defaults.forEach(conf::setIfMissing);
    conf.setIfMissing(MASTER, LOCAL);
    conf.setIfMissing("spark.app.name", command.getCommandSpec().qualifiedName());
    conf.setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    append(conf, "spark.kryo.registrator", ",", "org.redzed.spark.RedZeDKryoRegistrator");
    if (conf.get(MASTER).startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
      // Otherwise a task that runs out of heap ends this JVM with status 52, and without our
      // message.
      conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
    }
    if (!RedZeD.kernel().equals("scalar")) {
      append(conf, "spark.executor.extraJavaOptions", " ", "--add-modules=" + VECTOR_MODULE);
    }
    if (Session.class.getClassLoader().getResource(DELTA_CLASS) != null) {
      addDelta(conf);
    }
    return new Session(SparkSession.builder().config(conf).getOrCreate(), true);
  }

  private static void addDelta(SparkConf conf) {
    TableFormat.DELTA
        .sparkSettings()
        .forEach(
            (key, value) -> {
              if (key.equals("spark.sql.extensions")) {
                append(conf, key, ",", value);
              } else {
                conf.setIfMissing(key, value);
              }
            });
  }

  private static void append(SparkConf conf, String key, String separator, String item) {
    String items = conf.get(key, "");
    if (!items.contains(item)) {
      conf.set(key, items.isEmpty() ? item : items + separator + item);
    }
  }

  SparkSession spark() {
    return spark;
  }

  @Override
  public void close() {
    if (started) {
      spark.stop();
    }
  }
}
