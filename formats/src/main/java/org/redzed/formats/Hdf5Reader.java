package org.redzed.formats;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;
import org.redzed.io.Source;
import org.redzed.io.archive.Contents;
import org.redzed.io.archive.TemporaryCopy;
import org.redzed.io.format.ArrayReader;
import org.redzed.io.format.IndexedArray;
import org.redzed.io.format.NumberArray;

/** Reads an array of an HDF5 file, which MATLAB 7.3's and netCDF-4's files are too. */
final class Hdf5Reader {
  private static final String WHAT = "an HDF5 file";
  private static final String MATLAB_CLASS = "MATLAB_class";

  static {
    FilterManager.addFilter(new Fletcher32());
  }

  private final Source source;
  private final Contents<Node> contents = Contents.ofArrays();
  private final Set<Long> groupsSeen = new HashSet<>();

  private Hdf5Reader(Source source) {
    this.source = source;
  }

  static void read(Source source) throws IOException {
    try (TemporaryCopy copy = new TemporaryCopy(source);
        HdfFile file = LibraryCall.guarded(WHAT, source.budget, () -> new HdfFile(copy.path()))) {
      Hdf5Reader reader = new Hdf5Reader(source);
      ArrayReader.read(
          source, WHAT, LibraryCall.guarded(WHAT, source.budget, () -> reader.choose(file)));
    }
  }

  private NumberArray choose(HdfFile file) {
    list(file);
    if (!(contents.choose(source) instanceof Dataset array)) {
      throw new Refusal("MATLAB's sparse matrices are not read from version 7.3; save it with -v7");
    }
    return open(array);
  }

  /** Links are not followed, since one may name any other file. */
  private void list(Group group) {
    source.budget.poll();
    if (!groupsSeen.add(group.getAddress())) {
      return;
    }
    for (Node node : new TreeMap<>(group.getChildren()).values()) {
      // MATLAB keeps its own bookkeeping under such names.
      if (node.isLink() || node.getName().matches("#\\w+#")) {
        continue;
      }
      String name = node.getPath().replaceAll("^/|/$", "");
      if (node instanceof Dataset array) {
        boolean isText =
            array.getJavaType() == String.class || "char".equals(attribute(array, MATLAB_CLASS));
        contents.add(name, array, array.getSize() > 1 && !isText);
      } else if (node.getAttribute("MATLAB_sparse") != null) {
        contents.add(name, node, true);
      } else if (node instanceof Group inner) {
        list(inner);
      }
    }
  }

  private NumberArray open(Dataset array) {
    DataType type =
        array.getDataType() instanceof EnumDataType named
            ? named.getBaseType()
            : array.getDataType();
    Scalar scalar = scalarOf(type);
    Object matlabClass = attribute(array, MATLAB_CLASS);
    if (scalar == null
        || (matlabClass != null
            && !matlabClass.toString().matches("double|single|logical|u?int\\d+"))) {
      throw new Refusal(
          "%s is no plain array of real numbers; convert it, or pick another with --variable"
              .formatted(Refusal.quote(array.getName())));
    } else if (array.isEmpty() || array.getAttribute("MATLAB_empty") != null) {
      throw new Refusal("the array is empty: this file holds no values for it; write them");
    } else if (Arrays.stream(array.getDimensionsAsLong())
            .asDoubleStream()
            .reduce(scalar.bytes, (a, b) -> a * b)
        > Budget.MAX_ARRAY) {
      throw new Refusal("the array is over the limit of 2 GB; split it");
    }
    int[] lengths = array.getDimensions();
    IntToDoubleFunction values = valuesOf(array, scalar, (OrderedDataType) type);
    if (matlabClass == null) {
      return new IndexedArray(Arrays.stream(lengths).asLongStream().toArray(), false, values);
    }
    // MATLAB's first index runs fastest, so it lists the axes backwards.
    int[] reversed =
        IntStream.range(0, lengths.length).map(i -> lengths[lengths.length - 1 - i]).toArray();
    return new IndexedArray(MatlabReader.shapeOf(reversed), true, values);
  }

  /** With netCDF's attributes for gaps and for packed values applied. */
  private IntToDoubleFunction valuesOf(Dataset array, Scalar scalar, OrderedDataType type) {
    ByteBuffer bytes =
        source.isProbing() ? ByteBuffer.allocate(0) : bytesOf(array).order(type.getByteOrder());
    double fill = number(attribute(array, "_FillValue"), Double.NaN);
    double missing = number(attribute(array, "missing_value"), Double.NaN);
    double scale = number(attribute(array, "scale_factor"), 1);
    double offset = number(attribute(array, "add_offset"), 0);
    return i -> {
      double value = scalar.decode(bytes, i * scalar.bytes);
      return value == fill || value == missing ? Double.NaN : value * scale + offset;
    };
  }

  private ByteBuffer bytesOf(Dataset array) {
    if (array instanceof ChunkedDataset chunked) {
      source.budget.reserve(array.getSizeInBytes());
      requireAllChunks(chunked);
    }
    ByteBuffer bytes = ((DatasetBase) array).getDataBuffer().slice();
    Objects.checkFromIndexSize(0, array.getSizeInBytes(), bytes.limit());
    return bytes;
  }

  /** The library reads a chunk that was never written as zeros, whatever the array's fill value. */
  private void requireAllChunks(ChunkedDataset array) {
    int[] lengths = array.getDimensions();
    int[] steps = array.getChunkDimensions();
    int[] corner = new int[lengths.length];
    for (int axis = number(array.getFillValue(), 0) == 0 ? -1 : 0; axis >= 0; ) {
      source.budget.work(1);
      try {
        array.getRawChunkBuffer(corner);
      } catch (HdfException absent) {
        throw new Refusal("parts of the array were never written; write all of it");
      }
      for (axis = lengths.length - 1;
          axis >= 0 && (corner[axis] += Math.max(1, steps[axis])) >= lengths[axis];
          axis--) {
        corner[axis] = 0;
      }
    }
  }

  private static @Nullable Scalar scalarOf(DataType type) {
    int bits = Byte.SIZE * type.getSize();
    if (type instanceof FloatingPoint real) {
      // Such as bfloat16, which has the size of IEEE's half but not its layout.
      return bits == Short.SIZE && real.getExponentSize() != 5
          ? null
          : Scalar.named("float" + bits);
    }
    return type instanceof FixedPoint whole && whole.getBitPrecision() == bits
        ? Scalar.named((whole.isSigned() ? "int" : "uint") + bits)
        : null;
  }

  private static @Nullable Object attribute(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    return attribute == null ? null : attribute.getData();
  }

  /** A number may be stored as an array of one. */
  private static double number(@Nullable Object value, double usual) {
    Object only =
        value != null && value.getClass().isArray() && Array.getLength(value) == 1
            ? Array.get(value, 0)
            : value;
    return only instanceof Number number ? number.doubleValue() : usual;
  }
}
