package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.NormedCloud;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** Picks the source for a space and its weighting. */
final class EdgeSources {
  private EdgeSources() {}

  static EdgeSource of(Space space, Options options, Workspace workspace) {
    if (options.approximation() > 0) {
      if (!(space instanceof PointCloud cloud)) {
        throw new InvalidInputException(
            "Options.approximation needs points, since given distances may be no metric; leave it out");
      }
      if (cloud.size() > 1) {
        return new SparseRipsSource(cloud.embedding(), options.approximation(), workspace);
      }
    }
    return of(space, options.dtmNeighbours(), workspace);
  }

  static EdgeSource of(Space space, int dtmNeighbours, Workspace workspace) {
    if (space instanceof EdgeList edges) {
      VertexWeights weights = givenBirths(edges.births(), dtmNeighbours);
      if (dtmNeighbours > 0) {
        EdgeSource plain = new ListSource(edges, null, workspace.budget());
        weights = VertexWeights.distanceToMeasure(edges, plain, dtmNeighbours, workspace);
      }
      return new ListSource(edges, weights, workspace.budget());
    }
    PairSource plain;
    VertexWeights weights = null;
    if (space instanceof DistanceMatrix matrix) {
      plain = new MatrixSource(matrix, workspace);
      weights = givenBirths(matrix.births(), dtmNeighbours);
    } else {
      NormedCloud cloud = ((PointCloud) space).embedding();
      plain =
          WideCloudSource.suits(cloud, workspace.budget())
              ? new WideCloudSource(cloud, workspace)
              : new CloudSource(cloud, workspace);
    }
    if (dtmNeighbours > 0) {
      weights = VertexWeights.distanceToMeasure(plain, dtmNeighbours);
    }
    return weights == null ? plain : new WeightedSource(plain, weights);
  }

  private static @Nullable VertexWeights givenBirths(
      double @Nullable [] births, int dtmNeighbours) {
    if (births != null && dtmNeighbours > 0) {
      throw new InvalidInputException(
          "Options.dtmNeighbours and vertex births both set the births; choose one");
    }
    return births == null ? null : new VertexWeights(births, false);
  }
}
