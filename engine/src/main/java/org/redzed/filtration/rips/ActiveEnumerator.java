package org.redzed.filtration.rips;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.filtration.rips.graph.Links;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.filtration.rips.link.VertexSet;
import org.redzed.reduce.Images;

/**
 * RedZeD_VR as published: every simplex up to the top dimension, and above it only those with an
 * active face. A simplex's first coface kills it at once, so such a pair never becomes a class.
 */
final class ActiveEnumerator extends CliqueEnumerator {
  private static final int BYTES_PER_PARTNER = 96;

  private final @Nullable Object2IntMap<IntList> partners;
  private @Nullable ActiveCofaces registry;
  // Step 1's findings: the vertices that extend the simplex to a coface with another active face,
  // each one's index in that list plus 1, and per coface the signed images of its faces.
  private final int[] found;
  private final int[] indexOfFound;
  private int[] terms;
  private int[] coface;
  private final long[] extensionBits;

  ActiveEnumerator(RipsComplex complex, boolean keepsPartners) {
    super(complex);
    partners = keepsPartners ? new Object2IntOpenHashMap<>() : null;
    int vertexCount = complex.order.vertexCount();
    found = workspace.ints(vertexCount);
    indexOfFound = workspace.ints(vertexCount);
    extensionBits = workspace.longs(vertexCount / 64 + 1L);
    Arrays.fill(indexOfFound, 0);
    Arrays.fill(extensionBits, 0);
    terms = workspace.ints(0);
    coface = workspace.ints(0);
  }

  @Override
  void visit(int dimension, VertexSet extensions) {
    if (extensions.isEmpty()) {
      int[] simplex = simplex(dimension);
      register(simplex, dimension, reduce(simplex, dimension));
      return;
    }
    reduction.countReduced();
    reduction.countReduced();
    if (dimension == topDimension && anyAlive(dimension)) {
      enumerateActively(simplex(dimension), extensions);
      return;
    }
    if (anyAlive(dimension) || partners != null) {
      pairWith(simplex(dimension), dimension, graph.links().vertexAt(extensions.first()));
    }
    if (dimension == topDimension) {
      skipped += extensions.size() - 1;
    } else {
      visitCofaces(dimension, extensions, true);
    }
  }

  @Override
  int partner(int[] simplex, int dimension) {
    var name = new IntImmutableList(simplex, 0, dimension + 1);
    return partners == null ? NO_PARTNER : partners.getOrDefault(name, NO_PARTNER);
  }

  private void pairWith(int[] simplex, int dimension, int vertex) {
    notePartner(simplex, dimension, vertex);
    int position = extend(simplex, dimension, vertex);
    int image = imageThrough(coface, dimension + 1, position);
    if (image != Images.ZERO) {
      stored(dimension).put(simplex, 0, image);
    }
  }

  private void enumerateActively(int[] simplex, VertexSet extensions) {
    Images images = reduction.images(topDimension);
    int width = topDimension + 2;
    int count = findCofacesWithActiveFace(simplex, extensions);
    int other = otherExtension(extensions);
    int reduced = 1;
    int image = Images.ZERO;
    notePartner(simplex, topDimension, count == 0 ? other : found[0]);
    if (count > 0) {
      int position = extend(simplex, topDimension, found[0]);
      image = images.signed(images.sum(terms, 0, width - 1), position + 1);
    }
    // Step 1: the cofaces with another active face.
    for (; reduced < count && anyAlive(topDimension); reduced++) {
      System.arraycopy(terms, reduced * width, terms, 0, width - 1);
      terms[width - 1] = images.signed(image, extend(simplex, topDimension, found[reduced]));
      reduceWith(coface, topDimension + 1, terms, width);
    }
    // Step 2: if the simplex is still active, any one other coface ends that.
    if (other >= 0 && anyAlive(topDimension) && images.current(image) != Images.ZERO) {
      extend(simplex, topDimension, other);
      terms[0] = image;
      reduceWith(coface, topDimension + 1, terms, 1);
      reduced++;
    }
    for (int i = 0; i < count; i++) {
      indexOfFound[found[i]] = 0;
    }
    skipped += extensions.size() - reduced;
    if (anyAlive(topDimension) && images.current(image) != Images.ZERO) {
      register(simplex, topDimension, image);
      if (topDimension == 1) {
        stored(1).put(simplex, 0, image); // For representatives.
      }
    }
  }

  private int findCofacesWithActiveFace(int[] simplex, VertexSet extensions) {
    Images images = reduction.images(topDimension);
    Links links = graph.links();
    int width = topDimension + 2;
    for (int i = 0; i < extensions.length; i++) {
      extensionBits[extensions.offsets[i]] = extensions.words[i];
    }
    int count = 0;
    for (int dropped = 0; dropped <= topDimension; dropped++) {
      int[] active = registry().ofFace(simplex, dropped);
      for (int i = 1; i < active[0]; i += 2) {
        int vertex = active[i];
        int position = links.positionOf(vertex);
        if ((extensionBits[position >> 6] >>> position & 1) == 0) {
          continue;
        }
        if (indexOfFound[vertex] == 0) {
          found[count++] = vertex;
          indexOfFound[vertex] = count;
          terms = workspace.grow(terms, (long) count * width);
          Arrays.fill(terms, (count - 1) * width, count * width, Images.ZERO);
        }
        int sign = vertex < simplex[dropped] ? dropped + 1 : dropped;
        terms[(indexOfFound[vertex] - 1) * width + dropped] = images.signed(active[i + 1], sign);
      }
    }
    for (int i = 0; i < extensions.length; i++) {
      extensionBits[extensions.offsets[i]] = 0;
    }
    return count;
  }

  // A vertex that extends the simplex and that step 1 did not find, or -1.
  private int otherExtension(VertexSet extensions) {
    for (int i = 0; i < extensions.length; i++) {
      for (long bits = extensions.words[i]; bits != 0; bits &= bits - 1) {
        int vertex = graph.links().vertexAt(extensions.position(i, bits));
        if (indexOfFound[vertex] == 0) {
          return vertex;
        }
      }
    }
    return -1;
  }

  // Sets coface, and returns the new vertex's position in it.
  private int extend(int[] simplex, int dimension, int vertex) {
    coface = workspace.grow(coface, dimension + 2L);
    System.arraycopy(simplex, 0, coface, 0, dimension + 1);
    return Simplices.insert(coface, 0, dimension + 1, vertex);
  }

  private void register(int[] simplex, int dimension, int image) {
    if (dimension == topDimension && image != Images.ZERO) {
      registry().register(simplex, image);
    }
  }

  private void notePartner(int[] simplex, int dimension, int vertex) {
    if (partners != null) {
      workspace.budget().reserve(BYTES_PER_PARTNER);
      partners.put(new IntImmutableList(simplex, 0, dimension + 1), vertex);
    }
  }

  // Made on first use, since the top dimension may be far above any simplex.
  private ActiveCofaces registry() {
    if (registry == null) {
      registry = new ActiveCofaces(topDimension, reduction.images(topDimension), workspace);
    }
    return registry;
  }
}
