package org.redzed.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Column;
import org.redzed.io.Refusal;
import org.redzed.io.text.NumberStyle;

/**
 * The items of a CIF data block. Names are in lower case, without the leading underscore, and with
 * an underscore for mmCIF's dot, so that one name serves both dialects.
 */
final class CifBlock {
  final String name;
  private final Map<String, Column<?>> items = new HashMap<>();

  CifBlock(Block block) {
    name = block.getBlockHeader();
    block
        .getCategories()
        .forEach(
            (category, columns) ->
                columns
                    .getColumns()
                    .forEach(
                        (item, column) ->
                            items.put(
                                (item.isEmpty() ? category : category + "_" + item)
                                    .replace('.', '_')
                                    .toLowerCase(Locale.ROOT),
                                column)));
  }

  /** The rows of the first of these items that the block has, or 0. */
  int rows(String... names) {
    Column<?> column = find(names);
    return column == null ? 0 : column.getRowCount();
  }

  /** A value of the first of these items that the block has; empty if there is none. */
  String text(int row, String... names) {
    Column<?> column = find(names);
    return column == null || row >= column.getRowCount() ? "" : column.getStringData(row).strip();
  }

  /** Without its uncertainty, as in 0.2934(5). NaN for a value that is absent. */
  double number(int row, String item) {
    String text = text(row, item);
    int bracket = text.endsWith(")") ? text.indexOf('(') : -1;
    double value = NumberStyle.PLAIN.parse(bracket > 0 ? text.substring(0, bracket) : text);
    if (Double.isNaN(value) && !NumberStyle.isMissing(text)) {
      throw new Refusal(
          "%s is not a number, in row %d of _%s; correct it"
              .formatted(Refusal.quote(text), row + 1, item));
    }
    return value;
  }

  /**
   * The library accepts a loop whose last row is short, as a lost value or a cut file leaves it.
   */
  void requireWholeRows(String... members) {
    int rows = rows(members);
    for (Map.Entry<String, Column<?>> item : items.entrySet()) {
      boolean ofAtoms = item.getKey().matches("atom_site_(?!aniso|moment|fourier|displace).*");
      if (ofAtoms && Math.abs(item.getValue().getRowCount() - rows) == 1) {
        throw new Refusal(
            "the last row of _atom_site is short, so a value is lost or the file is cut; save it again");
      }
    }
  }

  private @Nullable Column<?> find(String... names) {
    for (String item : names) {
      Column<?> column = items.get(item);
      if (column != null) {
        return column;
      }
    }
    return null;
  }
}
