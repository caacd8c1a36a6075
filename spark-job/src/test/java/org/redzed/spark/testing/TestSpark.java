package org.redzed.spark.testing;

import org.apache.spark.sql.SparkSession;
import org.redzed.testing.Prerequisites;

/** The one local Spark session that all tests of a JVM share. No test stops it. */
public final class TestSpark {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .appName("redzed tests")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.session.timeZone", "UTC")
          .config(
              "spark.sql.warehouse.dir",
              Prerequisites.root().resolve("spark-job/target/warehouse").toString())
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.kryo.registrator", "org.redzed.spark.RedZeDKryoRegistrator")
          .config("spark.kryo.registrationRequired", true)
          .getOrCreate();

  private TestSpark() {}

  public static SparkSession session() {
    return SESSION;
  }
}
