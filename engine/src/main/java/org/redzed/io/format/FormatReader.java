package org.redzed.io.format;

import java.io.IOException;
import org.redzed.core.Internal;
import org.redzed.io.Source;

/** Reads the datasets of one file, and throws {@link org.redzed.io.Refusal} for bad data. */
@Internal
@FunctionalInterface
public interface FormatReader {
  void read(Source source) throws IOException;
}
