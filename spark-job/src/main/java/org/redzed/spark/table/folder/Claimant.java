package org.redzed.spark.table.folder;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The driver process behind a claim on an output.
 *
 * @param pidScope equal for two claimants only if each can see the other's process: containers may
 *     share a host name, so on Linux it includes the boot and the process namespace
 */
record Claimant(String host, long pid, String pidScope, String application) {
  /** What this process can tell about another by looking for it. */
  enum Liveness {
    RUNNING,
    GONE,
    UNKNOWN
  }

  static Claimant thisProcess(String application) {
    String host = hostName();
    String scope = String.join("/", host, System.getProperty("user.name"), linuxScope());
    return new Claimant(host, ProcessHandle.current().pid(), scope, application);
  }

  Liveness livenessSeenFrom(Claimant observer) {
    if (!observer.pidScope.equals(pidScope)) {
      return Liveness.UNKNOWN;
    }
    return ProcessHandle.of(pid).isEmpty() || isUnreaped() ? Liveness.GONE : Liveness.RUNNING;
  }

  String describe() {
    return "process %d on %s, Spark application %s".formatted(pid, host, application);
  }

  // A killed process stays listed until its parent collects it, which in a container may be never.
  private boolean isUnreaped() {
    return readProc(pid + "/stat").filter(stat -> stat.contains(") Z ")).isPresent();
  }

  private static String linuxScope() {
    try {
      return readProc("sys/kernel/random/boot_id").orElse("").strip()
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return "";
    }
  }

  private static Optional<String> readProc(String name) {
    try {
      return Optional.of(Files.readString(Path.of("/proc", name)));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "an unnamed host";
    }
  }
}
