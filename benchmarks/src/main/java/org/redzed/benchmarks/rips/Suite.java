package org.redzed.benchmarks.rips;

import static org.redzed.benchmarks.rips.Inputs.DRAGON;
import static org.redzed.benchmarks.rips.Inputs.ECG;
import static org.redzed.benchmarks.rips.Inputs.FRACTAL;
import static org.redzed.benchmarks.rips.Inputs.O3_1024;
import static org.redzed.benchmarks.rips.Inputs.O3_4096;
import static org.redzed.benchmarks.rips.Inputs.PROTEIN;
import static org.redzed.benchmarks.rips.Inputs.SPHERE3;
import static org.redzed.benchmarks.rips.Inputs.cube;
import static org.redzed.benchmarks.rips.Inputs.grid;
import static org.redzed.benchmarks.rips.Inputs.random;
import static org.redzed.benchmarks.rips.Inputs.sphere;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.redzed.space.Metric;

/** The sets of rows. */
public enum Suite {
  /** Inputs that take Ripser under a minute. */
  QUICK,
  /** The 22 rows of the RedZeD paper's table. */
  FULL,
  /** The paper's nine rows for comparing enumerations. */
  ABLATION,
  /** Three H1 rows for which the paper gives a ratio, small enough for every enumeration. */
  PUBLISHED_H1,
  /** Inputs that show how far the engine goes. */
  LARGE,
  /** Vectors of hundreds of coordinates. */
  WIDE,
  /** Large clouds in the plane. */
  PLANE,
  /** Clouds that fill a part of space. */
  SOLID,
  /** Clouds near a surface or a curve in space. */
  THIN,
  /** The sparse Rips filtration. */
  APPROXIMATE;

  public List<Row> rows() {
    return switch (this) {
      case QUICK ->
          List.of(
              DRAGON,
              O3_1024,
              grid(100, 20, 1),
              sphere(1500, 1),
              random(250),
              cube(3000, 10),
              cube(6000, 2),
              ECG,
              ECG.toH(2),
              FRACTAL.toH(2),
              PROTEIN.toH(2),
              grid(8, 80, 2),
              sphere(400, 2),
              random(110).toH(2),
              cube(800, 10).toH(2),
              SPHERE3.toH(3),
              O3_1024.at(1.8).toH(3),
              sphere(200, 3),
              random(80).toH(3));
      case FULL ->
          List.of(
              grid(250, 20, 1),
              sphere(3800, 1),
              random(450),
              cube(6000, 10),
              cube(12000, 2),
              grid(21, 80, 2),
              sphere(900, 2),
              random(175).toH(2),
              cube(1800, 10).toH(2),
              sphere(430, 3),
              random(125).toH(3),
              cube(330, 10).toH(3),
              SPHERE3,
              SPHERE3.toH(2),
              SPHERE3.toH(3),
              FRACTAL,
              FRACTAL.toH(2),
              O3_1024,
              O3_1024.at(1.8).toH(3),
              DRAGON,
              O3_4096,
              O3_4096.at(1.4).toH(3));
      case ABLATION ->
          List.of(
              grid(28, 20, 1),
              sphere(540, 1),
              random(450),
              cube(525, 10),
              cube(500, 2),
              grid(2, 80, 2),
              sphere(145, 2),
              random(158).toH(2),
              cube(145, 10).toH(2));
      case PUBLISHED_H1 -> List.of(grid(75, 20, 1), O3_1024, DRAGON);
      case LARGE ->
          List.of(
              Inputs.TORUS.at(0.15).toH(2),
              // The radius that gives a tenth of the points the same mean degree.
              Inputs.TORUS_SAMPLE.at(0.472).toH(2),
              cube(100_000, 2),
              Inputs.RANDOM16.toH(7),
              Inputs.EQUAL_WEIGHTS.toH(2));
      case WIDE ->
          beside(Peer.GUDHI, Stream.of(Metric.EUCLIDEAN, Metric.COSINE).flatMap(Inputs::wide));
      case PLANE ->
          beside(Peer.GEOPH, Stream.of(10_000, 100_000, 1_000_000).flatMap(Inputs::plane));
      case SOLID -> beside(Peer.NONE, Stream.of(10_000, 100_000).flatMap(Inputs::solid));
      case THIN -> beside(Peer.NONE, Stream.of(20_000, 100_000).flatMap(Inputs::thin));
      case APPROXIMATE ->
          List.of(
              Inputs.approximateTorus(200).beside(Peer.GUDHI),
              Inputs.approximateTorus(100_000).beside(Peer.NONE));
    };
  }

  private static List<Row> beside(Peer peer, Stream<Row> rows) {
    return rows.map(row -> row.beside(peer)).toList();
  }

  static Row rowNamed(String name) {
    return Arrays.stream(values())
        .flatMap(suite -> suite.rows().stream())
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no row is called " + name));
  }
}
