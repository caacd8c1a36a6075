package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Duck;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

/** A job in cluster mode on a real YARN on loopback, from the Spark that comes with PySpark. */
class YarnIT {
  private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  @TempDir Path folder;

  @Test
  void storesItsDiagramsAndPutsItsStatusInTheDiagnostics() throws Exception {
    Path python = Prerequisites.python("pyspark");
    Path home =
        Path.of(
            Launcher.run(
                    Launcher.process(python, "-c", "import pyspark; print(pyspark.__path__[0])"))
                .succeeded()
                .out()
                .strip());
    SeriesInput input = new SeriesInput(folder.resolve("input"));
    input.write("sound", 1, 3);
    Files.writeString(input.folder().resolve("broken.txt"), "1\n2\nthree\n");
    Path out = folder.resolve("out");

    Outcome outcome;
    try (MiniYARNCluster yarn = new MiniYARNCluster("redzed", 1, 1, 1)) {
      yarn.init(loopbackSettings());
      yarn.start();
      outcome = Launcher.run(submit(home, yarn.getConfig(), input.run(out)));
    }

    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err())
        .containsPattern("diagnostics: .*redzed: 1 of 4 diagrams failed.*\\(exit status 3\\)")
        .doesNotContain("diagnostics: Shutdown hook");
    assertThat(Duck.query(out, "SELECT status, count(*) FROM diagrams GROUP BY 1 ORDER BY 1"))
        .containsExactly("invalid 1", "ok 3");
  }

  private static Configuration loopbackSettings() {
    Configuration settings = new YarnConfiguration();
    for (String service : List.of("resourcemanager", "nodemanager")) {
      settings.set("yarn." + service + ".hostname", "127.0.0.1");
      settings.set("yarn." + service + ".bind-host", "127.0.0.1");
    }
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);
    settings.setBoolean(YarnConfiguration.NM_DISK_HEALTH_CHECK_ENABLE, false);
    settings.setBoolean(YarnConfiguration.NM_VMEM_CHECK_ENABLED, false);
    settings.setBoolean(YarnConfiguration.NM_PMEM_CHECK_ENABLED, false);
    return settings;
  }

  private ProcessBuilder submit(Path home, Configuration yarn, List<Object> command)
      throws IOException {
    Path hadoop = Files.createDirectory(folder.resolve("hadoop"));
    Configuration client = new Configuration(false);
    for (String key :
        List.of(
            YarnConfiguration.RM_ADDRESS,
            YarnConfiguration.RM_SCHEDULER_ADDRESS,
            YarnConfiguration.RM_WEBAPP_ADDRESS)) {
      client.set(key, yarn.get(key));
    }
    try (OutputStream file = Files.newOutputStream(hadoop.resolve("yarn-site.xml"))) {
      client.writeXml(file);
    }
    List<String> settings =
        new ArrayList<>(
            List.of(
                "spark.yarn.jars local:" + home + "/jars/*",
                "spark.yarn.stagingDir " + folder.resolve("staging").toUri(),
                "spark.yarn.maxAppAttempts 1",
                "spark.executor.instances 1",
                "spark.ui.enabled false",
                "spark.driver.host 127.0.0.1",
                "spark.driver.bindAddress 127.0.0.1",
                "spark.driver.extraJavaOptions " + QUICK_JVM,
                "spark.executor.extraJavaOptions " + QUICK_JVM));
    for (String process : List.of("spark.yarn.appMasterEnv.", "spark.executorEnv.")) {
      settings.add(process + "SPARK_LOCAL_IP 127.0.0.1");
      settings.add(process + "JAVA_HOME " + System.getProperty("java.home"));
    }
    ProcessBuilder submit =
        Launcher.process(
            home.resolve("bin/spark-submit"),
            List.of("--master", "yarn", "--deploy-mode", "cluster"),
            List.of("--properties-file", Files.write(folder.resolve("spark.conf"), settings)),
            Launcher.jar(),
            command);
    submit.environment().put("SPARK_HOME", home.toString());
    submit.environment().put("HADOOP_CONF_DIR", hadoop.toString());
    submit.environment().put("SPARK_SUBMIT_OPTS", QUICK_JVM);
    return submit;
  }
}
