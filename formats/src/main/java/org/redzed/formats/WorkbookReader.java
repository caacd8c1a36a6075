package org.redzed.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.archive.Contents;
import org.redzed.io.archive.TemporaryCopy;
import org.redzed.io.archive.ZipArchive;

/** Turns a sheet of an .xlsx workbook into text, so that it is read as its CSV would be. */
final class WorkbookReader {
  private static final long MAX_UNPACKED_BYTES = 1L << 30;
  private static final int ROWS_PROBED = 1000;
  // Programs that write formulas but cannot calculate them ask the spreadsheet to do so.
  private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=\"(?:1|true)\"");

  private final Source source;
  private boolean hasStyles;
  private boolean uncalculated;

  private WorkbookReader(Source source) {
    this.source = source;
  }

  static InputStream sheetAsText(Source source, char decimalMark) throws IOException {
    try (TemporaryCopy copy = new TemporaryCopy(source)) {
      WorkbookReader reader = new WorkbookReader(source);
      reader.survey(copy.path());
      return LibraryCall.guarded(
          "an .xlsx workbook", source.budget, () -> reader.read(copy.path(), decimalMark));
    }
  }

  /** The library checks neither sizes nor checksums, and holds all shared strings in memory. */
  private void survey(Path file) throws IOException {
    try (ZipArchive archive = new ZipArchive(file)) {
      long room = MAX_UNPACKED_BYTES;
      for (ZipEntry entry : archive.entries()) {
        room -= Math.max(0, entry.getSize());
        if (room < 0) {
          throw new Refusal(
              "the workbook unpacks to more than the limit of %s; save the sheet as CSV"
                  .formatted(Budget.describe(MAX_UNPACKED_BYTES)));
        }
      }
      for (ZipEntry entry : archive.entries()) {
        String name = entry.getName();
        hasStyles |= name.endsWith("styles.xml");
        boolean isIndex = name.endsWith("workbook.xml");
        if (isIndex || name.endsWith("sharedStrings.xml")) {
          source.budget.reserve(3 * Math.max(0, entry.getSize()));
        }
        source.budget.poll();
        try (InputStream part = archive.open(entry)) {
          uncalculated |=
              isIndex && UNCALCULATED.matcher(new String(part.readAllBytes(), UTF_8)).find();
          part.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  private InputStream read(Path file, char decimalMark) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false))) {
      CellText cells = new CellText(decimalMark, uncalculated);
      SheetText text = new SheetText(source.budget);
      try (Stream<Row> rows = choose(workbook).openStream()) {
        Iterator<Row> next = (source.isProbing() ? rows.limit(ROWS_PROBED) : rows).iterator();
        while (next.hasNext()) {
          Row row = next.next();
          source.budget.work(row.getCellCount() + 1L);
          text.add(
              row.getRowNum(),
              row.stream().map(cell -> cell == null ? "" : cells.spell(cell)).toList());
        }
      }
      return text.stream();
    }
  }

  private Sheet choose(ReadableWorkbook workbook) throws IOException {
    Contents<Sheet> contents = Contents.ofSheets();
    boolean named = source.settings.syntax().variable() != null;
    for (Sheet sheet : workbook.getSheets().toList()) {
      boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
      contents.add(sheet.getName(), sheet, named || (visible && hasValues(sheet)));
    }
    return contents.choose(source);
  }

  private static boolean hasValues(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().anyMatch(WorkbookReader::hasValue));
    }
  }

  private static boolean hasValue(@Nullable Cell cell) {
    return cell != null && (cell.getFormula() != null || !cell.getText().isEmpty());
  }
}
