package org.redzed.spark.input.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.runtime.Widening;
import org.redzed.value.Keys;
import org.redzed.value.ValueType;
import scala.Tuple2;
import scala.Tuple3;

/**
 * What a table's files say of its datasets, beside their rows. A damaged file fails the dataset
 * that its rows belong to. Where that is unknown, any diagram might lack rows, so the run is
 * refused; but a file that merely cannot be opened fails under its own name.
 */
@Internal
public final class FileOutcomes {
  private static final int FILES_PER_TASK = 10_000;
  private static final String NO_FAULT = "";

  // A dataset's id, the name of a file of it, and that file's fault.
  private final List<Tuple3<String, String, String>> outcomes = new ArrayList<>();
  private final boolean filesAreDatasets;

  /**
   * Finds the dataset of each damaged file.
   *
   * @param id the {@code --id} columns
   * @param wholeRows whether each row is a whole dataset, so that none lies in two files
   * @throws SettingsException if that of one is unknown
   */
  public FileOutcomes(TableFiles files, List<StructField> id, boolean wholeRows) {
    filesAreDatasets = id.isEmpty() && !wholeRows && files.dataset() == null;
    for (String file : files.shapes().keySet()) {
      outcomes.add(new Tuple3<>(files.name(file), files.name(file), NO_FAULT));
    }
    files
        .faults()
        .forEach(
            (file, fault) -> {
              String name = files.name(file);
              String dataset =
                  wholeRows
                      ? name
                      : id.isEmpty()
                          ? Objects.requireNonNullElse(files.dataset(), name)
                          : idByFolders(files, file, id);
              if (dataset == null) {
                files.doWithout(file);
              }
              outcomes.add(new Tuple3<>(Objects.requireNonNullElse(dataset, name), name, fault));
            });
  }

  /**
   * A sound file that is a dataset gets an empty fragment, so that it fails if it has no rows. Any
   * other gets a null, which removes the failure that an earlier run stored under its name.
   */
  public JavaPairRDD<String, @Nullable Fragment> fragments(
      JavaSparkContext context, Settings settings) {
    boolean datasets = filesAreDatasets;
    return context
        .parallelize(outcomes, 1 + outcomes.size() / FILES_PER_TASK)
        .mapToPair(
            outcome ->
                new Tuple2<String, @Nullable Fragment>(
                    outcome._1(),
                    datasets || !outcome._3().equals(NO_FAULT)
                        ? fragment(outcome, settings)
                        : null));
  }

  private static Fragment fragment(Tuple3<String, String, String> outcome, Settings settings) {
    List<Fragment> written = new ArrayList<>();
    FragmentWriter writer =
        new FragmentWriter(settings, settings.kind(), outcome._2(), "row", written::add);
    writer.select(outcome._1());
    if (!outcome._3().equals(NO_FAULT)) {
      writer.fail(Status.UNREADABLE, -1, outcome._3());
    }
    writer.flush();
    return written.get(0);
  }

  /** Null if the folders do not tell. */
  private static @Nullable String idByFolders(TableFiles files, String file, List<StructField> id) {
    Partition partition = files.partitionOf(file);
    boolean likeTheOthers =
        files.isPartitioned()
            && partition.columns().equals(files.partitionOf(files.shapes().firstKey()).columns());
    List<@Nullable String> values = new ArrayList<>();
    for (StructField column : id) {
      if (!likeTheOthers || !partition.columns().contains(column.name())) {
        return null;
      }
      String text = partition.value(column.name());
      ValueType type = Widening.valueType(column.dataType());
      if (text == null || type == ValueType.DATE || column.dataType() instanceof StringType) {
        values.add(text);
      } else if (type == ValueType.LONG) {
        values.add(text.matches("[+-]?\\d{1,18}") ? Keys.spell(type.parse(text)) : text);
      } else {
        return null;
      }
    }
    return DatasetIds.join(values);
  }
}
