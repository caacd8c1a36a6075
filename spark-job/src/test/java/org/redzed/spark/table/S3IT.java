package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Launcher;
import org.redzed.testing.Prerequisites;

/** bin/redzed on a MinIO server on loopback, with the connector that the launcher fetches. */
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class S3IT {
  private static final String USER = "made-up-user";
  private static final String SECRET = "made-up-secret";
  private static final String OUTPUT = "s3a://lake/out";
  private static final String TOTALS =
      """
      SELECT (SELECT count(*) FROM diagrams) AS diagrams, count(*) AS bars,
        count(DISTINCT dataset_id, window_index) AS keys, sum(int(1000 * birth)) AS births
      FROM bars""";

  @TempDir Path folder;
  private Path bucket;
  private Process server;
  private Path options;

  @BeforeEach
  void startTheServer() throws IOException, InterruptedException {
    Path minio = Prerequisites.tool("minio");
    bucket = Files.createDirectories(folder.resolve("disk/lake"));
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ProcessBuilder process =
        Launcher.process(
            minio,
            "server",
            "--address",
            "127.0.0.1:" + port,
            "--certs-dir",
            folder.resolve("certs"),
            bucket.getParent());
    process
        .environment()
        .putAll(
            Map.of(
                "MINIO_ROOT_USER",
                USER,
                "MINIO_ROOT_PASSWORD",
                SECRET,
                "MINIO_UPDATE",
                "off",
                "MINIO_BROWSER",
                "off"));
    server =
        process
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("minio.log").toFile())
            .start();
    while (!listens(port)) {
      assertThat(server.isAlive()).as(Files.readString(folder.resolve("minio.log"))).isTrue();
      Thread.sleep(100);
    }
    List<String> settings =
        List.of(
            "endpoint=http://127.0.0.1:" + port,
            "endpoint.region=us-east-1",
            "path.style.access=true",
            "connection.ssl.enabled=false",
            "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "access.key=" + USER,
            "secret.key=" + SECRET);
    options =
        Files.write(
            folder.resolve("s3.conf"),
            settings.stream().map(setting -> "conf = spark.hadoop.fs.s3a." + setting).toList());
  }

  @AfterEach
  void stopTheServer() throws InterruptedException {
    if (server != null) {
      server.destroyForcibly().waitFor();
    }
  }

  @Test
  void aRunThatIsKilledInsideACommitIsCompletedByTheNext()
      throws IOException, InterruptedException {
    Path input = folder.resolve("sensors.csv");
    Random random = new Random(1);
    Stream<String> rows =
        IntStream.range(0, 1200).mapToObj(row -> "s%d,%s".formatted(row / 40, random.nextDouble()));
    Files.write(input, Stream.concat(Stream.of("sensor,value"), rows).toList());
    List<Object> run =
        List.of("run", "--input", input, "--id", "sensor", "--kind", "series", "--window", 20);
    // Thirty partitions make a commit of sixty copies, which leaves time for the kill.
    ProcessBuilder toS3 = redzed(run, "--output", OUTPUT, "--partition-by", "sensor");

    killOnceItPublishes(toS3);

    assertThat(Folders.walk(bucket.resolve("out/_redzed/work")))
        .anyMatch(file -> file.endsWith("journal.json"));
    assertThat(Launcher.run(toS3).succeeded().out()).contains("unchanged");
    Path local = folder.resolve("local");
    Cli.run(run, "--output", local).succeeded();
    assertThat(Launcher.run(redzed("sql", OUTPUT, TOTALS, "--print", "csv")).succeeded().out())
        .isEqualTo(Cli.run("sql", local, TOTALS, "--print", "csv").succeeded().out())
        .contains("60,");
  }

  private void killOnceItPublishes(ProcessBuilder run) throws IOException, InterruptedException {
    Path log = folder.resolve("killed.log");
    Process process =
        run.redirectOutput(log.toFile())
            .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    try {
      // MinIO keeps each object as a folder of its name.
      while (!Files.exists(bucket.resolve("out/bars"))) {
        assertThat(process.isAlive()).as(() -> read(log)).isTrue();
        Thread.sleep(10);
      }
      Path commandLine = Path.of("/proc/" + process.pid() + "/cmdline");
      if (Files.exists(commandLine)) {
        assertThat(read(commandLine)).contains("SparkSubmit").doesNotContain(SECRET);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private ProcessBuilder redzed(Object... arguments) {
    ProcessBuilder process = Launcher.redzed(Arrays.asList(arguments), "--config", options);
    process.environment().keySet().removeIf(name -> name.startsWith("AWS_"));
    process.environment().put("AWS_EC2_METADATA_DISABLED", "true");
    return process;
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
