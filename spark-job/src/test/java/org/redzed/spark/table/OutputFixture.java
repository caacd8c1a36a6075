package org.redzed.spark.table;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.TestSpark;

/** Gives each test an empty local folder, and runs into it. */
public abstract class OutputFixture {
  public final SparkSession spark = TestSpark.session();
  @TempDir public Path out;
  public Runs runs;

  @BeforeEach
  public final void chooseFolder() {
    runs = Runs.into(spark, out);
  }
}
