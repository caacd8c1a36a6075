package org.redzed.spark.table.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.table.Folders;

class LocalDiskTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void followsHadoopsUmaskKeepsASharedGroupAndWritesNoChecksum(@TempDir Path shared)
      throws IOException {
    Files.setAttribute(shared, "unix:mode", 02770);
    Configuration configuration = new Configuration();
    configuration.set("fs.permissions.umask-mode", "007");
    var file = new org.apache.hadoop.fs.Path(shared + "/folder/file");

    new Storage(file, configuration).write(file, new byte[1]);

    assertThat(Folders.names(shared.resolve("folder"))).containsExactly("file");
    assertThat(mode(shared.resolve("folder"))).isEqualTo("2770");
    assertThat(mode(shared.resolve("folder/file"))).isEqualTo("660");
  }

  private static String mode(Path path) throws IOException {
    return Integer.toOctalString((Integer) Files.getAttribute(path, "unix:mode") & 07777);
  }
}
