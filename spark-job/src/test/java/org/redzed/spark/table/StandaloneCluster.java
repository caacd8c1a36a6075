package org.redzed.spark.table;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.redzed.spark.testing.Launcher;

/** Spark's standalone master and two workers of one core each, as processes on loopback. */
final class StandaloneCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int POLL_MILLIS = 200;

  private final List<Process> processes = new ArrayList<>();
  private final Path folder;
  private final int port;

  /** The folder gets the daemons' logs and the executors' files. */
  StandaloneCluster(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      this.port = free.getLocalPort();
    }
  }

  void start() throws IOException, InterruptedException {
    Process master = daemon("master", "master.Master", "--port", port);
    while (!masterListens()) {
      if (!master.isAlive()) {
        throw new AssertionError(Files.readString(folder.resolve("master.log")));
      }
      Thread.sleep(POLL_MILLIS);
    }
    for (String name : List.of("worker1", "worker2")) {
      daemon(name, "worker.Worker", "-c", 1, "-m", "1g", "-d", folder.resolve(name), url());
    }
  }

  /** Submits the jar, with the test classes on the driver and the executors. */
  ProcessBuilder submit(List<String> settings, List<Object> command) {
    return Launcher.sparkSubmitWith(
        List.of(Folders.holding(getClass())),
        Launcher.SPARK_4,
        List.of("--master", url()),
        settings.stream().map(setting -> List.of("--conf", setting)).toList(),
        Launcher.jar(),
        command);
  }

  private String url() {
    return "spark://" + HOST + ":" + port;
  }

  @Override
  public void close() {
    List<ProcessHandle> all = new ArrayList<>();
    for (Process process : processes) {
      all.add(process.toHandle());
      all.addAll(process.descendants().toList());
    }
    all.forEach(ProcessHandle::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }

  private Process daemon(String name, String mainClass, Object... arguments) throws IOException {
    ProcessBuilder builder =
        Launcher.sparkJvm(
            Launcher.SPARK_4,
            List.of(),
            "-Dspark.master.rest.enabled=false",
            "org.apache.spark.deploy." + mainClass,
            List.of("--host", HOST, "--webui-port", 0),
            List.of(arguments));
    // Killed processes cannot remove their scratch files.
    builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
    processes.add(
        builder
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile())
            .start());
    return processes.get(processes.size() - 1);
  }

  private boolean masterListens() {
    try (Socket socket = new Socket(HOST, port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
