package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

/**
 * bin/redzed in a scratch clone, with stand-ins for Maven and spark-submit that log their calls.
 */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class LauncherIT {
  private static final String MAVEN =
      """
      [[ $2 == --version ]] && echo "Apache Maven ${FAKE_VERSION:-3.9.0}" && exit
      echo call >>"$FAKE_LOG"; echo "build output"; sleep 1
      for word; do
        case $word in
          -Djars.directory=*) mkdir -p "${word#*=}" && touch "${word#*=}/some-1.jar" ;;
          package) mkdir -p "${FAKE_TARGET%/*}" && cp "$FAKE_JAR" "$FAKE_TARGET" ;;
        esac
      done
      [[ $FAKE_STATUS != kill ]] || kill -KILL $PPID
      exit "${FAKE_STATUS:-0}"
      """;

  // Real for the launcher's brief JVMs. It only pretends to run Spark, and to archive classes.
  private static final String JAVA =
      """
      [[ $1 == -Xlog:* || $1 == -Xshare:dump ]] || exec "%s/bin/java" "$@"
      for word; do
        echo "$word"
        case $word in
          -XX:DumpLoadedClassList=*) echo org/apache/parquet/hadoop/ParquetFileWriter >"${word#*=}" ;;
          -XX:SharedArchiveFile=*.partial) echo classes >"${word#*=}" ;;
        esac
      done
      """;

  @TempDir Path folder;
  private Path clone;
  private Path jar;
  private Path tools;

  @BeforeEach
  void layOutAClone() throws IOException {
    clone = Files.createDirectories(folder.toRealPath().resolve("my clone"));
    jar = clone.resolve("spark-job/target/redzed-spark.jar");
    Launcher.run(Launcher.process("cp", "-R", Prerequisites.root().resolve("bin"), clone))
        .succeeded();
    for (String module : List.of("engine", "formats", "spark-job")) {
      Files.createDirectories(clone.resolve(module + "/src/main"));
      Files.createFile(clone.resolve(module + "/pom.xml"));
    }
    Files.createFile(clone.resolve("pom.xml"));
    Files.createFile(folder.resolve("log"));
    tools = Files.createDirectories(folder.resolve("tools"));
    for (String tool :
        "bash dirname readlink mkdir rm mv cp touch sleep grep find paste".split(" ")) {
      provide(tool);
    }
    script(tools.resolve("mvn"), MAVEN);
  }

  @Test
  void buildsOnlyWhenTheJarIsMissingStaleOrUnfinished() throws IOException {
    Outcome first = Launcher.run(redzed("--version")).succeeded();
    assertThat(first.out()).startsWith("redzed ").doesNotContain("build output");
    assertThat(first.err()).contains("build output");
    Launcher.run(redzed("--version")).succeeded();
    assertThat(mavenCalls()).isEqualTo(1);

    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    Launcher.run(redzed("--version")).succeeded();
    Files.writeString(jar, "not shaded");
    Launcher.run(redzed("--version")).succeeded();
    assertThat(mavenCalls()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flock", "perl"})
  void twoFirstRunsAtOnceBuildAndFetchOnce(String locker) throws IOException {
    provide(locker);
    for (String command : List.of("--version", "fetch")) {
      CompletableFuture<Outcome> other =
          CompletableFuture.supplyAsync(() -> Launcher.run(redzed(command)));
      assertThat(Launcher.run(redzed(command)).succeeded().out())
          .isEqualTo(other.join().succeeded().out());
    }
    assertThat(mavenCalls()).isEqualTo(2);
  }

  @Test
  void aFailedOrKilledFetchDoesNotSpoilTheNext() throws IOException {
    provide("flock");
    assertRefused(with(redzed("fetch"), "FAKE_STATUS", "1"), "Maven failed to fetch");
    assertThat(Launcher.run(with(redzed("fetch"), "FAKE_STATUS", "kill")).status()).isEqualTo(137);

    Path home = Path.of(Launcher.run(redzed("fetch")).succeeded().out().strip());
    assertThat(home.resolve("jars/some-1.jar")).exists();
    assertThat(mavenCalls()).isEqualTo(3);
  }

  @Test
  void followsAChainOfLinks() throws IOException {
    Files.createSymbolicLink(tools.resolve("relative"), Path.of("../my clone/bin/redzed"));
    Path link = Files.createSymbolicLink(folder.resolve("a link"), tools.resolve("relative"));
    assertThat(Launcher.run(redzed().command(link.toString(), "--version")).succeeded().out())
        .startsWith("redzed ");
  }

  @Test
  void namesAMissingOrOldTool() throws IOException {
    script(folder.resolve("old/bin/java"), "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
    assertRefused(
        with(redzed("--help"), "JAVA_HOME", folder + "/old"), "is Java 11.0.2; install JDK 17");
    assertRefused(with(redzed("--help"), "JAVA_HOME", folder + "/none"), "has no bin/java");
    script(folder.resolve("new/bin/java"), "echo 'openjdk version \"25\"' >&2");
    ProcessBuilder onNewJava = with(redzed("fetch"), "JAVA_HOME", folder + "/new");
    assertThat(Launcher.run(onNewJava).succeeded().out()).contains("spark-4.3.0");
    assertRefused(with(onNewJava, "REDZED_SPARK_VERSION", "4.1.4"), "does not run on Java 25");
    assertRefused(with(redzed("--help"), "JAVA_HOME", ""), "Java is missing");
    assertRefused(with(redzed("--help"), "FAKE_VERSION", "3.5.4"), "Maven 3.5.4 is too old");
    assertRefused(with(redzed("fetch"), "SPARK_HOME", folder.toString()), "holds no Spark");
    Files.delete(tools.resolve("mvn"));
    assertRefused(redzed("--help"), "Maven is needed to build");
  }

  @Test
  void anInstalledSparkGetsItsOptionsAndTheFormatsJars() throws IOException {
    Path home = folder.resolve("my spark");
    script(home.resolve("bin/spark-submit"), "printf '%s\\n' \"$@\"; exit 3");
    Files.createFile(
        Files.createDirectory(home.resolve("jars")).resolve("spark-core_2.12-3.5.1.jar"));
    List<String> arguments =
        List.of(
            "run",
            "--input",
            "a $b *",
            "--output=c",
            "--table-format=delta",
            "--master",
            "local[3]",
            "--driver-memory",
            "3g");

    Outcome outcome = Launcher.run(with(redzed(arguments), "SPARK_HOME", home.toString()));
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.out().lines())
        .startsWith("--jars", folder + "/my cache/delta-for-spark-3.5.1-scala-2.12/jars/some-1.jar")
        .containsSequence(
            "--master", "local[3]", "--conf", "spark.driver.memory=3072m", jar.toString())
        .endsWith(arguments.toArray(String[]::new));
  }

  @Test
  void theUsersJarsStayAndTheirSecretsAreNoArguments() throws Exception {
    provide("mktemp");
    provide("cat");
    Path home = folder.resolve("my spark");
    script(home.resolve("bin/spark-submit"), "printf '%s\\n' \"$@\"; cat \"$4\" >&2");
    Files.createFile(
        Files.createDirectory(home.resolve("jars")).resolve("spark-core_2.12-3.5.1.jar"));
    Files.writeString(
        Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"),
        "spark.jars mine.jar");
    Path options = Files.writeString(folder.resolve("job.conf"), "conf = spark.key=hush");
    ProcessBuilder run =
        redzed("run", "--input=a", "--output=b", "--table-format=delta", "--config", options);

    Outcome outcome = Launcher.run(with(run, "SPARK_HOME", home.toString())).succeeded();

    List<String> words = outcome.out().lines().toList();
    assertThat(words.get(1)).startsWith("mine.jar,").endsWith("/jars/some-1.jar");
    assertThat(outcome.out()).doesNotContain("hush");
    assertThat(outcome.err()).contains("spark.key=hush");
    while (Files.exists(Path.of(words.get(3)))) {
      Thread.sleep(100);
    }
  }

  @Test
  void aClassArchiveIsMadeAfterTheFirstRunAndUsedByTheNext() throws Exception {
    script(folder.resolve("jdk/bin/java"), JAVA.formatted(System.getProperty("java.home")));
    provide("cksum");
    provide("nice");
    Launcher.run(redzed("--version")).succeeded();
    ProcessBuilder run = redzed("run", "--input=a", "--output=b");
    with(run, "SPARK_HOME", Launcher.sparkHome(Launcher.SPARK_4).toString());
    with(run, "JAVA_HOME", folder + "/jdk").environment().remove("REDZED_CLASS_ARCHIVE");

    assertThat(Launcher.run(run).succeeded().out()).contains("-XX:DumpLoadedClassList=");
    File[] lists;
    do {
      Thread.sleep(100);
      lists =
          folder
              .resolve("my cache/classes")
              .toFile()
              .listFiles((in, name) -> name.endsWith(".list"));
    } while (lists.length > 0);
    assertThat(Launcher.run(run).succeeded().out()).contains("-XX:SharedArchiveFile=");
  }

  private ProcessBuilder redzed(Object... arguments) {
    ProcessBuilder process = Launcher.process(clone.resolve("bin/redzed"), List.of(arguments));
    process
        .environment()
        .putAll(
            Map.of(
                "PATH", tools.toString(),
                "REDZED_CACHE", folder.resolve("my cache").toString(),
                "REDZED_CLASS_ARCHIVE", "off",
                "FAKE_LOG", folder.resolve("log").toString(),
                "FAKE_JAR", Launcher.jar().toString(),
                "FAKE_TARGET", jar.toString()));
    return process.directory(folder.toFile());
  }

  private static ProcessBuilder with(ProcessBuilder process, String variable, String value) {
    process.environment().put(variable, value);
    return process;
  }

  private static void assertRefused(ProcessBuilder process, String message) {
    Outcome outcome = Launcher.run(process);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(1);
  }

  private int mavenCalls() throws IOException {
    return Files.readAllLines(folder.resolve("log")).size();
  }

  private void provide(String tool) throws IOException {
    script(tools.resolve(tool), "exec " + Prerequisites.tool(tool) + " \"$@\"");
  }

  private static void script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!" + Prerequisites.tool("bash") + "\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
