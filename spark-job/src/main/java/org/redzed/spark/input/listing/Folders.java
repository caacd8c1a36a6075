package org.redzed.spark.input.listing;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.SettingsException;
import org.redzed.spark.runtime.UserPaths;

/** Hadoop's file systems as input sees them, on the driver and in tasks alike. */
@Internal
public final class Folders implements Serializable {
  public static final String GONE =
      "it is gone, or may not be read; check the file and its permissions";

  private static final long serialVersionUID = 1;

  private final Broadcast<SerializableConfiguration> configuration;
  private final @Nullable String output;

  /**
   * Takes the context's Hadoop settings.
   *
   * @param output a folder that is never input, although it may lie inside one
   */
  public Folders(JavaSparkContext context, @Nullable String output) throws IOException {
    this.configuration =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    this.output = output == null ? null : qualify(output).toString();
  }

  public Configuration configuration() {
    return configuration.value().value();
  }

  Path qualify(String path) throws IOException {
    Path given = UserPaths.parse(path);
    try {
      return fileSystem(given).makeQualified(given);
    } catch (UnsupportedFileSystemException e) {
      throw new SettingsException(
          "%s: Hadoop knows no such scheme; correct it, or give Spark its connector's jar"
              .formatted(path));
    }
  }

  /** Without the local checksum layer, which fails on a colon in a name and on an edited file. */
  public FileSystem fileSystem(Path path) throws IOException {
    FileSystem system = path.getFileSystem(configuration());
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  public InputStream open(String file) throws IOException {
    Path path = new Path(file);
    return fileSystem(path).open(path);
  }

  public InputStream open(InputFile file) throws IOException {
    URI exact = file.exactUri();
    return exact == null ? open(file.path()) : Files.newInputStream(java.nio.file.Path.of(exact));
  }

  /** Whether a file is known not to exist. */
  public boolean lacks(String file) throws IOException {
    Path path = new Path(file);
    try {
      return !fileSystem(path).exists(path);
    } catch (IOException e) {
      if (!isDenial(e)) {
        throw e;
      }
      return false;
    }
  }

  /** Whether a file is gone or forbidden. Other errors may pass, so Spark should try again. */
  public static boolean isDenial(IOException failure) {
    return failure instanceof FileNotFoundException
        || failure instanceof FileSystemException
        || failure instanceof AccessControlException;
  }

  @Nullable String output() {
    return output;
  }

  boolean holdsData(Path path) {
    return !DatasetIds.isBookkeeping(path.getName()) && !path.toString().equals(output);
  }

  public boolean isOutputInside(String folder) {
    return output != null && (output + "/").startsWith(withSlash(folder));
  }

  public static String withSlash(String folder) {
    return folder.endsWith("/") ? folder : folder + "/";
  }
}
