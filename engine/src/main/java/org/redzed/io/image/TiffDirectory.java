package org.redzed.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.plugins.tiff.TIFFTag;
import org.redzed.io.Refusal;

/**
 * The tags of one page of a TIFF file, read and changed in place. An offset outside the file gives
 * an {@link IndexOutOfBoundsException}.
 *
 * @param start where the count of its entries stands
 */
record TiffDirectory(ByteBuffer file, int start) {
  private static final int CLASSIC = 42;
  private static final int ENTRY_BYTES = 12;
  private static final int VALUE_AT = 8;

  static List<TiffDirectory> listAll(byte[] bytes) {
    ByteBuffer file =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (file.getChar(2) != CLASSIC) {
      throw new Refusal("this is a BigTIFF file, or no TIFF; save it as plain TIFF, NIfTI or NPY");
    }
    List<TiffDirectory> pages = new ArrayList<>();
    IntSet seen = new IntOpenHashSet();
    for (int at = file.getInt(4);
        at != 0;
        at = file.getInt(at + 2 + file.getChar(at) * ENTRY_BYTES)) {
      if (!seen.add(at)) {
        throw Decoder.damaged("TIFF", "its pages form a circle");
      }
      pages.add(new TiffDirectory(file, at));
    }
    return pages;
  }

  /** How many values a tag has; 0 if it is absent. */
  int count(int tag) {
    return entry(tag) < 0 ? 0 : file.getInt(entry(tag) + 4);
  }

  /** A tag's first value. */
  long number(int tag, long usual) {
    return count(tag) == 0 ? usual : numberAt(tag, 0);
  }

  long numberAt(int tag, int index) {
    int entry = entry(tag);
    return isShort(entry)
        ? file.getChar(values(entry, Short.BYTES) + index * Short.BYTES)
        : Integer.toUnsignedLong(file.getInt(values(entry, Integer.BYTES) + index * Integer.BYTES));
  }

  String text(int tag) {
    return count(tag) == 0
        ? ""
        : new String(
                file.array(), file.arrayOffset() + values(entry(tag), 1), count(tag), ISO_8859_1)
            .trim();
  }

  /** Gives a tag, if it is there, this one value. Values that pages share stay as they are. */
  void replace(int tag, int value) {
    int entry = entry(tag);
    if (entry >= 0) {
      boolean small = value <= Character.MAX_VALUE;
      file.putChar(entry + 2, (char) (small ? TIFFTag.TIFF_SHORT : TIFFTag.TIFF_LONG));
      file.putInt(entry + 4, 1).putInt(entry + VALUE_AT, value);
      if (small) {
        file.putChar(entry + VALUE_AT, (char) value);
      }
    }
  }

  private boolean isShort(int entry) {
    return file.getChar(entry + 2) == TIFFTag.TIFF_SHORT;
  }

  private int values(int entry, int bytesEach) {
    boolean inline = (long) file.getInt(entry + 4) * bytesEach <= Integer.BYTES;
    return inline ? entry + VALUE_AT : file.getInt(entry + VALUE_AT);
  }

  private int entry(int tag) {
    for (int i = 0; i < file.getChar(start); i++) {
      if (file.getChar(start + 2 + i * ENTRY_BYTES) == tag) {
        return start + 2 + i * ENTRY_BYTES;
      }
    }
    return -1;
  }
}
