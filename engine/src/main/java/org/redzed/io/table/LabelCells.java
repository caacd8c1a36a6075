package org.redzed.io.table;

import org.jspecify.annotations.Nullable;
import org.redzed.io.text.Fields;

/** The labels of the current row. Most rows repeat the last one's, and those are not decoded. */
final class LabelCells {
  /** One for each column; null for an empty cell. */
  final @Nullable String[] texts;

  private final Fields fields;
  private final int[] columns;
  private final byte[] @Nullable [] spellings;
  private int garbled = -1;

  LabelCells(Fields fields, int[] columns) {
    this.fields = fields;
    this.columns = columns;
    texts = new String[columns.length];
    spellings = new byte[columns.length][];
  }

  /** Reads the current row. Returns the index of its first new label, or the count if none is. */
  int read() {
    int first = 0;
    while (first < columns.length && repeats(first)) {
      first++;
    }
    if (first < columns.length) {
      decodeFrom(garbled < 0 ? first : 0);
    }
    return first;
  }

  /** The column of a label that is not UTF-8, or -1. */
  int garbled() {
    return garbled;
  }

  private boolean repeats(int label) {
    byte[] spelling = spellings[label];
    return spelling != null && fields.isSpelled(columns[label], spelling);
  }

  private void decodeFrom(int first) {
    garbled = -1;
    for (int label = first; label < columns.length; label++) {
      int column = columns[label];
      String text = fields.text(column);
      texts[label] = text.isEmpty() ? null : text;
      // The same bytes mean other text in quotes, if they hold a quote themselves.
      spellings[label] = text.indexOf('"') < 0 ? fields.spelling(column) : null;
      garbled = text.indexOf('\uFFFD') >= 0 && !fields.isUtf8(column) ? column : garbled;
    }
  }
}
