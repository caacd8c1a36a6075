package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.reduce.Images;

/**
 * Works out, on demand, the images of one dimension's simplices that the collapse paired off. One
 * that contains its apex was a death, with image zero. Any other has the image that makes the
 * boundary of its coface with the apex zero.
 */
@Internal
public final class FaceImages {
  public static final int NO_PARTNER = -1;

  private static final int UNKNOWN = SimplexMap.ABSENT;

  private final EdgeFates fates;
  private final CollapseTrees trees;
  private final StoredImages stored;
  private final Images images;
  private final Workspace workspace;
  private final int width;

  // Dependencies run deep, so they have a stack of their own. A frame holds a simplex, its coface,
  // the signed images of the coface's faces (UNKNOWN until found), and the apex's position.
  private final int cofaceAt;
  private final int termsAt;
  private final int apexAt;
  private final int frameLength;
  private int[] stack;

  // What locate found: the apex, and the simplex with -1 in place of each vertex of the base.
  private final int[] rest;
  private int apex;

  public FaceImages(
      int dimension,
      EdgeFates fates,
      CollapseTrees trees,
      StoredImages stored,
      Workspace workspace) {
    this.fates = fates;
    this.trees = trees;
    this.stored = stored;
    this.workspace = workspace;
    images = stored.images;
    width = dimension + 1;
    cofaceAt = width;
    termsAt = cofaceAt + width + 1;
    apexAt = termsAt + width + 1;
    frameLength = apexAt + 1;
    stack = workspace.ints(2L * frameLength);
    rest = workspace.ints(width);
  }

  public int image(int[] simplex) {
    int known = lookUp(simplex, 0);
    if (known != UNKNOWN) {
      return known;
    }
    System.arraycopy(simplex, 0, stack, 0, width);
    openFrame(0);
    int frame = 0;
    while (true) {
      if (findTerms(frame)) {
        int image = closeFrame(frame);
        if (frame == 0) {
          return image;
        }
        frame -= frameLength;
        setTerm(frame, firstUnknown(frame), image);
      } else {
        frame += frameLength;
        openFrame(frame);
      }
    }
  }

  /** The apex of the coface that the simplex is paired with, if it is paired with a coface. */
  public int partner(int[] simplex) {
    return locate(simplex, 0, 0) && apex != CollapseTrees.CRITICAL ? apex : NO_PARTNER;
  }

  private int lookUp(int[] simplex, int offset) {
    if (!locate(simplex, offset, images.classes().oldestLiveAge())) {
      return Images.ZERO;
    }
    int image = stored.get(simplex, offset);
    return image == UNKNOWN && apex == CollapseTrees.CRITICAL ? Images.ZERO : image;
  }

  // Returns false if the simplex entered before an age, or was paired with a face.
  private boolean locate(int[] simplex, int offset, int fromAge) {
    long youngest = fates.ofYoungest(simplex, offset, width, fromAge);
    if (youngest == EdgeFates.TOO_OLD) {
      return false;
    }
    for (int i = 0; i < width; i++) {
      rest[i] = simplex[offset + i];
    }
    rest[(int) youngest >> 16] = -1;
    rest[(int) youngest & 0xFFFF] = -1;
    apex = trees.apexOf((int) (youngest >> 32), rest, width);
    for (int i = 0; i < width; i++) {
      if (simplex[offset + i] == apex) {
        return false;
      }
    }
    return true;
  }

  // Only the faces that drop a vertex of the base can have an image; the rest contain the apex.
  private void openFrame(int frame) {
    stack = workspace.grow(stack, frame + 2L * frameLength);
    for (int i = 0; i < width; i++) {
      stack[frame + cofaceAt + i] = stack[frame + i];
    }
    int position = Simplices.insert(stack, frame + cofaceAt, width, apex);
    stack[frame + apexAt] = position;
    stack[frame + termsAt + position] = Images.ZERO;
    for (int i = 0; i < width; i++) {
      stack[frame + termsAt + (i < position ? i : i + 1)] = rest[i] < 0 ? UNKNOWN : Images.ZERO;
    }
    workspace.budget().work(16L * width);
  }

  // Returns false if it needs a face worked out first, which it leaves in the next frame.
  private boolean findTerms(int frame) {
    int next = frame + frameLength;
    for (int dropped = 0; dropped <= width; dropped++) {
      if (stack[frame + termsAt + dropped] == UNKNOWN) {
        Simplices.face(stack, frame + cofaceAt, width + 1, dropped, stack, next);
        int image = lookUp(stack, next);
        if (image == UNKNOWN) {
          return false;
        }
        setTerm(frame, dropped, image);
      }
    }
    return true;
  }

  private int firstUnknown(int frame) {
    int dropped = 0;
    while (stack[frame + termsAt + dropped] != UNKNOWN) {
      dropped++;
    }
    return dropped;
  }

  private void setTerm(int frame, int dropped, int image) {
    stack[frame + termsAt + dropped] = images.signed(image, dropped + stack[frame + apexAt] + 1);
  }

  private int closeFrame(int frame) {
    int image = images.sum(stack, frame + termsAt, frame + apexAt);
    stored.put(stack, frame, image);
    return image;
  }
}
