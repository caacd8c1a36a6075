package org.redzed.spark.input.frame;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.redzed.io.time.Dates;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.settings.Timing;
import org.redzed.value.ValueType;

/**
 * The order columns of a table. Windows start and end at values of the first, or at a time where a
 * date is followed by one.
 *
 * @param bounds reads a window's start and end
 */
record OrderColumns(List<OrderValues> columns, OrderValues bounds) implements Serializable {

  /**
   * Checks one or more columns against the settings.
   *
   * @throws SettingsException if they cannot order rows, or be measured as the settings ask
   */
  static OrderColumns of(List<StructField> fields, Settings settings) {
    Timing timing = settings.cutting().timing();
    boolean parses = settings.syntax().dateFormat() != null || timing.needsTimes();
    List<OrderValues> columns = new ArrayList<>();
    for (StructField field : fields) {
      boolean afterDay = columns.size() == 1 && mayBeDay(fields.get(0), parses);
      OrderValues column =
          new OrderValues(
              field.name(),
              parses && field.dataType() instanceof StringType && (columns.isEmpty() || afterDay)
                  ? DataTypes.TimestampType
                  : field.dataType(),
              columns.isEmpty() && timing.measuresOrder());
      SettingsException.require(
          column.valueType() != null,
          "--order names '%s', of type %s; it takes numbers, dates, times and text"
              .formatted(field.name(), field.dataType().simpleString()));
      columns.add(column);
    }
    boolean dayAndTime =
        columns.size() > 1
            && fields.get(0).dataType().equals(DataTypes.DateType)
            && columns.get(1).valueType() == ValueType.TIMESTAMP;
    OrderValues bounds = columns.get(dayAndTime ? 1 : 0);
    ValueType type = Objects.requireNonNull(bounds.valueType());
    timing.check(type);
    SettingsException.require(
        timing.boundType(type) == type,
        "'%s' is of type %s, which cannot hold the bounds of these windows; give whole %s, or cast the column"
            .formatted(
                bounds.name(),
                bounds.type().simpleString(),
                type == ValueType.DATE ? "days" : "numbers"));
    return new OrderColumns(columns, bounds);
  }

  /** Gives the writer a row's order values, or else reports the row and returns false. */
  boolean write(Row row, int firstCell, Dates[] dates, long position, FragmentWriter writer) {
    for (int column = 0; column < columns.size(); column++) {
      Object cell = row.get(firstCell + column);
      if (!columns.get(column).write(cell, dates[column], columns.size() > 1, position, writer)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayBeDay(StructField field, boolean parses) {
    return field.dataType().equals(DataTypes.DateType)
        || (parses && field.dataType() instanceof StringType);
  }
}
