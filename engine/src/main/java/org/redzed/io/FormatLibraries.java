package org.redzed.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.ServiceLoader;
import org.redzed.core.Internal;

/**
 * The readers that need libraries. The artifact redzed-formats provides them, and is looked for
 * only when a file needs it. Each method throws {@link Refusal} for bad data.
 */
@Internal
public interface FormatLibraries {
  static FormatLibraries load() {
    return ServiceLoader.load(FormatLibraries.class, FormatLibraries.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "its format needs org.redzed:redzed-formats; add that to the class path"));
  }

  /** Unpacks zstd or bzip2. Closing the result leaves the packed stream open. */
  InputStream unpack(Compression compression, InputStream packed);

  /** A workbook's chosen sheet as UTF-8 text, with a line for each row and tabs between cells. */
  InputStream sheetAsText(Source source, char decimalMark) throws IOException;

  void readMatlab(Source source) throws IOException;

  void readHdf5(Source source) throws IOException;

  void readCif(Source source) throws IOException;
}
