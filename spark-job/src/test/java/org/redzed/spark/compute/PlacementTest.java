package org.redzed.spark.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final int PLANNERS = 5;

  @Test
  void anyMixOfCostsEndsNearTheIdealSchedule() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int cores = 1 << random.nextInt(7);
      List<Double> costs = new ArrayList<>();
      for (int kind = random.nextInt(4); kind >= 0; kind--) {
        double typical = Math.pow(10, random.nextDouble(-2, 2.5));
        for (int slice = 1 << random.nextInt(12); slice > 0; slice--) {
          costs.add(typical * random.nextDouble(0.5, 2));
        }
      }
      Collections.shuffle(costs, random);
      List<List<Double>> tasks = place(costs, cores);

      double total = sum(costs);
      double ideal = Math.max(total / cores, Collections.max(costs));
      assertThat(tasks).as("seed %d", seed).noneMatch(List::isEmpty);
      // Where slices are few and alike, no schedule can be sure of less than one slice more.
      assertThat(finishTime(tasks, cores))
          .as("seed %d", seed)
          .isLessThan(Math.max(1.15 * ideal, total / cores + Collections.max(costs)) + 0.25);
    }
  }

  @Test
  void aFewCostlySlicesStartFirstAndAlone() {
    List<Double> costs = new ArrayList<>(Collections.nCopies(10_000, 0.005));
    Stream.of(17, 5000, 5001, 9999).forEach(place -> costs.set(place, 15.0));

    List<List<Double>> tasks = place(costs, 2);

    assertThat(tasks.subList(0, 4)).containsOnly(List.of(15.0));
    assertThat(tasks).hasSizeLessThan(60);
    assertThat(finishTime(tasks, 2)).isLessThan(1.02 * sum(costs) / 2);
  }

  @Test
  void aBillionDiagramsNeedABoundedNumberOfTasks() {
    Bands bands = new Bands();
    bands.slices[Bands.of(0.02)] = 250_000_000;
    bands.seconds[Bands.of(0.02)] = 5e6;

    double[] tasks = new Placement(List.of(bands), 1000, 10).taskSeconds();

    assertThat(tasks.length).isBetween(10_000, 51_000);
    assertThat(Arrays.stream(tasks).sum()).isBetween(4.999e6, 5.001e6);
  }

  @Test
  void aPlanThatComesOutOtherwiseTheSecondTimeIsRefused() {
    Bands bands = new Bands();
    bands.add(1);
    Placement placement = new Placement(List.of(bands), 2, 10);

    assertThatThrownBy(() -> placement.dealer(0).taskOf(50)).hasMessageContaining("input changed");
    assertThatThrownBy(() -> placement.dealer(0).finish()).hasMessageContaining("input changed");
  }

  private static List<List<Double>> place(List<Double> costs, int cores) {
    List<Bands> planned = Stream.generate(Bands::new).limit(PLANNERS).toList();
    for (int slice = 0; slice < costs.size(); slice++) {
      planned.get(slice % PLANNERS).add(costs.get(slice));
    }
    Placement placement = new Placement(planned, cores, 10);
    List<List<Double>> tasks =
        Stream.<List<Double>>generate(ArrayList::new)
            .limit(placement.taskSeconds().length)
            .toList();
    for (int planner = 0; planner < PLANNERS; planner++) {
      Placement.Dealer dealer = placement.dealer(planner);
      for (int slice = planner; slice < costs.size(); slice += PLANNERS) {
        tasks.get(dealer.taskOf(costs.get(slice))).add(costs.get(slice));
      }
      dealer.finish();
    }
    return tasks;
  }

  /** As Spark runs tasks: in their order, each on the first core that is free. */
  private static double finishTime(List<List<Double>> tasks, int cores) {
    PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
    tasks.forEach(task -> free.add(free.remove() + sum(task)));
    return Collections.max(free);
  }

  private static double sum(List<Double> costs) {
    return costs.stream().mapToDouble(Double::doubleValue).sum();
  }
}
