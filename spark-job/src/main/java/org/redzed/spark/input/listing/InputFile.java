package org.redzed.spark.input.listing;

import java.io.Serializable;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * A file of the input.
 *
 * @param path with its scheme, as Hadoop spells it
 * @param version differs whenever the content may; empty if that cannot be told
 * @param exactUri where a local file is whose name Hadoop cannot spell; else null
 */
@Internal
public record InputFile(String path, long length, String version, @Nullable URI exactUri)
    implements Serializable {
  // FAT's clock ticks every two seconds.
  private static final long COARSE_TICK_MILLIS = 2000;

  /**
   * A file that is listed now.
   *
   * @param stamp an entity tag, or another mark that every write changes; empty if there is none
   */
  static InputFile listed(
      String path, long length, long modifiedMillis, String stamp, @Nullable URI exactUri) {
    // Where times are whole seconds, a fresh file may be written again within the same one.
    boolean fresh =
        modifiedMillis % 1000 == 0
            && System.currentTimeMillis() - modifiedMillis <= COARSE_TICK_MILLIS;
    boolean trusted = !fresh && (modifiedMillis != 0 || !stamp.isEmpty());
    String version = trusted ? length + " " + modifiedMillis + " " + stamp : "";
    return new InputFile(path, length, version, exactUri);
  }
}
