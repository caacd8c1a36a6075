package org.redzed.benchmarks.rips;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.redzed.diagram.Bar;
import org.redzed.space.PointCloud;

/** Runs GUDHI or GeoPH through the {@code python3} on the path, on one thread. */
final class PythonPeer {
  private static final int TIMED_OUT = 124;

  private final Path folder;
  private final int limitSeconds;

  PythonPeer(Path folder, int limitSeconds) {
    this.folder = folder;
    this.limitSeconds = limitSeconds;
  }

  /** The time is that from points in memory to bars, and the best of up to five runs. */
  Ripser.Result run(Row row, PointCloud cloud) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    Path input = folder.resolve("points.bin");
    Path output = folder.resolve("peer.txt");
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * cloud.size() * cloud.dimension());
    for (int i = 0; i < cloud.size() * cloud.dimension(); i++) {
      bytes.putDouble(cloud.coordinate(i / cloud.dimension(), i % cloud.dimension()));
    }
    Files.write(input, bytes.array());
    ProcessBuilder command =
        new ProcessBuilder(
            "timeout",
            "" + limitSeconds,
            "python3",
            "-c",
            script(),
            row.peer().name(),
            "" + input,
            "" + cloud.dimension(),
            cloud.embedding().metric().name(),
            "" + row.maxDimension(),
            "" + row.approximation());
    command.environment().put("OMP_NUM_THREADS", "1");
    command.environment().put("OPENBLAS_NUM_THREADS", "1");
    int status =
        command
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    Files.delete(input);
    if (status == TIMED_OUT) {
      return new Ripser.Result(limitSeconds, 0, true, List.of());
    } else if (status != 0) {
      throw new IOException(
          "%s ended with status %d; python3 must be able to import it"
              .formatted(row.peer(), status));
    }
    List<double[]> lines =
        Files.readAllLines(output).stream()
            .map(line -> Arrays.stream(line.replace("inf", "Infinity").split(" ", -1)))
            .map(cells -> cells.mapToDouble(Double::parseDouble).toArray())
            .toList();
    List<Bar> bars =
        lines.stream().skip(1).map(bar -> new Bar((int) bar[0], bar[1], bar[2])).toList();
    return new Ripser.Result(lines.get(0)[0], (long) lines.get(0)[1] << 10, false, bars);
  }

  private static String script() throws IOException {
    try (InputStream text =
        Objects.requireNonNull(PythonPeer.class.getResourceAsStream("peer.py"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
