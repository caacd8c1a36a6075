package org.redzed.spark.options;

import java.math.BigDecimal;
import org.redzed.core.Internal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --max-failures}: a count, or a percentage of a run's diagrams. */
@Internal
public record FailureAllowance(BigDecimal amount, boolean percentage) {
  static final FailureAllowance NONE = new FailureAllowance(BigDecimal.ZERO, false);

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public boolean allows(long failed, long computed) {
    BigDecimal allowed =
        percentage ? amount.multiply(BigDecimal.valueOf(computed)).movePointLeft(2) : amount;
    return BigDecimal.valueOf(failed).compareTo(allowed) <= 0;
  }

  @Override
  public String toString() {
    return amount.toPlainString() + (percentage ? "%" : "");
  }

  static final class Converter implements ITypeConverter<FailureAllowance> {
    @Override
    public FailureAllowance convert(String text) {
      if (text.matches("\\d+")) {
        return new FailureAllowance(new BigDecimal(text), false);
      } else if (text.matches("\\d*\\.?\\d+ ?%")) {
        BigDecimal amount = new BigDecimal(text.replace("%", "").strip());
        if (amount.compareTo(HUNDRED) <= 0) {
          return new FailureAllowance(amount, true);
        }
      }
      throw new TypeConversionException(
          "'" + text + "' is not a count such as 10, or a percentage such as 5%");
    }
  }
}
