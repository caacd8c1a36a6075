package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.redzed.io.ByteInput;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.archive.Contents;
import org.redzed.io.archive.TemporaryCopy;
import org.redzed.io.archive.ZipArchive;

/** Reads one of the arrays that numpy.savez wrote, or the matrix of scipy.sparse.save_npz. */
final class NpzReader {
  private static final String SUFFIX = ".npy";
  private static final Pattern SCALAR_OR_TEXT =
      Pattern.compile("'shape': \\(\\)|'descr': '.[SU]\\d");

  private final Source source;
  private final ZipArchive archive;
  private final Map<String, ZipEntry> arrays = new LinkedHashMap<>();

  private NpzReader(Source source, ZipArchive archive) {
    this.source = source;
    this.archive = archive;
    for (ZipEntry entry : archive.entries()) {
      String name = entry.getName();
      if (name.endsWith(SUFFIX)) {
        arrays.put(name.substring(0, name.length() - SUFFIX.length()), entry);
      }
    }
  }

  static void read(Source source) throws IOException {
    try (TemporaryCopy copy = new TemporaryCopy(source);
        ZipArchive archive = new ZipArchive(copy.path())) {
      NpzReader reader = new NpzReader(source, archive);
      if (source.settings.syntax().variable() == null
          && reader.arrays.keySet().containsAll(List.of("format", "shape", "data"))) {
        reader.readSparse();
      } else {
        reader.readChosen();
      }
    }
  }

  private void readChosen() throws IOException {
    Contents<ZipEntry> contents = Contents.ofArrays();
    for (Map.Entry<String, ZipEntry> array : arrays.entrySet()) {
      contents.add(
          array.getKey(), array.getValue(), !SCALAR_OR_TEXT.matcher(head(array.getKey())).find());
    }
    ZipEntry entry = contents.choose(source);
    try (InputStream stream = archive.open(entry);
        ByteInput input = new ByteInput(stream, entry.getSize())) {
      NpyReader.read(source, input);
    }
  }

  private void readSparse() throws IOException {
    // The layout's name follows the header, as bytes or as UTF-32.
    String layout = head("format").replace("\0", "").replaceFirst("(?s).*\n", "");
    double[] shape = values("shape");
    if (shape.length != 2 || !List.of("csr", "csc", "coo").contains(layout)) {
      throw new Refusal("it is no sparse matrix in CSR, CSC or COO form; convert it with tocsr()");
    }
    SparseMatrix matrix = new SparseMatrix(source, (long) shape[0], (long) shape[1]);
    double[] data = values("data");
    boolean listed = layout.equals("coo");
    double[] minor = values(listed ? "col" : "indices");
    double[] major = listed ? values("row") : expand(values("indptr"), data.length);
    requireSound(minor.length == data.length && major.length == data.length);
    double[] rows = layout.equals("csc") ? minor : major;
    double[] columns = layout.equals("csc") ? major : minor;
    for (int i = 0; i < data.length; i++) {
      matrix.add((long) rows[i], (long) columns[i], data[i]);
    }
    matrix.write();
  }

  /** The row or column of each entry, from where each row or column starts. */
  private double[] expand(double[] starts, int entries) {
    requireSound(starts[0] == 0 && starts[starts.length - 1] == entries);
    double[] major = source.budget.doubles(entries);
    for (int i = 0; i + 1 < starts.length; i++) {
      requireSound(starts[i] <= starts[i + 1] && starts[i + 1] <= entries);
      Arrays.fill(major, (int) starts[i], (int) starts[i + 1], i);
    }
    return major;
  }

  private double[] values(String name) throws IOException {
    try (InputStream stream = archive.open(entry(name));
        ByteInput input = new ByteInput(stream, entry(name).getSize())) {
      NpyReader array = new NpyReader(input);
      requireSound(array.shape().length == 1);
      if (array.shape()[0] == 0) {
        throw new Refusal("the sparse matrix is empty: it has no entries; leave it out");
      }
      double[] values = source.budget.doubles(array.shape()[0]);
      array.read(values, values.length);
      input.requireEnd();
      return values;
    }
  }

  private String head(String name) throws IOException {
    try (InputStream stream = archive.open(entry(name))) {
      return new String(stream.readNBytes(FileHead.BYTES), ISO_8859_1);
    }
  }

  private ZipEntry entry(String name) {
    ZipEntry entry = arrays.get(name);
    if (entry == null) {
      throw unsound();
    }
    return entry;
  }

  private static void requireSound(boolean sound) {
    if (!sound) {
      throw unsound();
    }
  }

  private static Refusal unsound() {
    return new Refusal(
        "the arrays of its sparse matrix do not agree; save it again with scipy.sparse.save_npz");
  }
}
