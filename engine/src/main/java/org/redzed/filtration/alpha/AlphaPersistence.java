package org.redzed.filtration.alpha;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.alpha.AlphaBars.Pairing;
import org.redzed.filtration.periodic.Lattice;
import org.redzed.reduce.Field;
import org.redzed.space.PointCloud;

/** The diagram of the union of growing balls. */
@Internal
public final class AlphaPersistence {
  private AlphaPersistence() {}

  /**
   * Computes the bars, ascending by dimension, birth and death.
   *
   * @param radii one for each point, or null for the plain complex
   * @param lattice the translations under which the points repeat, or null
   */
  public static List<Bar> compute(
      PointCloud cloud,
      double @Nullable [] radii,
      @Nullable Lattice lattice,
      Options options,
      Workspace workspace) {
    requireSupported(options);
    Balls balls = Balls.of(cloud, radii);
    if (balls.count() == 0) {
      return List.of();
    }
    Mesh mesh =
        lattice == null ? HullMesh.of(balls, workspace) : TorusMesh.of(balls, lattice, workspace);
    return barsOf(mesh, options, workspace);
  }

  /**
   * Refuses the options that only a filtration of distances has.
   *
   * @throws IllegalArgumentException with the option to change
   */
  static void requireSupported(Options options) {
    if (options.cocycles()) {
      throw new IllegalArgumentException(
          "the alpha filtration has no cocycles; use Options.cycles, or the Rips filtration");
    }
    if (options.dtmNeighbours() > 0) {
      throw new IllegalArgumentException(
          "Options.dtmNeighbours weights the Rips filtration; give the alpha filtration radii");
    }
    if (options.approximation() > 0) {
      throw new IllegalArgumentException("Options.approximation applies to the Rips filtration");
    }
  }

  private static List<Bar> barsOf(Mesh mesh, Options options, Workspace workspace) {
    int dimension = mesh.sites().dimension();
    int top = options.maxDimension();
    Field field = new Field(options.modulus());
    Powers powers = new Powers(mesh.sites(), workspace.budget());
    AlphaBars bars = new AlphaBars(mesh, powers, options, workspace.budget());
    CellPowers cellPowers = new CellPowers(mesh.cells(), powers, workspace);
    Holes holes = new Holes(mesh, cellPowers, workspace);
    IntArrayList facets = holes.otherFacets();
    MeshEdges edges = new MeshEdges(mesh, facets, workspace);
    SpanningTree tree = new SpanningTree(mesh, edges, powers, workspace);
    tree.reportComponents(bars);
    Tunnels tunnels = null;
    if (top >= 1 && dimension == 3) {
      tunnels = new Tunnels(mesh, edges, tree, facets, cellPowers, options, workspace);
      tunnels.reportLoops(bars);
    }
    if (top >= dimension - 1) {
      holes.reportHoles(bars, field);
      if (tunnels != null) {
        tunnels.reportSurfaces(bars);
      } else {
        reportOpenLoops(edges, tree, bars, field);
      }
    }
    if (top >= dimension && mesh.isTorus()) {
      holes.reportTorus(bars, field);
    }
    return bars.finish();
  }

  /** In the plane, an edge that is in neither tree goes round the torus. */
  private static void reportOpenLoops(
      MeshEdges edges, SpanningTree tree, AlphaBars bars, Field field) {
    Pairing loops =
        new Pairing(1, edges::corners, edges::corners, (edge, none) -> tree.loopOf(edge, field));
    for (int edge = 0; edge < edges.count(); edge++) {
      if (tree.ranks[edge] >= 0) {
        bars.add(loops, edge, tree.powers[edge], AlphaBars.NONE, Double.POSITIVE_INFINITY);
      }
    }
  }
}
