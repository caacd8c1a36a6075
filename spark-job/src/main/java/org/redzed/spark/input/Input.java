package org.redzed.spark.input;

import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Fragment;

/**
 * Input whose schema has been checked.
 *
 * @param fragments by dataset id; or, if they have a partitioner, as {@link Gathering} sorts them.
 *     A null fragment says that a file of that name was read and holds its datasets under other
 *     ids, so that a failure stored under its name is out of date
 * @param partitions how many tasks should gather the datasets
 * @param tags the types of its order values and labels
 * @param idRoot the folder below which files name the datasets; null if they do not
 * @param columnsUsed those that hold the numbers; empty if they have no names
 */
@Internal
public record Input(
    JavaPairRDD<String, @Nullable Fragment> fragments,
    int partitions,
    Tags tags,
    @Nullable String idRoot,
    List<String> columnsUsed) {
  public Input with(JavaPairRDD<String, @Nullable Fragment> others) {
    return new Input(others, partitions, tags, idRoot, columnsUsed);
  }
}
