package org.redzed.filtration.alpha.delaunay;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.core.Budget;

class WideDeterminantTest {
  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true"})
  void nearTiesAgreeWithExactDecimals(int dimension, boolean weighted) {
    Random random = new Random(dimension);
    int[] corners = IntStream.range(0, dimension + 2).toArray();
    for (int trial = 0; trial < 300; trial++) {
      Sites sites = nearlyTied(dimension, weighted, Math.scalb(1.0, -trial % 30), random);
      BigDecimal exact = determinant(liftedRows(sites));
      double wide = new WideDeterminant(sites).lifted(corners);
      // The sites are in the unit ball, and the result is rounded to one double.
      assertThat(new BigDecimal(wide).subtract(exact).abs().doubleValue())
          .isLessThan(WideDeterminant.RELATIVE_ERROR + Math.ulp(wide));
      double settled = new CloseCalls(sites, Budget.unlimited()).liftedOrientation(0, corners);
      assertThat((int) Math.signum(settled)).isEqualTo(exact.signum());
    }
  }

  /** Sites of one power but for rounding, whose directions differ by about the spread. */
  private static Sites nearlyTied(int dimension, boolean weighted, double spread, Random random) {
    int count = dimension + 2;
    double[] values = new double[Sites.STRIDE * count];
    for (int site = 0; site < count; site++) {
      double[] direction =
          random.doubles(dimension, -1, 1).map(value -> 0.3 + spread * value).toArray();
      double weight = weighted ? spread * random.nextDouble() / 2 : 0;
      double scale = Math.sqrt((0.5 + weight) / Arrays.stream(direction).map(x -> x * x).sum());
      for (int axis = 0; axis < dimension; axis++) {
        values[Sites.STRIDE * site + axis] = scale * direction[axis];
      }
      values[Sites.STRIDE * site + Sites.WEIGHT] = weight;
    }
    return new Sites(values, new int[count], count, dimension);
  }

  /** For each site its coordinates, its squared length less its weight, and 1. */
  private static BigDecimal[][] liftedRows(Sites sites) {
    BigDecimal[][] rows = new BigDecimal[sites.count()][sites.count()];
    for (int site = 0; site < sites.count(); site++) {
      BigDecimal lift = new BigDecimal(-sites.weight(site));
      for (int axis = 0; axis < sites.dimension(); axis++) {
        rows[site][axis] = new BigDecimal(sites.coordinate(site, axis));
        lift = lift.add(rows[site][axis].pow(2));
      }
      rows[site][sites.dimension()] = lift;
      rows[site][sites.dimension() + 1] = BigDecimal.ONE;
    }
    return rows;
  }

  private static BigDecimal determinant(BigDecimal[][] rows) {
    BigDecimal sum = rows.length == 0 ? BigDecimal.ONE : BigDecimal.ZERO;
    for (int i = 0; i < rows.length; i++) {
      int skipped = i;
      BigDecimal[][] minor =
          IntStream.range(0, rows.length)
              .filter(row -> row != skipped)
              .mapToObj(row -> Arrays.copyOfRange(rows[row], 1, rows.length))
              .toArray(BigDecimal[][]::new);
      BigDecimal term = rows[i][0].multiply(determinant(minor));
      sum = i % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }
}
