package org.redzed.spark.input.frame;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.dataset.Filtrations;
import org.redzed.rows.Fragment;
import org.redzed.settings.Columns;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.UnreadableRowsException;
import org.redzed.spark.input.checks.FileOutcomes;
import org.redzed.spark.input.checks.TableFiles;

/**
 * A DataFrame as input.
 *
 * @param blocks names its parts
 * @param numberColumns those meant to hold numbers, although a stray word may have made them text
 * @param needsId whether it is made of parts that must not pass for one dataset, or for one each
 * @param files those that it was read from, if they were checked
 */
@Internal
public record FrameInput(
    Dataset<Row> rows,
    RowPlaces blocks,
    Set<String> numberColumns,
    boolean needsId,
    @Nullable TableFiles files) {

  /**
   * Checks the schema, and plans to read only the columns that are used.
   *
   * @throws SettingsException if the columns do not fit the settings
   */
  public Input open(Settings settings) {
    Layout layout = settings.layout();
    Filtrations.check(settings, settings.kind());
    StructField[] fields = rows.schema().fields();
    Columns columns =
        Columns.choose(describe(fields, layout), settings, settings.kind(), blocks.table());
    boolean unnamed = layout.id().isEmpty();
    if (layout.splitOnBlank()) {
      throw refusal("--split-on-blank applies to text files; name a table's datasets with --id");
    } else if (unnamed && needsId && !columns.wholeRows()) {
      throw refusal("its parts are not datasets; say with --id which rows form one");
    }
    List<Column> selected = new ArrayList<>();
    StructType labels = selectLabels(columns, fields, selected);
    OrderColumns order = columns.order().length == 0 ? null : checkOrder(columns.order(), settings);
    Arrays.stream(columns.order()).forEach(position -> selected.add(column(position)));
    Arrays.stream(columns.cell()).forEach(position -> selected.add(column(position)));
    Arrays.stream(columns.values()).forEach(value -> selected.add(column(value)));
    List<StructField> id = Arrays.stream(columns.id()).mapToObj(i -> fields[i]).toList();
    FileOutcomes outcomes = files == null ? null : new FileOutcomes(files, id, columns.wholeRows());
    // By position, as names may repeat, or hold dots and backticks.
    String[] positions =
        IntStream.range(0, fields.length).mapToObj(FrameInput::name).toArray(String[]::new);
    boolean cached = !rows.storageLevel().equals(StorageLevel.NONE());
    JavaRDD<Row> read = RowPlaces.select(rows.toDF(positions), selected, cached).javaRDD();
    if (files != null) {
      read = read.mapPartitions(UnreadableRowsException::marking);
    }
    Map<String, Long> offsets = unnamed && columns.wholeRows() ? blocks.offsets(read) : Map.of();

    TableTags tags = new TableTags(order, labels, CellTexts.of(rows.sparkSession()));
    List<String> used = Arrays.stream(columns.values()).mapToObj(i -> fields[i].name()).toList();
    RowReader reader =
        new RowReader(
            settings,
            tags,
            blocks,
            used,
            columns.doubts(),
            columns.cell().length,
            columns.wholeRows(),
            offsets);
    int partitions = Math.max(read.getNumPartitions(), read.context().defaultParallelism());
    JavaPairRDD<String, @Nullable Fragment> fragments =
        read.mapPartitionsToPair(reader::fragments).setName("table rows");
    if (outcomes != null) {
      JavaSparkContext context = JavaSparkContext.fromSparkContext(read.context());
      fragments = fragments.union(outcomes.fragments(context, settings));
    }
    return new Input(fragments, partitions, tags, unnamed ? blocks.root() : null, used);
  }

  private List<Columns.Column> describe(StructField[] fields, Layout layout) {
    List<Columns.Column> columns = new ArrayList<>();
    for (StructField field : fields) {
      boolean meant =
          numberColumns.contains(field.name())
              || layout.columns().stream().anyMatch(field.name()::equalsIgnoreCase);
      Columns.Cells cells =
          field.dataType().equals(DataTypes.DoubleType)
                  || field.dataType().equals(DataTypes.FloatType)
              ? Columns.Cells.FRACTIONS
              : Columns.Cells.UNSEEN;
      columns.add(
          new Columns.Column(field.name(), NumberCells.shapeOf(field.dataType(), meant), cells));
    }
    return columns;
  }

  private StructType selectLabels(Columns columns, StructField[] fields, List<Column> selected) {
    StructType labels = new StructType();
    for (int label : columns.labels()) {
      StructField field = fields[label];
      if (!CellTexts.canSpell(field.dataType())) {
        throw refusal(
            "'%s' is of type %s, which no id or label can be; cast it to a string"
                .formatted(field.name(), field.dataType().simpleString()));
      }
      labels = labels.add(field.name(), field.dataType());
      selected.add(column(label));
    }
    return labels;
  }

  private OrderColumns checkOrder(int[] positions, Settings settings) {
    StructField[] fields = rows.schema().fields();
    try {
      return OrderColumns.of(Arrays.stream(positions).mapToObj(i -> fields[i]).toList(), settings);
    } catch (SettingsException misfit) {
      throw refusal(Objects.requireNonNull(misfit.getMessage()));
    }
  }

  private SettingsException refusal(String fault) {
    return new SettingsException(
        "%s: %s. Its columns are: %s"
            .formatted(blocks.table(), fault, Columns.list(List.of(rows.schema().fieldNames()))));
  }

  private static Column column(int position) {
    return col(name(position));
  }

  private static String name(int position) {
    return "c" + position;
  }
}
