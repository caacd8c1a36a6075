package org.redzed.spark;

import com.esotericsoftware.kryo.Kryo;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.spark.compute.WorkPlan;
import org.redzed.spark.input.Survey;

/**
 * Registers what RedZeD sends between tasks. Name it in {@code spark.kryo.registrator}; the {@code
 * redzed} command does so by itself.
 */
public final class RedZeDKryoRegistrator implements KryoRegistrator {
  // What Spark needs to cache or ship our rows, and does not register itself.
  private static final List<String> SPARK_CLASSES =
      List.of(
          "org.apache.spark.sql.catalyst.expressions.GenericInternalRow",
          "org.apache.spark.sql.execution.columnar.DefaultCachedBatch",
          "org.apache.spark.sql.types.ArrayType",
          "org.apache.spark.sql.types.BinaryType$",
          "org.apache.spark.sql.types.BooleanType$",
          "org.apache.spark.sql.types.ByteType$",
          "org.apache.spark.sql.types.DateType$",
          "org.apache.spark.sql.types.DecimalType",
          "org.apache.spark.sql.types.FloatType$",
          "org.apache.spark.sql.types.MapType",
          "org.apache.spark.sql.types.ShortType$",
          "org.apache.spark.sql.types.TimestampNTZType$",
          "org.apache.spark.sql.types.TimestampType$",
          "[Lorg.apache.spark.util.io.ChunkedByteBuffer;");

  public RedZeDKryoRegistrator() {}

  @Override
  public void registerClasses(Kryo kryo) {
    CheckedDataset.wireClasses().forEach(kryo::register);
    WorkPlan.wireClasses().forEach(kryo::register);
    kryo.register(Survey.class);
    for (String name : SPARK_CLASSES) {
      try {
        kryo.register(Class.forName(name, false, KryoRegistrator.class.getClassLoader()));
      } catch (ClassNotFoundException e) {
        // A Spark without the class has nothing of it to send.
      }
    }
  }
}
