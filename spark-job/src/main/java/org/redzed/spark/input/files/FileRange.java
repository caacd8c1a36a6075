package org.redzed.spark.input.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.fs.Seekable;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.InputFile;

/**
 * The bytes [from, to) of a file, which one task reads. Unless they are the whole file, they are
 * whole lines of a text table.
 *
 * @param headBytes the file's first bytes, from which its dialect and columns are found; 0 for a
 *     range that starts with them
 * @param headLines the lines in those bytes
 * @param linesBefore the lines before the range
 */
record FileRange(
    InputFile file, long from, long to, int headBytes, long headLines, long linesBefore)
    implements Serializable {
  static FileRange whole(InputFile file) {
    return new FileRange(file, 0, file.length(), 0, 0, 0);
  }

  private boolean isWhole() {
    return from == 0 && isLast();
  }

  private boolean isLast() {
    return to >= file.length();
  }

  /** That of the stream which {@link #open} gives. */
  long length() {
    return headBytes + to - from;
  }

  /** The head, and then the range. */
  @SuppressWarnings("deprecation") // Spark 3 has no builder for a bounded stream.
  InputStream open(Folders folders) throws IOException {
    byte[] head = new byte[0];
    if (headBytes > 0) {
      try (InputStream in = folders.open(file)) {
        head = in.readNBytes(headBytes);
      }
    }
    InputStream rest = openAt(folders, file, from);
    return isWhole()
        ? rest
        : new SequenceInputStream(
            new ByteArrayInputStream(head),
            isLast() ? rest : new BoundedInputStream(rest, to - from));
  }

  static InputStream openAt(Folders folders, InputFile file, long position) throws IOException {
    InputStream in = folders.open(file);
    try {
      if (position > 0 && in instanceof Seekable seekable) {
        seekable.seek(position);
      } else {
        in.skipNBytes(position);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
