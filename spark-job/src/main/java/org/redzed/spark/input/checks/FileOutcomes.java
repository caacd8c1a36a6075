package org.redzed.spark.input.checks;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.frame.CellTexts;
import scala.Tuple2;
import scala.Tuple3;

/**
 * What a table's files say of its datasets, beside their rows. A damaged file fails the dataset
 * that its rows belong to. Where that is unknown, any diagram might lack rows, so the run is
 * refused.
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
    filesAreDatasets = id.isEmpty() && !wholeRows;
    for (String file : files.shapes().keySet()) {
      outcomes.add(new Tuple3<>(files.name(file), files.name(file), NO_FAULT));
    }
    files
        .faults()
        .forEach(
            (file, fault) -> {
              String name = files.name(file);
              String dataset = id.isEmpty() || wholeRows ? name : idByFolders(files, file, id);
              outcomes.add(new Tuple3<>(dataset, name, fault));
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
      writer.fail(-1, outcome._3());
    }
    writer.flush();
    return written.get(0);
  }

  private static String idByFolders(TableFiles files, String file, List<StructField> id) {
    Partition partition = files.partitionOf(file);
    boolean likeTheOthers =
        files.isPartitioned()
            && partition.columns().equals(files.partitionOf(files.shapes().firstKey()).columns());
    List<@Nullable String> values = new ArrayList<>();
    for (StructField column : id) {
      if (!likeTheOthers || !partition.columns().contains(column.name())) {
        throw unknownDataset(files);
      }
      String text = partition.value(column.name());
      values.add(text == null ? null : spell(text, column.dataType(), files));
    }
    return DatasetIds.join(values);
  }

  /** As {@link CellTexts} spells the value that Spark makes of a folder's text. */
  private static String spell(String text, DataType type, TableFiles files) {
    if (type.equals(DataTypes.IntegerType) || type.equals(DataTypes.LongType)) {
      return text.matches("[+-]?\\d{1,18}") ? Long.toString(Long.parseLong(text)) : text;
    } else if (type.equals(DataTypes.StringType) || type.equals(DataTypes.DateType)) {
      return text;
    }
    throw unknownDataset(files);
  }

  private static SettingsException unknownDataset(TableFiles files) {
    return files.refusal(" Any --id may have rows there, so nothing was computed.");
  }
}
