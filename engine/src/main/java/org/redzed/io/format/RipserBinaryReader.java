package org.redzed.io.format;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;
import org.redzed.io.Source;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/** Reads Ripser's binary format: a lower triangle of little-endian 32-bit floats, and no header. */
final class RipserBinaryReader {
  private RipserBinaryReader() {}

  static void read(Source source) throws IOException {
    source.refuseOptions("a binary triangle", "--keep", "--columns");
    Kind kind = source.kindAmong("a binary triangle", Kind.LOWER_DISTANCE);
    FragmentWriter writer = source.open(kind, "row");
    if (!source.declare(List.of())) {
      return;
    }
    source.begin(Source.ONLY);
    double[] row = new double[0];
    for (int length = 1; !source.input.isAtEnd(); length++) {
      source.budget.work(length);
      if (source.input.peek(length * Float.BYTES).length < length * Float.BYTES) {
        throw new Refusal(
            length,
            "the file ends inside this row, so it is no triangle of 32-bit floats; save n(n-1)/2 of them, or check --format");
      }
      row = source.budget.grow(row, length);
      source.input.read(Scalar.FLOAT32, ByteOrder.LITTLE_ENDIAN, row, length);
      writer.row(length, row, length);
    }
  }
}
