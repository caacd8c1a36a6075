package org.redzed.spark.table.storage;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.redzed.core.Internal;

/**
 * Hadoop's local file system without two of its habits. It pairs each file with a checksum file,
 * and the two cannot move at once. And without its native library, it starts a {@code chmod}
 * process for each new file and folder.
 */
@Internal
public final class LocalDisk extends RawLocalFileSystem {
  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final String MODE = "unix:mode";
  // A shared folder passes its group on through this bit.
  private static final int SET_GROUP_ID = 02000;

  public LocalDisk(Configuration configuration) throws IOException {
    initialize(getUri(), configuration);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) throws IOException {
    if (UNIX) {
      var file = pathToFile(path).toPath();
      int inherited = (Integer) Files.getAttribute(file, MODE) & SET_GROUP_ID;
      Files.setAttribute(file, MODE, inherited | permission.toShort());
    } else {
      super.setPermission(path, permission);
    }
  }
}
