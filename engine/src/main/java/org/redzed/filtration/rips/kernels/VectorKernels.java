package org.redzed.filtration.rips.kernels;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.redzed.core.Budget;

/**
 * The kernels with a point in each lane. Each lane adds its coordinates in order, with no fused
 * multiply, so the bits are those of {@link ScalarKernels}. Only {@link Kernels} loads this class.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  // These kernels are very slow until they are compiled, and gain little on short rows. So a job of
  // small clouds never calls them.
  private static final int SHORT_ROW = Math.max(64, 2 * LANES);
  // Lane k holds LANES - 1 - k.
  private static final LongVector COUNTDOWN =
      LongVector.zero(LONGS).addIndex(1).neg().add(LANES - 1);
  // Added to this, a position is the low half of a double, and the high half is a greater int.
  private static final double AS_INT = 0x1p52;
  private static final DoubleVector LOW_LANES = DoubleVector.zero(SPECIES).addIndex(1).add(AS_INT);
  private static final DoubleVector HIGH_LANES = LOW_LANES.add((double) LANES);
  private static final DoubleVector NOWHERE =
      DoubleVector.broadcast(SPECIES, AS_INT + Integer.MAX_VALUE);
  private static final DoubleVector INFINITE =
      DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
  private static final VectorSpecies<Long> WORDS =
      LANES < ROW_STEP ? LongVector.SPECIES_128 : LongVector.SPECIES_256;

  VectorKernels() {
    if (LANES < 2) {
      throw new UnsupportedOperationException("this processor has no vectors of doubles");
    }
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void squaredDistances(double[][] axes, int point, int from, int to, double[] row) {
    if (axes[0].length < SHORT_ROW || to - from < 2 * LANES) {
      SCALAR.squaredDistances(axes, point, from, to, row);
      return;
    }
    if (axes.length == 3) {
      distancesInSpace(axes, point, from, to, row);
      return;
    }
    // The last step overlaps the one before it, which spares a scalar tail.
    for (int next = from; next < to; next += 2 * LANES) {
      int i = Math.min(next, to - 2 * LANES);
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = DoubleVector.zero(SPECIES);
      for (double[] axis : axes) {
        DoubleVector origin = DoubleVector.broadcast(SPECIES, axis[point]);
        DoubleVector lowStep = DoubleVector.fromArray(SPECIES, axis, i).sub(origin);
        DoubleVector highStep = DoubleVector.fromArray(SPECIES, axis, i + LANES).sub(origin);
        low = low.add(lowStep.mul(lowStep));
        high = high.add(highStep.mul(highStep));
      }
      low.intoArray(row, i);
      high.intoArray(row, i + LANES);
    }
  }

  // Three axes are the commonest, and too few to pay for a loop over them.
  private static void distancesInSpace(double[][] axes, int point, int from, int to, double[] row) {
    double[] xs = axes[0];
    double[] ys = axes[1];
    double[] zs = axes[2];
    DoubleVector originX = DoubleVector.broadcast(SPECIES, xs[point]);
    DoubleVector originY = DoubleVector.broadcast(SPECIES, ys[point]);
    DoubleVector originZ = DoubleVector.broadcast(SPECIES, zs[point]);
    for (int next = from; next < to; next += LANES) {
      int i = Math.min(next, to - LANES);
      DoubleVector x = DoubleVector.fromArray(SPECIES, xs, i).sub(originX);
      DoubleVector y = DoubleVector.fromArray(SPECIES, ys, i).sub(originY);
      DoubleVector z = DoubleVector.fromArray(SPECIES, zs, i).sub(originZ);
      x.mul(x).add(y.mul(y)).add(z.mul(z)).intoArray(row, i);
    }
  }

  @Override
  public void squaredDistanceTable(
      double[] coordinates, int dimension, double[][] rows, Budget budget) {
    VectorTiles.fill(coordinates, dimension, rows, budget);
  }

  @Override
  public int select(double[] keys, int from, int to, double above, double upTo, int[] positions) {
    if (keys.length <= SHORT_ROW || to - from < 2 * LANES) {
      return SCALAR.select(keys, from, to, above, upTo, positions);
    }
    int count = 0;
    int i = from;
    while (i <= to - LANES) {
      int length = Math.min(Long.SIZE, (to - i) / LANES * LANES);
      for (long bits = within(keys, i, length, above, upTo); bits != 0; bits &= bits - 1) {
        positions[count++] = i + Long.numberOfTrailingZeros(bits);
      }
      i += length;
    }
    return ScalarKernels.append(keys, i, to, above, upTo, positions, count);
  }

  // A bit for each of up to 64 keys. Java 17 has no fast way from a mask to bits, so this gathers
  // the signs that ScalarKernels.append uses.
  private static long within(double[] keys, int from, int length, double above, double upTo) {
    DoubleVector lower = DoubleVector.broadcast(SPECIES, above + 0.0);
    DoubleVector upper = DoubleVector.broadcast(SPECIES, upTo + 0.0);
    LongVector signs = LongVector.zero(LONGS);
    for (int i = from; i < from + length; i += LANES) {
      DoubleVector block = DoubleVector.fromArray(SPECIES, keys, i);
      LongVector isAbove = lower.sub(block).reinterpretAsLongs();
      LongVector isWithin = upper.sub(block).reinterpretAsLongs().lanewise(XOR, -1L);
      signs = signs.lanewise(LSHR, LANES).or(isAbove.and(isWithin).and(Long.MIN_VALUE));
    }
    return gather(signs, length, length);
  }

  @Override
  public boolean covers(long[] bits, int cover, int first, int second, int length) {
    LongVector missed = LongVector.zero(WORDS);
    for (int i = 0; i < length; i += WORDS.length()) {
      LongVector outside = LongVector.fromArray(WORDS, bits, cover + i).lanewise(XOR, -1L);
      LongVector common =
          LongVector.fromArray(WORDS, bits, first + i)
              .and(LongVector.fromArray(WORDS, bits, second + i));
      missed = missed.or(common.and(outside));
    }
    return missed.reduceLanes(OR) == 0;
  }

  @Override
  public void ruleOut(double[] keys, double[] witness, int count) {
    if (count < SHORT_ROW) {
      SCALAR.ruleOut(keys, witness, count);
      return;
    }
    for (int next = 0; next < count; next += LANES) {
      int i = Math.min(next, count - LANES);
      DoubleVector block = DoubleVector.fromArray(SPECIES, keys, i);
      DoubleVector nearer = DoubleVector.fromArray(SPECIES, witness, i);
      block.blend(INFINITE, nearer.compare(VectorOperators.LE, block)).intoArray(keys, i);
    }
  }

  @Override
  public void keepGreater(double[] keys, double[] others, int count) {
    if (count < SHORT_ROW) {
      SCALAR.keepGreater(keys, others, count);
      return;
    }
    for (int next = 0; next < count; next += LANES) {
      int i = Math.min(next, count - LANES);
      DoubleVector block = DoubleVector.fromArray(SPECIES, keys, i);
      DoubleVector other = DoubleVector.fromArray(SPECIES, others, i);
      block.blend(other, block.lt(other)).intoArray(keys, i);
    }
  }

  @Override
  public void takeBelow(double[] keys, int count, double bound, long[] bits, int start) {
    if (count < SHORT_ROW) {
      SCALAR.takeBelow(keys, count, bound, bits, start);
      return;
    }
    DoubleVector upper = DoubleVector.broadcast(SPECIES, bound);
    for (int from = 0; from < count; from += Long.SIZE) {
      int length = Math.min(Long.SIZE, count - from);
      LongVector signs = LongVector.zero(LONGS);
      int i = from;
      for (; i < from + length; i += LANES) {
        DoubleVector block = DoubleVector.fromArray(SPECIES, keys, i);
        LongVector isBelow = block.add(0.0).sub(upper).reinterpretAsLongs();
        signs = signs.lanewise(LSHR, LANES).or(isBelow.and(Long.MIN_VALUE));
        block.blend(INFINITE, block.lt(upper)).intoArray(keys, i);
      }
      bits[start + (from >> 6)] = gather(signs, i - from, length);
    }
  }

  // The first bits of those that were shifted in from the top of the lanes.
  private static long gather(LongVector signs, int shiftedIn, int wanted) {
    long all = signs.lanewise(LSHR, COUNTDOWN).reduceLanes(OR);
    return (all << (shiftedIn - wanted)) >>> (Long.SIZE - wanted);
  }

  @Override
  public long withoutLandmark(Landmarks landmarks, int vertex, double[] keys, int from, int to) {
    if (landmarks.size < SHORT_ROW) {
      return SCALAR.withoutLandmark(landmarks, vertex, keys, from, to);
    }
    LongVector firstLegs = LongVector.broadcast(LONGS, landmarks.first[vertex]);
    LongVector secondLegs = LongVector.broadcast(LONGS, landmarks.second[vertex]);
    LongVector signs = LongVector.zero(LONGS);
    int i = from;
    for (; i < to; i += LANES) {
      LongVector key = DoubleVector.fromArray(SPECIES, keys, i).reinterpretAsLongs();
      LongVector over = key.sub(landmarks.base);
      LongVector level =
          over.lanewise(LSHR, landmarks.shift).and(Landmarks.TOP_LEVEL).mul(Landmarks.ONES);
      LongVector first = level.add(LongVector.fromArray(LONGS, landmarks.first, i));
      LongVector second = level.add(LongVector.fromArray(LONGS, landmarks.second, i));
      LongVector nearer = first.and(level.add(firstLegs)).or(second.and(level.add(secondLegs)));
      LongVector hasNone = nearer.and(Landmarks.SIGNS).lanewise(LSHR, 1).sub(1L);
      signs = signs.lanewise(LSHR, LANES).or(hasNone.or(over).or(key).and(Long.MIN_VALUE));
    }
    return gather(signs, i - from, to - from);
  }

  @Override
  public int positionOfLeast(double[] keys, int count) {
    if (count < SHORT_ROW) {
      return SCALAR.positionOfLeast(keys, count);
    }
    // Each lane keeps its least key and where it was, with no branch. The last step overlaps.
    DoubleVector low = DoubleVector.fromArray(SPECIES, keys, 0);
    DoubleVector high = DoubleVector.fromArray(SPECIES, keys, LANES);
    DoubleVector lowStarts = DoubleVector.zero(SPECIES);
    DoubleVector highStarts = lowStarts;
    for (int next = 2 * LANES; next < count; next += 2 * LANES) {
      int i = Math.min(next, count - 2 * LANES);
      DoubleVector start = DoubleVector.broadcast(SPECIES, (double) i);
      DoubleVector lowBlock = DoubleVector.fromArray(SPECIES, keys, i);
      DoubleVector highBlock = DoubleVector.fromArray(SPECIES, keys, i + LANES);
      VectorMask<Double> lowIsLess = lowBlock.lt(low);
      VectorMask<Double> highIsLess = highBlock.lt(high);
      low = low.blend(lowBlock, lowIsLess);
      high = high.blend(highBlock, highIsLess);
      lowStarts = lowStarts.blend(start, lowIsLess);
      highStarts = highStarts.blend(start, highIsLess);
    }
    double least = low.blend(high, high.lt(low)).reduceLanes(MIN);
    DoubleVector lowPositions = NOWHERE.blend(lowStarts.add(LOW_LANES), low.eq(least));
    DoubleVector highPositions = NOWHERE.blend(highStarts.add(HIGH_LANES), high.eq(least));
    return lowPositions.reinterpretAsInts().min(highPositions.reinterpretAsInts()).reduceLanes(MIN);
  }
}
