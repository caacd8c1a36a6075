package org.redzed.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.redzed.testing.Read;

/** Small tables, written with {@code " / "} between their lines. */
final class Tables {
  static final double[][] POINTS = {{1.5, 2}, {4.25, 0.5}, {2, 6.5}, {8, 3.75}, {0.5, 9}};
  static final String ROWS = "1.5,2 / 4.25,0.5 / 2,6.5 / 8,3.75 / 0.5,9";
  static final String LABELLED = "p,1.5,2 / q,4.25,0.5 / r,2,6.5 / s,8,3.75 / t,0.5,9";

  private Tables() {}

  /** ROWS and LABELLED stand for those rows, and an underscore alone for a blank line. */
  static Read read(String table, String options) {
    String lines = table.replace("ROWS", ROWS).replace("LABELLED", LABELLED).replace(" / ", "\n");
    return Read.text(lines.replaceAll("(?m)^_$", "") + "\n", options == null ? "" : options);
  }

  /** Asserts that the reading is not in doubt, though it may come with a note. */
  static void assertCertain(Read read, double[][] rows) {
    assertThat(read.rows()).isDeepEqualTo(rows);
    assertThat(read.dataset().message()).isNull();
  }

  /** The warning of a dataset that was read. */
  static String warning(Read read) {
    read.rows();
    return read.dataset().message();
  }
}
