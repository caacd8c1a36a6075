package org.redzed.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;
import org.redzed.io.Source;
import org.redzed.io.archive.Contents;
import org.redzed.io.archive.TemporaryCopy;
import org.redzed.io.format.ArrayReader;
import org.redzed.io.format.IndexedArray;
import org.redzed.io.format.SparseMatrix;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads a matrix of a MATLAB file, full or sparse, also from within a struct. */
final class MatlabReader {
  private static final String WHAT = "a MATLAB file";
  private static final String LEVEL_5 = "MATLAB 5.0";
  private static final String AS_HDF5 = "MATLAB 7.3";

  private final Source source;
  private final Contents<Array> contents = Contents.ofArrays();

  private MatlabReader(Source source) {
    this.source = source;
  }

  static void read(Source source) throws IOException {
    String version = new String(source.input.peek(LEVEL_5.length()), ISO_8859_1);
    if (version.equals(AS_HDF5)) {
      Hdf5Reader.read(source);
      return;
    } else if (!version.equals(LEVEL_5)) {
      throw new Refusal("this is no MATLAB file of version 5 or later; save it with -v7");
    }
    MatlabReader reader = new MatlabReader(source);
    Array array;
    try (TemporaryCopy copy = new TemporaryCopy(source)) {
      array = LibraryCall.guarded(WHAT, source.budget, () -> reader.choose(copy.path()));
    }
    if (!(array instanceof Matrix matrix) || matrix.isComplex()) {
      throw new Refusal("the variable is no matrix of real numbers; convert it, or pick another");
    } else if (matrix instanceof Sparse sparse) {
      LibraryCall.guarded(WHAT, source.budget, () -> reader.entriesOf(sparse)).write();
    } else {
      reader.readFull(matrix);
    }
  }

  /** MATLAB has no vectors, and stores one as a matrix with a single row or column. */
  static long[] shapeOf(int[] dimensions) {
    boolean isRow = dimensions.length == 2 && dimensions[0] == 1;
    return Arrays.stream(dimensions).skip(isRow ? 1 : 0).asLongStream().toArray();
  }

  private Array choose(Path file) throws IOException {
    String wanted = source.settings.syntax().variable();
    try (var bytes = Sources.wrapInputStream(Files.newInputStream(file))) {
      Mat5Reader reader =
          Mat5.newReader(bytes).setBufferAllocator(new Counted()).disableSubsystemProcessing();
      // With a name, the other variables are only listed.
      reader.setEntryFilter(
          header -> {
            boolean needed = wanted == null || (wanted + ".").startsWith(header.getName() + ".");
            if (!needed) {
              contents.add(header.getName(), Mat5.EMPTY_MATRIX, false);
            }
            return needed;
          });
      for (MatFile.Entry entry : reader.readMat().getEntries()) {
        list(entry.getName(), entry.getValue());
      }
    }
    return contents.choose(source);
  }

  private void list(String name, Array array) {
    if (array instanceof Struct struct && struct.getNumElements() == 1) {
      for (String field : struct.getFieldNames()) {
        list(name + "." + field, struct.get(field));
      }
    } else {
      boolean single =
          array instanceof Matrix && Arrays.stream(array.getDimensions()).allMatch(n -> n <= 1);
      contents.add(name, array, !single && array.getType() != MatlabType.Character);
    }
  }

  private SparseMatrix entriesOf(Sparse sparse) {
    SparseMatrix matrix = new SparseMatrix(source, sparse.getNumRows(), sparse.getNumCols());
    sparse.forEach((row, column, real, imaginary) -> matrix.add(row, column, real));
    return matrix;
  }

  private void readFull(Matrix matrix) throws IOException {
    // The library takes these for signed.
    IntToDoubleFunction values =
        matrix.getType() == MatlabType.UInt64
            ? i -> Scalar.unsigned(matrix.getLong(i))
            : matrix::getDouble;
    ArrayReader.read(source, WHAT, new IndexedArray(shapeOf(matrix.getDimensions()), true, values));
  }

  private final class Counted implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      source.budget.poll();
      source.budget.reserve(Math.max(0, bytes));
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      source.budget.release(buffer.capacity());
    }
  }
}
