package org.redzed.filtration.discrete;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Forest;
import org.redzed.reduce.Cells;
import org.redzed.reduce.Chain;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * H1 of a growing graph whose triangles and 4-cycles are filled. A new edge takes the image of its
 * first detour of up to three edges, or starts a class if it has none. Only a 4-cycle can end a
 * class, since two triangles on the edge differ by an older 4-cycle.
 */
final class DiscreteComplex implements Cells, Detours.Visitor {
  // The matrix of bits is quicker than lists. It is made once it takes few words for each edge,
  // or at once if it is small enough for the cache.
  private static final int WORDS_PER_EDGE = 2;
  private static final int SMALL_MATRIX_WORDS = 1 << 18;

  final Reduction reduction;

  private final Workspace workspace;
  private final GrowingGraph graph;
  private final Forest components;
  private final Images images;
  private final ActiveEdges active;
  private final @Nullable BirthLoops loops;
  private final long edgesToPack;
  private final int[] cell = new int[4];
  private final int[] terms = new int[4];
  private Detours detours;
  private int edgeCount;
  private boolean anyAlive;
  // The edge that is entering, and its image once it has one.
  private int u;
  private int v;
  private double value;
  private boolean hasImage;
  private int image;

  DiscreteComplex(int size, Options options, Workspace workspace) {
    this.workspace = workspace;
    graph = new GrowingGraph(size, workspace.budget());
    components = new Forest(size, workspace);
    reduction = new Reduction(options, workspace, this);
    images = reduction.images(1);
    active = new ActiveEdges(size, images, workspace);
    loops = options.cycles() ? new BirthLoops(graph, active, reduction, workspace) : null;
    detours = new ListedDetours(graph, workspace);
    long words = (long) PackedDetours.wordsFor(size) * size;
    boolean small =
        words <= SMALL_MATRIX_WORDS && 4L * Long.BYTES * words < workspace.budget().available();
    edgesToPack = small ? 1 : 1 + words / WORDS_PER_EDGE;
  }

  int edgeCount() {
    return edgeCount;
  }

  boolean anyLoopAlive() {
    return anyAlive;
  }

  /** Adds an edge that is known to start no loop, while none is alive. */
  void addQuietly(int low, int high) {
    components.join(low, high);
    link(low, high);
  }

  void add(int low, int high, double length) {
    if (!components.join(low, high)) {
      u = low;
      v = high;
      value = length;
      findImage();
      active.put(u, v, image);
      reduction.noteEdge(edgeName(), value, image);
    }
    link(low, high);
  }

  @Override
  public boolean visit(int x, int y) {
    terms[0] = active.image(u, x);
    terms[1] = active.image(x, y);
    terms[2] = active.image(y, v);
    if (!hasImage) {
      hasImage = true;
      image = images.sum(terms, 0, 3);
    } else if ((terms[0] | terms[1] | terms[2] | image) != Images.ZERO) {
      terms[3] = images.signed(image, 1);
      cell[0] = u;
      cell[1] = x;
      cell[2] = y;
      cell[3] = v;
      reduction.reduce(2, cell, edgeCount, value, terms, 4);
      anyAlive = reduction.anyAliveFrom(1);
    }
    workspace.budget().work(8);
    return anyLoopAlive();
  }

  @Override
  public int nameLength(int dimension) {
    return 1 << dimension;
  }

  @Override
  public List<Integer> vertices(IntList name) {
    return name.intStream().sorted().boxed().toList();
  }

  @Override
  public @Nullable Chain loop(int birthAge, boolean open) {
    return loops == null ? null : loops.cycle(birthAge, open);
  }

  @Override
  public int age(IntList name) {
    throw cyclesComeFromLoops();
  }

  @Override
  public void addBoundary(IntList name, Chain target) {
    throw cyclesComeFromLoops();
  }

  @Override
  public @Nullable IntList partner(IntList name) {
    throw cyclesComeFromLoops();
  }

  private void findImage() {
    int common = detours.commonNeighbour(u, v);
    hasImage = common != Detours.NONE;
    image = Images.ZERO;
    if (hasImage) {
      if (!anyLoopAlive()) {
        return;
      }
      terms[0] = active.image(u, common);
      terms[1] = active.image(common, v);
      image = images.sum(terms, 0, 2);
    }
    detours.visitPaths(u, v, common, this);
    if (hasImage) {
      image = anyLoopAlive() ? images.current(image) : Images.ZERO;
      return;
    }
    if (loops != null) {
      loops.noteBirth(edgeCount, u, v);
    }
    image = reduction.reduce(1, edgeName(), edgeCount, value, terms, 0);
    anyAlive = true;
  }

  private int[] edgeName() {
    cell[0] = u;
    cell[1] = v;
    return cell;
  }

  private void link(int low, int high) {
    graph.add(low, high);
    detours.added(low, high);
    if (++edgeCount == edgesToPack) {
      detours = new PackedDetours(graph, workspace);
    }
    workspace.budget().work(16);
  }

  private static IllegalStateException cyclesComeFromLoops() {
    return new IllegalStateException("each cycle is a loop, so the reduction never builds one");
  }
}
