package org.redzed.io.time;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Recognises dates that can be read as numbers, and that then sort wrongly. */
@Internal
public final class DatesAsNumbers {
  private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
  private static final String MONTH = "(?:0?[1-9]|1[0-2])";
  private static final String WEEK = "(?:0?[1-9]|[1-4]\\d|5[0-3])";
  private static final String DD = "(?:0[1-9]|[12]\\d|3[01])";
  private static final String MM = "(?:0[1-9]|1[0-2])";
  private static final String YEAR = "(?:19|20)\\d\\d";
  // A padded counter passes through the forties, and years around 2000 do not.
  private static final String YY = "[0-35-9]\\d";
  private static final int CENTURY = 100;

  // The first that fits counts.
  private static final List<Form> FORMS =
      List.of(
          new Form("yyyy.M", "\\d{4}\\.(?:[1-9]|1[0-2])", some(".*\\.1\\d")),
          new Form("M.yy", MONTH + "\\.\\d\\d", DatesAsNumbers::turnsTheYear),
          new Form("w.YY", WEEK + "\\.\\d\\d", DatesAsNumbers::turnsTheYear),
          new Form("MM.yy", DAY + "\\.\\d\\d", some("0\\d\\..*")),
          new Form("w.YYYY", WEEK + "\\." + YEAR, DatesAsNumbers::turnsTheYear),
          new Form("ddMMyyyy", DAY + "[0-3]\\d" + YEAR, some("(?!" + YEAR + "[01]\\d[0-3]).*")),
          new Form("MMyyyy", MONTH + YEAR, some(".*")),
          new Form("yy", YY, some("9.*").and(some("0.*"))),
          new Form("yyMM", YY + MM, some("9.*").and(some("0.*"))),
          new Form("yyMMdd", YY + MM + DD, some("9.*").and(some("0.*"))),
          new Form("ddMMyy", DD + MM + "\\d\\d", some("0.*")),
          new Form("MMddyy", MM + DD + "\\d\\d", some("0.*")));

  /** All values have the shape, and together they show a sign of being dates. */
  private record Form(String format, String shape, Predicate<List<String>> sign) {
    boolean fits(List<String> texts) {
      return texts.stream().allMatch(Pattern.compile(shape).asMatchPredicate()) && sign.test(texts);
    }
  }

  private DatesAsNumbers() {}

  /** A pattern that reads a column's first values as dates; null if they seem plain numbers. */
  public static @Nullable String formatOf(List<String> texts) {
    return FORMS.stream()
        .filter(form -> form.fits(texts))
        .map(Form::format)
        .findFirst()
        .orElse(null);
  }

  private static Predicate<List<String>> some(String shape) {
    return texts -> texts.stream().anyMatch(Pattern.compile(shape).asMatchPredicate());
  }

  /** Whether the digits after the point are a run of years, at whose turn the others fall back. */
  private static boolean turnsTheYear(List<String> texts) {
    int[] parts = side(texts, 0).toArray();
    int[] years = side(texts, 1).map(year -> year % CENTURY).toArray();
    List<Integer> seen = IntStream.of(years).distinct().boxed().toList();
    long runs = seen.stream().filter(year -> !seen.contains((year + 1) % CENTURY)).count();
    return runs == 1
        && IntStream.range(1, years.length)
            .anyMatch(
                i ->
                    (years[i] == (years[i - 1] + 1) % CENTURY && parts[i] < parts[i - 1])
                        || (years[i - 1] == (years[i] + 1) % CENTURY && parts[i - 1] < parts[i]));
  }

  private static IntStream side(List<String> texts, int side) {
    return texts.stream().mapToInt(text -> Integer.parseInt(text.split("\\.", -1)[side]));
  }
}
