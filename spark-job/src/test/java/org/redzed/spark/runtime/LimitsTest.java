package org.redzed.spark.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.redzed.core.Options;

class LimitsTest {
  @Test
  void anExecutorOnYarnOrKubernetesHasOneCoreUnlessItIsGivenMore() {
    assertThat(share(on("yarn"))).isEqualTo(share(on("local[1]")));
    assertThat(share(on("k8s://cluster"))).isEqualTo(share(on("local[1]")));
    assertThat(share(on("yarn").set("spark.executor.cores", "4"))).isEqualTo(share(on("local[4]")));
    assertThat(share(on("spark://master"))).isEqualTo(share(on("local[*]")));
  }

  @Test
  void aFractionOfACoreForEachTaskMakesMoreShares() {
    assertThat(share(on("local[2]").set("spark.task.cpus", "0.5")))
        .isEqualTo(share(on("local[4]")));
    assertThat(share(on("local[3]").set("spark.task.cpus", "2"))).isEqualTo(share(on("local[1]")));
  }

  private static SparkConf on(String master) {
    return new SparkConf(false).setMaster(master);
  }

  private static long share(SparkConf conf) {
    return Limits.of(conf, Options.builder().build()).taskShare();
  }
}
