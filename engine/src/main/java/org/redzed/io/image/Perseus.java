package org.redzed.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.image.Image;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;

/**
 * Reads Perseus's dense grids: the count of axes, their lengths from the fastest on, and the
 * values. In GUDHI's dialect a negative length marks a periodic axis.
 */
@Internal
public final class Perseus {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:2|3\\s*\n\\s*-?[1-9]\\d*)(?:\\s*\n\\s*-?[1-9]\\d*){2}\\s*\n\\s*[^\\s,;]+\\s*\n");

  private Perseus() {}

  /** Whether a text starts as a picture or a volume would. A column of numbers may do so too. */
  public static boolean mayStart(byte[] head) {
    return HEAD.matcher(new String(head, ISO_8859_1)).lookingAt();
  }

  /**
   * Reads a grid.
   *
   * @param guessed whether the format was not named. Numbers that are no grid are then a signal
   */
  public static PixelArray read(
      Lines lines, boolean guessed, Consumer<String> warnings, Budget budget) throws IOException {
    Fields fields = new Fields(lines, Fields.BLANKS, budget);
    double[] numbers = new double[0];
    int count = 0;
    while (fields.nextFilled()) {
      numbers = budget.grow(numbers, (long) count + fields.count());
      for (int i = 0; i < fields.count(); i++) {
        numbers[count] = fields.number(i, NumberStyle.PLAIN);
        if (fields.isSpoiled(i, numbers[count++])) {
          throw lines.refusal(fields.notANumber(i, "give one number on each line"));
        }
      }
    }
    int axes = count == 0 ? 0 : (int) numbers[0];
    boolean headed = axes >= 1 && axes <= Image.MAX_AXES && count > axes && axes == numbers[0];
    long[] lengths =
        PixelArray.reversed(
            Arrays.stream(numbers, 0, headed ? axes + 1 : 0)
                .skip(1)
                .mapToLong(n -> (long) n)
                .toArray());
    long[] shape = Arrays.stream(lengths).map(Math::abs).toArray();
    if (headed
        && Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b) == count - axes - 1) {
      System.arraycopy(numbers, axes + 1, numbers, 0, count - axes - 1);
      maskMissing(numbers, count - axes - 1);
      List<Integer> periodic =
          IntStream.range(0, axes).filter(axis -> lengths[axis] < 0).boxed().toList();
      return new PixelArray(shape, axes, PixelArray.from(numbers), periodic);
    } else if (!guessed) {
      throw new Refusal(
          "its first lines must give 1 to 3 axes and their lengths, and a value must follow for each pixel; correct it, or check --format");
    }
    warnings.accept(
        "it starts like a Perseus grid of %s, but has %d more numbers, so it was read as a signal; pass --format text or --format perseus to say which it is"
            .formatted(Image.describe(shape), count - axes - 1));
    return new PixelArray(new long[] {count}, 1, PixelArray.from(numbers));
  }

  // Perseus's own values count from 0, and -1 leaves a cube out. In GUDHI's, -1 is like any other.
  private static void maskMissing(double[] values, int count) {
    if (Arrays.stream(values, 0, count)
        .allMatch(value -> value >= -1 && value == Math.rint(value))) {
      for (int i = 0; i < count; i++) {
        values[i] = values[i] == -1 ? Double.NaN : values[i];
      }
    }
  }
}
