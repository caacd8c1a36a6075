package org.redzed.benchmarks.images;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.redzed.image.Image;

/** Runs the peers on top cells. Images and bars pass through NPY files in a folder. */
record CubicalPeers(Path folder, String python) {
  private static final int NPY_PREFIX_BYTES = 10;
  private static final int NPY_HEADER_BYTES = 128;
  // CubicalRipser adds the coordinates of two pixels to each bar.
  private static final int RIPSER_COLUMNS = 9;

  /** A time, and the sum of {@link #hash} over all the bars. */
  record Timed(double seconds, long barsHash) {}

  static long hash(int dimension, double birth, double death) {
    long ofBirth = HashCommon.murmurHash3(Double.doubleToLongBits(birth + 0.0) + dimension + 1);
    double end = Math.min(death + 0.0, Double.MAX_VALUE);
    return birth < death ? HashCommon.murmurHash3(ofBirth ^ Double.doubleToLongBits(end)) : 0;
  }

  /** Timed inside Python, from arrays to arrays. */
  Timed gudhi(List<Image> images) throws IOException, InterruptedException {
    String script;
    try (InputStream in = CubicalPeers.class.getResourceAsStream("time_cubical.py")) {
      script = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
    Path input = write(images, images.size() + ", ");
    String printed = run(python, "-c", script, input.toString(), bars().toString());
    return new Timed(Double.parseDouble(printed.strip()), hashOfBars(3));
  }

  /** The whole program's time, less that of a run which reads the volume and lets no voxel in. */
  Timed cubicalRipser(Image volume) throws IOException, InterruptedException {
    String input = write(List.of(volume), "").toString();
    long start = System.nanoTime();
    run("tcubicalripser", "--maxdim", "0", "--threshold", "-1", input);
    long middle = System.nanoTime();
    run("tcubicalripser", "--maxdim", "2", "--output", bars().toString(), input);
    double seconds = (System.nanoTime() - middle - (middle - start)) / 1e9;
    return new Timed(seconds, hashOfBars(RIPSER_COLUMNS));
  }

  private Path bars() {
    return folder.resolve("bars.npy");
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed; see docs/images.md for what it needs");
    }
    return printed;
  }

  private Path write(List<Image> images, String leadingAxis) throws IOException {
    String shape =
        IntStream.of(images.get(0).shape()).mapToObj(Integer::toString).collect(joining(", "));
    String dictionary =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (%s%s), }".formatted(leadingAxis, shape);
    int length = NPY_HEADER_BYTES - NPY_PREFIX_BYTES;
    Path file = folder.resolve("images.npy");
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) length, 0});
      out.write((dictionary + " ".repeat(length - 1 - dictionary.length()) + "\n").getBytes(UTF_8));
      for (Image image : images) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * image.values().length);
        bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(image.values());
        out.write(bytes.array());
      }
    }
    return file;
  }

  private long hashOfBars(int columns) throws IOException {
    ByteBuffer file;
    // Mapped, so that the peer's bars take none of the engine's heap.
    try (FileChannel channel = FileChannel.open(bars())) {
      file =
          channel
              .map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
              .order(ByteOrder.LITTLE_ENDIAN);
    }
    DoubleBuffer rows =
        file.position(NPY_PREFIX_BYTES + file.getChar(NPY_PREFIX_BYTES - 2)).asDoubleBuffer();
    long sum = 0;
    for (int at = 0; at < rows.limit(); at += columns) {
      sum += hash((int) rows.get(at), rows.get(at + 1), rows.get(at + 2));
    }
    return sum;
  }
}
