package org.redzed.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;

/** Reads a TIFF file: one picture, or the slices of a volume, or ImageJ's frames of those. */
@Internal
public final class TiffStack {
  private static final int THUMBNAIL_OR_MASK = 0b101;
  private static final Pattern FIRST_OF_SHAPE =
      Pattern.compile("\\{\"shape\": ?\\[(?:1, ?)*+(\\d{1,9}),");

  private final List<TiffPage> pages = new ArrayList<>();
  private final String description;
  private final Decoder decoder;
  private final Budget budget;
  private long held;

  private TiffStack(byte[] bytes, Budget budget) {
    this.budget = budget;
    List<TiffDirectory> all = TiffDirectory.listAll(bytes);
    description = all.get(0).text(TAG_IMAGE_DESCRIPTION);
    for (int i = 0; i < all.size(); i++) {
      budget.work(1024);
      if ((all.get(i).number(TAG_NEW_SUBFILE_TYPE, 0) & THUMBNAIL_OR_MASK) == 0) {
        pages.add(new TiffPage(all.get(i), i, isImageJ() || isOme()));
      }
    }
    TiffPage first = pages.get(0);
    if (pages.stream().anyMatch(page -> page.width != first.width || page.height != first.height)) {
      throw new Refusal("its pages differ in size; save each in a file of its own");
    }
    decoder = new Decoder("TIFF", bytes);
  }

  /** The bytes are changed. */
  public static PixelArray read(byte[] bytes, @Nullable String channel, Budget budget) {
    TiffStack stack;
    try {
      stack = new TiffStack(bytes, budget);
    } catch (IndexOutOfBoundsException e) {
      throw Decoder.damaged("TIFF", "it is cut short");
    }
    return stack.arrange(channel);
  }

  private PixelArray arrange(@Nullable String channel) {
    boolean imageJ = isImageJ();
    int channels = imageJ ? stated("\nchannels=", 1) : 1;
    int frames = imageJ ? stated("\nframes=", 1) : 1;
    int slices = imageJ ? stated("\nslices=", 0) : 0;
    // Channels that ImageJ lists may also be the samples of each page.
    int step = channels > 1 && stated("\nimages=", 1) == pages.size() ? channels : 1;
    int planes = pages.size() / step;
    if (imageJ
        && (stated("\nimages=", pages.size()) != pages.size()
            || planes % frames != 0
            || planes == 0)) {
      throw Decoder.damaged("TIFF", "it lacks some of the pages that ImageJ lists");
    }
    requireOneAxisOfPages();
    int offset = step == 1 ? 0 : Channels.pageOf(step, channel);
    TiffPage first = pages.get(0);
    long[] counts = slices > 1 ? new long[] {frames, planes / frames} : new long[] {planes};
    long[] shape =
        LongStream.concat(
                LongStream.of(counts).filter(count -> count > 1),
                LongStream.of(first.height, first.width))
            .toArray();
    return new PixelArray(
        shape,
        Math.min(shape.length, 3),
        new RowsOfPages(
            first.height,
            first.width,
            plane -> decode(pages.get(plane * step + offset), step == 1 ? channel : null),
            budget));
  }

  // OME and tifffile can store several axes as one run of pages, which would pass for a volume.
  private void requireOneAxisOfPages() {
    Matcher shape = FIRST_OF_SHAPE.matcher(description);
    boolean several =
        isOme()
            ? Math.max(stated(" SizeZ=\"", 1), stated(" SizeT=\"", 1)) != pages.size()
            : shape.lookingAt() && Integer.parseInt(shape.group(1)) != pages.size();
    if (several && pages.size() > 1) {
      throw new Refusal(
          "its pages mix channels, slices or times; save one channel's volume in a file, or save it in ImageJ's layout or as NPY");
    }
  }

  private boolean isImageJ() {
    return description.startsWith("ImageJ=");
  }

  private boolean isOme() {
    return description.contains("<OME");
  }

  private int stated(String key, int usual) {
    Matcher found = Pattern.compile(key + "([1-9]\\d{0,8})").matcher(description);
    return found.find() ? Integer.parseInt(found.group(1)) : usual;
  }

  private RowsOfPages.Page decode(TiffPage page, @Nullable String channel) {
    budget.release(held);
    long before = budget.available();
    RowsOfPages.Page rows =
        page.rows(decoder.decode(page.index, page.bytes(), budget), channel, budget);
    held = before - budget.available();
    return rows;
  }
}
