package org.redzed.spark.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.redzed.core.Internal;

/**
 * Deals the items of a list out to tasks. They travel in Java's serial form, as Spark's Kryo cannot
 * write records.
 */
@Internal
public final class Shares {
  private Shares() {}

  /**
   * One element for each task. Dealt like cards, the heaviest first, so that shares weigh alike.
   */
  public static <T extends Serializable> JavaRDD<List<T>> deal(
      JavaSparkContext context, List<T> items, ToLongFunction<T> weight, int tasks) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingLong(weight).reversed());
    int hands = Math.max(1, Math.min(tasks, sorted.size()));
    List<byte[]> shares = new ArrayList<>();
    for (int hand = 0; hand < hands; hand++) {
      ArrayList<T> share = new ArrayList<>();
      for (int item = hand; item < sorted.size(); item += hands) {
        share.add(sorted.get(item));
      }
      shares.add(SerializationUtils.serialize(share));
    }
    return context.parallelize(shares, hands).map(Shares::unpack);
  }

  /** What a function makes of each share, in one Spark job. */
  public static <T, R extends Serializable> List<R> collect(
      JavaRDD<List<T>> shares, FlatMapFunction<List<T>, R> function) {
    List<byte[]> packed =
        shares
            .map(
                share -> {
                  ArrayList<R> results = new ArrayList<>();
                  function.call(share).forEachRemaining(results::add);
                  return SerializationUtils.serialize(results);
                })
            .collect();
    List<R> all = new ArrayList<>();
    packed.forEach(results -> all.addAll(unpack(results)));
    return all;
  }

  // Not with SerializationUtils, whose class loader may not see this jar.
  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static <T> List<T> unpack(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (List<T>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a task's share cannot be read", e);
    }
  }
}
