package org.redzed.io.format;

import java.io.IOException;
import org.redzed.core.Internal;
import org.redzed.io.ByteInput;
import org.redzed.io.Source;

/** Reads a NumPy array file. */
@Internal
public final class NpyReader implements NumberArray {
  private final ByteInput input;
  private final NpyHeader header;

  NpyReader(ByteInput input) throws IOException {
    this.input = input;
    header = NpyHeader.read(input);
  }

  static void read(Source source) throws IOException {
    read(source, source.input);
  }

  /** Reads the source's array from other bytes, such as an entry of an archive. */
  public static void read(Source source, ByteInput input) throws IOException {
    ArrayReader.read(source, "a NumPy array", new NpyReader(input));
    if (!source.isProbing()) {
      input.requireEnd();
    }
  }

  @Override
  public void read(double[] target, int count) throws IOException {
    input.read(header.type(), header.order(), target, count);
  }

  @Override
  public long[] shape() {
    return header.shape();
  }

  @Override
  public boolean fortran() {
    return header.fortran();
  }
}
