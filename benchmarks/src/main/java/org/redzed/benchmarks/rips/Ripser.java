package org.redzed.benchmarks.rips;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.diagram.Bar;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * Runs Ripser on a DIPHA file under GNU time. Results are kept in a folder by the file's hash,
 * since Ripser takes nearly all of a suite's time.
 */
final class Ripser {
  private static final long MEMORY_KIB = 16L << 20;
  private static final long DIPHA_MAGIC = 8_067_171_840L;
  private static final long DIPHA_DISTANCE_MATRIX = 7;
  private static final Pattern DIMENSION = Pattern.compile("persistence intervals in dim (\\d+):");
  private static final Pattern BAR = Pattern.compile(" \\[([^,]+),([^)]*)\\)");

  /**
   * One run.
   *
   * @param seconds user CPU time, less that of reading the file
   * @param stopped whether it met the time or memory limit, which leaves the bars incomplete
   */
  record Result(double seconds, long peakBytes, boolean stopped, List<Bar> bars) {}

  private final Path folder;
  private final boolean reuses;
  private final int cpuSeconds;

  Ripser(Path folder, boolean reuses, int cpuSeconds) {
    this.folder = folder;
    this.reuses = reuses;
    this.cpuSeconds = cpuSeconds;
  }

  Result run(Space space, int maxDimension, double threshold, int modulus)
      throws IOException, InterruptedException {
    Files.createDirectories(folder);
    Path input = folder.resolve("input.dipha");
    boolean bounded = Double.isFinite(threshold);
    String key =
        "%s-H%d-%s%s"
            .formatted(
                writeDipha(space, input),
                maxDimension,
                bounded ? threshold : "all",
                modulus == 2 ? "" : "-F" + modulus);
    Path bars = folder.resolve(key + ".bars");
    Path load = folder.resolve(key + ".load");
    Path time = folder.resolve(key + ".time");
    if (!reuses || !Files.exists(time) || Files.size(time) == 0) {
      timed(List.of("ripser", "--dim", "0", "--threshold", "0"), input, bars, load);
      List<String> command =
          new ArrayList<>(
              modulus == 2
                  ? List.of("ripser")
                  : List.of("ripser-coeff", "--modulus", "" + modulus));
      command.addAll(List.of("--dim", "" + maxDimension));
      command.addAll(bounded ? List.of("--threshold", "" + threshold) : List.of());
      timed(command, input, bars, time);
    }
    Files.delete(input);
    Usage usage = Usage.read(time);
    double seconds = usage.userSeconds() - Usage.read(load).userSeconds();
    return new Result(seconds, usage.peakBytes(), usage.status() != 0, parse(bars));
  }

  private record Usage(double userSeconds, long peakBytes, int status) {
    static Usage read(Path file) throws IOException {
      String[] fields = Files.readString(file).trim().split(" ", -1);
      return new Usage(
          Double.parseDouble(fields[1]),
          Long.parseLong(fields[3]) << 10,
          Integer.parseInt(fields[4]));
    }
  }

  private void timed(List<String> ripser, Path input, Path output, Path usage)
      throws IOException, InterruptedException {
    Path raw = folder.resolve("usage");
    String limits = "ulimit -v %d -t %d -c 0; exec \"$@\"".formatted(MEMORY_KIB, cpuSeconds);
    List<String> command = new ArrayList<>(List.of("bash", "-c", limits, "limited"));
    command.addAll(List.of("time", "-q", "-f", "%e %U %S %M", "-o", raw.toString()));
    command.addAll(ripser);
    command.addAll(List.of("--format", "dipha", input.toString()));
    int status =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    // Above 128 a signal ended it, which is how both limits act.
    if (status != 0 && status <= 128) {
      throw new IOException(
          "%s ended with status %d; install Ripser and GNU time".formatted(ripser, status));
    }
    Files.writeString(usage, Files.readString(raw).trim() + " " + status + "\n");
  }

  private static List<Bar> parse(Path output) throws IOException {
    List<Bar> bars = new ArrayList<>();
    int dimension = 0;
    for (String line : Files.readAllLines(output)) {
      Matcher heading = DIMENSION.matcher(line);
      Matcher bar = BAR.matcher(line);
      if (heading.matches()) {
        dimension = Integer.parseInt(heading.group(1));
      } else if (bar.matches()) {
        double death =
            bar.group(2).isBlank() ? Double.POSITIVE_INFINITY : Double.parseDouble(bar.group(2));
        bars.add(new Bar(dimension, Double.parseDouble(bar.group(1)), death));
      }
    }
    return bars;
  }

  // Returns the start of the file's SHA-256.
  private static String writeDipha(Space space, Path file) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    int size = space.size();
    ByteBuffer header = ByteBuffer.allocate(3 * Long.BYTES);
    ByteBuffer row = ByteBuffer.allocate(size * Long.BYTES);
    header.order(ByteOrder.LITTLE_ENDIAN);
    row.order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out =
        new DigestOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), digest)) {
      header.putLong(DIPHA_MAGIC).putLong(DIPHA_DISTANCE_MATRIX).putLong(size);
      out.write(header.array());
      for (int i = 0; i < size; i++) {
        row.clear();
        for (int j = 0; j < size; j++) {
          row.putDouble(
              space instanceof PointCloud cloud
                  ? cloud.distance(i, j)
                  : ((DistanceMatrix) space).distance(i, j));
        }
        out.write(row.array());
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }
}
