package org.redzed.benchmarks.rips;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redzed.diagram.Bar;

/** Matches bars one to one with those of a program that computes in float and prints six digits. */
final class BarMatch {
  private static final double TOLERANCE = 1e-5;
  private static final int FREE = -1;
  private static final Comparator<Bar> BY_DEATH =
      Comparator.comparingInt(Bar::dimension)
          .thenComparingDouble(Bar::death)
          .thenComparingDouble(Bar::birth);

  private final List<Bar> seekers;
  private final List<Bar> offered;
  // Per seeker, the first offered bar that does not die clearly before it.
  private final int[] firstCandidates;
  private final int[] takenBy;

  private BarMatch(List<Bar> first, List<Bar> second) {
    seekers = first.stream().filter(b -> !isClose(b.birth(), b.death())).sorted(BY_DEATH).toList();
    offered = second.stream().sorted(BY_DEATH).toList();
    firstCandidates = new int[seekers.size()];
    for (int seeker = 0, at = 0; seeker < seekers.size(); seeker++) {
      while (at < offered.size() && diesBefore(offered.get(at), seekers.get(seeker))) {
        at++;
      }
      firstCandidates[seeker] = at;
    }
    takenBy = new int[offered.size()];
    Arrays.fill(takenBy, FREE);
  }

  /**
   * The bars that no matching can serve, less those too short to survive rounding. If each side's
   * can be served, one matching serves both (the Mendelsohn-Dulmage theorem).
   */
  static List<Bar> unmatched(List<Bar> ours, List<Bar> theirs) {
    return Stream.of(new BarMatch(ours, theirs), new BarMatch(theirs, ours))
        .flatMap(match -> match.leftOver().stream())
        .toList();
  }

  private List<Bar> leftOver() {
    List<Bar> left = new ArrayList<>();
    for (int seeker = 0; seeker < seekers.size(); seeker++) {
      if (!augment(seeker, new IntOpenHashSet())) {
        left.add(seekers.get(seeker));
      }
    }
    return left;
  }

  private boolean augment(int seeker, IntSet visited) {
    Bar bar = seekers.get(seeker);
    int[] candidates =
        IntStream.range(firstCandidates[seeker], offered.size())
            .takeWhile(i -> !diesBefore(bar, offered.get(i)))
            .filter(i -> isClose(bar.birth(), offered.get(i).birth()))
            .toArray();
    for (boolean displaces : new boolean[] {false, true}) {
      for (int i : candidates) {
        if (takenBy[i] == FREE || (displaces && visited.add(i) && augment(takenBy[i], visited))) {
          takenBy[i] = seeker;
          return true;
        }
      }
    }
    return false;
  }

  private static boolean diesBefore(Bar first, Bar second) {
    return first.dimension() != second.dimension()
        ? first.dimension() < second.dimension()
        : first.death() < second.death() && !isClose(first.death(), second.death());
  }

  private static boolean isClose(double a, double b) {
    return a == b || Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
  }
}
