package org.redzed.spark.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;
import org.redzed.testing.Prerequisites;

/**
 * Starts the packaged jar in processes of their own, on loopback. In every list of arguments a
 * collection counts as its elements, and anything else as its text.
 */
public final class Launcher {
  public static final String SPARK_3 = "3.5.10";
  public static final String SPARK_4 = "4.1.4";

  static final List<String> SUBMIT =
      List.of(
          "org.apache.spark.deploy.SparkSubmit",
          "--conf",
          "spark.driver.host=127.0.0.1",
          "--conf",
          "spark.ui.enabled=false");

  // Test jobs are short, so the optimising compiler would only take time from them.
  private static final List<String> QUICK_JVM =
      List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=256m");
  // bin/redzed makes these choices itself.
  private static final List<String> SMALL_JVM =
      List.of("-XX:+UseSerialGC", "-XX:MetaspaceSize=256m");
  private static final int TIMEOUT_MINUTES = 10;
  private static final Map<List<String>, Path> FETCHED = new ConcurrentHashMap<>();

  private Launcher() {}

  public static Path jar() {
    return Prerequisites.root().resolve("spark-job/target/redzed-spark.jar");
  }

  /** A folder whose jars/ holds Spark's, fetched on first use. */
  public static Path sparkHome(String sparkVersion) {
    return fetch(sparkVersion, "spark");
  }

  /** The folder of the jars of "delta" or "iceberg", fetched on first use. */
  public static Path formatJars(String sparkVersion, String format) {
    return fetch(sparkVersion, format).resolve("jars");
  }

  /** bin/redzed, on the default Spark unless its environment is given REDZED_SPARK_VERSION. */
  public static ProcessBuilder redzed(Object... arguments) {
    return process(Prerequisites.root().resolve("bin/redzed"), Arrays.asList(arguments));
  }

  /** Spark's own SparkSubmit. The arguments are its options, {@link #jar()}, and the command. */
  public static ProcessBuilder sparkSubmit(String sparkVersion, Object... arguments) {
    return sparkSubmitWith(List.of(), sparkVersion, Arrays.asList(arguments));
  }

  /** The same, with more class path entries for the driver and the executors. */
  public static ProcessBuilder sparkSubmitWith(
      List<String> moreClassPath, String sparkVersion, Object... arguments) {
    List<String> executorOptions = Cli.words(QUICK_JVM, SMALL_JVM, sharing(sparkVersion));
    return sparkJvm(
        sparkVersion,
        moreClassPath,
        SUBMIT,
        List.of(
            "--conf", "spark.executor.extraClassPath=" + classPath(sparkVersion, moreClassPath)),
        List.of("--conf", "spark.executor.defaultJavaOptions=" + quoted(executorOptions)),
        Arrays.asList(arguments));
  }

  /**
   * A JVM on Spark's jars and then the given class path entries. The arguments are any options for
   * the JVM, the main class, and its own.
   */
  public static ProcessBuilder sparkJvm(
      String sparkVersion, List<String> moreClassPath, Object... arguments) {
    return plainSparkJvm(
        sparkVersion, moreClassPath, sharing(sparkVersion), Arrays.asList(arguments));
  }

  static ProcessBuilder plainSparkJvm(
      String sparkVersion, List<String> moreClassPath, Object... arguments) {
    Path home = sparkHome(sparkVersion);
    ProcessBuilder process =
        process(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            List.of(JavaModuleOptions.defaultModuleOptions().split(" ")),
            QUICK_JVM,
            SMALL_JVM,
            List.of("-Xmx1g", "-cp", classPath(sparkVersion, moreClassPath)),
            Arrays.asList(arguments));
    process.environment().put("SPARK_HOME", home.toString());
    process
        .environment()
        .put("SPARK_SCALA_VERSION", sparkVersion.startsWith("3") ? "2.12" : "2.13");
    return process;
  }

  /** Any program, with an environment in which bin/redzed uses this JVM and a fetched Spark. */
  public static ProcessBuilder process(Object... command) {
    ProcessBuilder process = new ProcessBuilder(Cli.words(command));
    process.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("REDZED_JAVA_OPTS", String.join(" ", QUICK_JVM));
    return process;
  }

  /** Runs a process to its end. */
  public static Outcome run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("redzed", ".out");
      Path err = Files.createTempFile("redzed", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
          throw new AssertionError(builder.command() + " hangs:\n" + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private static Path fetch(String sparkVersion, String what) {
    ProcessBuilder process = redzed("fetch", what);
    process.environment().put("REDZED_SPARK_VERSION", sparkVersion);
    return FETCHED.computeIfAbsent(
        List.of(sparkVersion, what), key -> Path.of(run(process).succeeded().out().strip()));
  }

  private static String classPath(String sparkVersion, List<String> more) {
    List<String> entries = new ArrayList<>(List.of(sparkHome(sparkVersion) + "/jars/*"));
    entries.addAll(more);
    return String.join(File.pathSeparator, entries);
  }

  // The other versions start too seldom to earn an archive back.
  private static List<String> sharing(String sparkVersion) {
    return sparkVersion.equals(SPARK_4) ? ClassArchive.options() : List.of();
  }

  private static String quoted(List<String> options) {
    return '"' + String.join("\" \"", options) + '"';
  }
}
