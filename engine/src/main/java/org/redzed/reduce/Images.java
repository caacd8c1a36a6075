package org.redzed.reduce;

import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * The images of one dimension: sums of live classes, which cells share by number. Image 0 is zero,
 * and a negative number stands for the negated image.
 *
 * <p>A death does not visit the images that hold the dead class. The class's own image becomes its
 * replacement, and other images take that in when they are next read. When no class is left alive,
 * all images are dropped and the {@link #epoch} changes.
 */
@Internal
public final class Images {
  public static final int ZERO = 0;

  private static final long[] NO_VECTOR = {};
  private static final int ARRAY_HEADER_BYTES = 16;
  private static final int MAX_TERMS_TO_MATCH = 8;

  private final Field field;
  private final Workspace workspace;
  private final Budget budget;
  private final Classes classes;
  private final ClassSum sum;
  // Apart from the other, because cocycles read images between youngestIn and kill.
  private final ClassSum boundary;
  private final int minus;

  // Image i equals image equal[i]. If that is i itself, vectors[i] holds it. Both are free of dead
  // classes if checkedAt[i] is the number of deaths so far.
  private long[][] vectors = {NO_VECTOR};
  private int[] equal;
  private int[] checkedAt;
  private int count = 1;
  private int[] imageOfClass;
  private int deaths;
  private int epoch;
  private int[] pending;
  private long[] drained;

  Images(Field field, Workspace workspace, int cellLength) {
    this.field = field;
    this.workspace = workspace;
    budget = workspace.budget();
    classes = new Classes(field, workspace, cellLength);
    sum = new ClassSum(field, workspace);
    boundary = new ClassSum(field, workspace);
    minus = field.isBinary() ? 1 : -1;
    equal = workspace.ints(1);
    checkedAt = workspace.ints(1);
    imageOfClass = workspace.ints(0);
    pending = workspace.ints(1);
    drained = workspace.longs(0);
  }

  public Classes classes() {
    return classes;
  }

  /** Images from another epoch are zero, and their numbers must not be used. */
  public int epoch() {
    return epoch;
  }

  /** The image times (-1)^exponent. */
  public int signed(int image, int exponent) {
    return (exponent & 1) == 0 ? image : image * minus;
  }

  /** The same image under its simplest number, which is {@link #ZERO} if it has become zero. */
  public int current(int image) {
    if (image == ZERO) {
      return ZERO;
    }
    int index = Math.abs(image);
    if (checkedAt[index] != deaths) {
      refresh(index);
    }
    return image < 0 ? -equal[index] : equal[index];
  }

  /** The sum of {@code terms[from .. to)}, which it overwrites. */
  public int sum(int[] terms, int from, int to) {
    int end = simplify(terms, from, to);
    if (end - from <= 1) {
      return end == from ? ZERO : terms[from];
    }
    addUp(sum, terms, from, end);
    return storeSum();
  }

  public ClassSum newSum() {
    return new ClassSum(field, workspace);
  }

  public void addTo(ClassSum target, int image, int factor) {
    int now = current(image);
    target.makeRoom(classes.blockCount());
    addCurrent(target, now, factor);
  }

  /** The coefficient of a class in a current image that is not zero. */
  int coefficient(int image, int homologyClass) {
    long[] vector = vectors[Math.abs(image)];
    int block = field.blockOf(homologyClass);
    int i = vector.length - 2;
    while (i > 0 && vector[i] > block) {
      i -= 2;
    }
    int found =
        vector[i] == block ? field.coefficient(vector[i + 1], field.laneOf(homologyClass)) : 0;
    return image > 0 ? found : field.of(-found);
  }

  public int multiple(int image, int factor) {
    if (factor == 1 || factor == field.minusOne()) {
      return factor == 1 ? image : -image;
    }
    addTo(sum, image, factor);
    return storeSum();
  }

  /** Adds a class, and returns the image that is just that class. */
  int birth(int[] cell, int age, double value) {
    int born = classes.add(cell, age, value);
    sum.makeRoom(classes.blockCount());
    boundary.makeRoom(classes.blockCount());
    drained = workspace.grow(drained, 2L * classes.blockCount() + 2);
    imageOfClass = workspace.grow(imageOfClass, born + 1L);
    int image = newImage();
    drained[0] = field.blockOf(born);
    drained[1] = field.unit(field.laneOf(born));
    keepDrained(image, 2);
    imageOfClass[born] = image;
    return image;
  }

  /** The youngest class in the sum of the terms, or -1. A class must be passed to {@link #kill}. */
  int youngestIn(int[] terms, int termCount) {
    addUp(boundary, terms, 0, simplify(terms, 0, termCount));
    return boundary.youngest();
  }

  /** Makes the sum zero, by replacing its youngest class with the rest. */
  void kill(int youngest) {
    int factor = field.cancelling(1, boundary.coefficient(youngest));
    boundary.remove(youngest);
    deaths++;
    assign(imageOfClass[youngest], boundary.drain(drained, classes.deadLanes(), factor));
    classes.kill(youngest);
    if (!classes.anyAlive()) {
      while (count > 1) {
        dropVector(--count);
      }
      epoch++;
    }
  }

  // Leaves out zeros and pairs that cancel. Most sums end here, without touching a vector.
  private int simplify(int[] terms, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      int term = current(terms[i]);
      if (term == ZERO) {
        continue;
      }
      int opposite = end - from > MAX_TERMS_TO_MATCH ? end : from;
      while (opposite < end && terms[opposite] != term * minus) {
        opposite++;
      }
      if (opposite < end) {
        terms[opposite] = terms[--end];
      } else {
        terms[end++] = term;
      }
    }
    return end;
  }

  private void addUp(ClassSum target, int[] terms, int from, int to) {
    for (int i = from; i < to; i++) {
      addCurrent(target, terms[i], 1);
    }
  }

  private void addCurrent(ClassSum target, int image, int factor) {
    if (image != ZERO) {
      long[] vector = vectors[Math.abs(image)];
      target.add(vector, image > 0 ? factor : field.minusOne() - factor + 1);
      budget.work(vector.length);
    }
  }

  private int storeSum() {
    int length = sum.drain(drained, classes.deadLanes(), 1);
    if (length == 0) {
      return ZERO;
    }
    int single = asSingleClass(length);
    if (single != ZERO) {
      return single;
    }
    int image = newImage();
    keepDrained(image, length);
    return image;
  }

  // Replacements form long chains, so this keeps its own stack.
  private void refresh(int root) {
    pending[0] = root;
    int depth = 1;
    while (depth > 0) {
      int image = pending[depth - 1];
      int target = Math.abs(equal[image]);
      int deeper = depth;
      if (checkedAt[image] != deaths && target != ZERO) {
        deeper = target == image ? replaceDead(image, depth) : follow(image, target, depth);
      }
      if (deeper == depth) {
        checkedAt[image] = deaths;
        depth--;
      } else {
        depth = deeper;
      }
    }
  }

  private int follow(int image, int target, int depth) {
    if (checkedAt[target] != deaths) {
      return push(target, depth);
    }
    equal[image] = equal[image] < 0 ? -equal[target] : equal[target];
    return depth;
  }

  // Replaces the image's dead classes, or pushes the replacements that must be refreshed first.
  private int replaceDead(int image, int depth) {
    long[] vector = vectors[image];
    long[] dead = classes.deadLanes();
    int deeper = depth;
    boolean anyDead = false;
    for (int i = vector.length - 2; i >= 0; i -= 2) {
      int block = (int) vector[i];
      for (long word = vector[i + 1] & dead[block]; word != 0; ) {
        int lane = field.lastLane(word);
        word &= ~field.laneBits(lane);
        int replacement = imageOfClass[field.indexOf(block, lane)];
        if (checkedAt[replacement] != deaths && equal[replacement] != ZERO) {
          deeper = push(replacement, deeper);
        }
        anyDead = true;
      }
    }
    if (anyDead && deeper == depth) {
      substitute(image, vector, dead);
    }
    return deeper;
  }

  private void substitute(int image, long[] vector, long[] dead) {
    sum.add(vector, 1);
    for (int i = 0; i < vector.length; i += 2) {
      int block = (int) vector[i];
      for (long word = vector[i + 1] & dead[block]; word != 0; ) {
        int lane = field.lastLane(word);
        int replacement = imageOfClass[field.indexOf(block, lane)];
        addCurrent(sum, equal[replacement], field.coefficient(word, lane));
        word &= ~field.laneBits(lane);
      }
    }
    assign(image, sum.drain(drained, dead, 1));
  }

  private int push(int image, int depth) {
    if (depth == pending.length) {
      pending = workspace.grow(pending, depth + 1L);
    }
    pending[depth] = image;
    return depth + 1;
  }

  private void assign(int image, int drainedLength) {
    int same = drainedLength == 0 ? ZERO : asSingleClass(drainedLength);
    if (drainedLength == 0 || same != ZERO) {
      dropVector(image);
      equal[image] = same;
    } else {
      keepDrained(image, drainedLength);
    }
  }

  // The number of a class's own image, signed, if the drained vector is that; else ZERO.
  private int asSingleClass(int drainedLength) {
    long word = drained[1];
    int lane = field.lastLane(word);
    if (drainedLength != 2 || (word & ~field.laneBits(lane)) != 0) {
      return ZERO;
    }
    int image = imageOfClass[field.indexOf((int) drained[0], lane)];
    int coefficient = field.coefficient(word, lane);
    return coefficient == 1 ? image : coefficient == field.minusOne() ? -image : ZERO;
  }

  private int newImage() {
    if (count == vectors.length) {
      equal = workspace.grow(equal, count + 1L);
      checkedAt = workspace.grow(checkedAt, count + 1L);
      budget.reserve((long) Long.BYTES * (equal.length - count));
      vectors = Arrays.copyOf(vectors, equal.length);
    }
    vectors[count] = NO_VECTOR;
    equal[count] = count;
    checkedAt[count] = deaths;
    return count++;
  }

  private void keepDrained(int image, int length) {
    if (vectors[image].length != length) {
      dropVector(image);
      budget.reserve(ARRAY_HEADER_BYTES);
      vectors[image] = budget.longs(length);
    }
    System.arraycopy(drained, 0, vectors[image], 0, length);
  }

  private void dropVector(int image) {
    if (vectors[image].length > 0) {
      budget.release(ARRAY_HEADER_BYTES);
      budget.free(vectors[image]);
      vectors[image] = NO_VECTOR;
    }
  }
}
