package org.redzed.formats;

import java.io.IOException;
import java.io.InputStream;
import org.redzed.core.Internal;
import org.redzed.io.Compression;
import org.redzed.io.FormatLibraries;
import org.redzed.io.Source;

/** The service that the engine looks for. A library is loaded when its first file comes. */
@Internal
public final class BundledLibraries implements FormatLibraries {
  @Override
  public InputStream unpack(Compression compression, InputStream packed) {
    return new UnpackingStream(compression, packed);
  }

  @Override
  public InputStream sheetAsText(Source source, char decimalMark) throws IOException {
    return WorkbookReader.sheetAsText(source, decimalMark);
  }

  @Override
  public void readMatlab(Source source) throws IOException {
    MatlabReader.read(source);
  }

  @Override
  public void readHdf5(Source source) throws IOException {
    Hdf5Reader.read(source);
  }

  @Override
  public void readCif(Source source) throws IOException {
    CifReader.read(source);
  }
}
