package org.redzed.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClutterNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.csv.tmp",
        "a.csv.old",
        "a.csv.save",
        "a.csv.save.1",
        "a.csv.part",
        "a.npy.bak2",
        "LICENSE-MIT",
        "LICENSE-APACHE-2.0.txt",
        "COPYING.LESSER",
        "MIT-LICENSE",
        "UNLICENSE"
      })
  void backupsAndLicencesAreClutter(String name) {
    assertThat(Clutter.isOne(name)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "old.csv",
        "a.old.csv",
        "part-00000",
        "oven.temp",
        "run_0.25.part",
        "license-plates.txt",
        "license-mit.csv"
      })
  void dataWithLikeNamesIsNot(String name) {
    assertThat(Clutter.isOne(name)).isFalse();
  }
}
