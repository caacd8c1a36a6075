package org.redzed.io.format;

import java.io.IOException;
import org.redzed.core.Internal;

/** An array of numbers in a file, such as NumPy's, which is read once from its start. */
@Internal
public interface NumberArray {
  long[] shape();

  /** Whether the first index runs fastest. */
  boolean fortran();

  /** Fills the start of the target with the next values, in their stored order. */
  void read(double[] target, int count) throws IOException;
}
