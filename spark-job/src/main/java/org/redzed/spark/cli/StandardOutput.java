package org.redzed.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Not System.out, which would hide a full disk or a closed pipe from {@link #checkError}. */
final class StandardOutput extends PrintWriter {
  private static final int FILE_TYPE_BITS = 0xf000;
  private static final int PIPE = 0x1000;

  StandardOutput() {
    super(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16));
  }

  /** Whether output was lost. The reader of a pipe, such as head, closes it once it has enough. */
  static boolean hasFailed(PrintWriter out) {
    return out.checkError() && !(out instanceof StandardOutput && isPipe());
  }

  private static boolean isPipe() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS)
          == PIPE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
