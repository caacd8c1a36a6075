package org.redzed.formats;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.redzed.io.Refusal;
import org.redzed.io.text.NumberStyle;

/** Spells a workbook's cells as fields of text: numbers with all their digits, dates as ISO's. */
final class CellText {
  private enum Look {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    TIME
  }

  // In a number format: quoted, escaped and padding characters, colours, conditions and locales.
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^(?:[#%]|//|sep=)|[\t\"]");
  private static final double LAST_DAY = 2958465;

  private final char decimalMark;
  private final boolean uncalculated;
  private final Map<String, Look> looks = new HashMap<>();

  /** In a workbook that was never calculated, a formula's value of 0 is only a placeholder. */
  CellText(char decimalMark, boolean uncalculated) {
    this.decimalMark = decimalMark;
    this.uncalculated = uncalculated;
  }

  String spell(Cell cell) {
    String raw = cell.getRawValue();
    Object value = cell.getValue();
    boolean placeholder = uncalculated && (value == null || "0".equals(raw));
    if (cell.getFormula() != null && (raw == null || placeholder)) {
      throw new Refusal(
          cell.getAddress().getRow() + 1L,
          "the formula in %s has no stored value; open the workbook in a spreadsheet program, and save it"
              .formatted(cell.getAddress()));
    } else if (value instanceof Number) {
      return spellNumber(cell);
    } else if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    // A row stays one line, so that messages give its number.
    String text = cell.getText().replace('\n', ' ').replace('\r', ' ').strip();
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private String spellNumber(Cell cell) {
    Look look = lookOf(cell);
    double days = look == Look.NUMBER ? -1 : NumberStyle.PLAIN.parse(cell.getRawValue());
    if (!(days >= 0 && days <= LAST_DAY)) {
      return cell.getRawValue().replace('.', decimalMark);
    }
    LocalDateTime time = cell.asDate();
    if (look == Look.TIME && days < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return look == Look.DATE && days == Math.rint(days)
        ? DateTimeFormatter.ISO_LOCAL_DATE.format(time)
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  private Look lookOf(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return looks.computeIfAbsent(format, CellText::lookOf);
    }
    // The built-in dates of East Asian locales have numbers, but no pattern.
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Look.DATE : Look.NUMBER;
  }

  private static Look lookOf(String format) {
    String lower = format.toLowerCase(Locale.ROOT);
    String letters = LITERALS.matcher(lower).replaceAll("");
    boolean time = letters.contains("h") || letters.contains("s");
    boolean date =
        letters.contains("y") || letters.contains("d") || (!time && letters.contains("m"));
    if (ELAPSED.matcher(lower).find() || !(time || date)) {
      return Look.NUMBER;
    }
    return !time ? Look.DATE : date ? Look.DATE_AND_TIME : Look.TIME;
  }
}
