package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.reduce.Images;

/** The known images of the simplices of one dimension. They lapse when no class is alive. */
@Internal
public final class StoredImages {
  public final Images images;
  private final SimplexMap map;
  private int epoch;

  public StoredImages(int dimension, Images images, Workspace workspace) {
    this.images = images;
    map = new SimplexMap(dimension + 1, workspace);
  }

  /** The image, or {@link SimplexMap#ABSENT}. */
  public int get(int[] vertices, int offset) {
    return epoch == images.epoch() ? map.get(vertices, offset) : SimplexMap.ABSENT;
  }

  public int getOrZero(int[] vertices, int offset) {
    int image = get(vertices, offset);
    return image == SimplexMap.ABSENT ? Images.ZERO : image;
  }

  public void put(int[] vertices, int offset, int image) {
    if (epoch != images.epoch()) {
      epoch = images.epoch();
      map.clear();
    }
    map.put(vertices, offset, image);
  }
}
