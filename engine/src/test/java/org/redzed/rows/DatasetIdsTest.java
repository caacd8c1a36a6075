package org.redzed.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetIdsTest {
  @Test
  void differentValuesNeverShareAnId() {
    List<@Nullable String> values =
        Arrays.asList(null, "", "a", "a/", "/a", "%2F", "/", "null", "%null", "%%null");
    assertThat(values.stream().map(value -> DatasetIds.join(Arrays.asList(value))))
        .doesNotHaveDuplicates();
    assertThat(
            values.stream()
                .flatMap(a -> values.stream().map(b -> DatasetIds.join(Arrays.asList(a, b)))))
        .doesNotHaveDuplicates();
    assertThat(DatasetIds.join(List.of("north", "7"))).isEqualTo("north/7");
    assertThat(DatasetIds.join(List.of("a/b"))).isEqualTo("a/b");
  }

  @ParameterizedTest
  @CsvSource({
    "/d/a.csv, /d/",
    "/d/day1/, /d/day1/",
    "/d/day1/ /d/day10/a.csv, /d/",
    "/d/day*/x/a.csv, /d/",
    "s3a://bucket/d/*.csv s3a://bucket/d/e/, s3a://bucket/d/"
  })
  void theRootIsTheDeepestCommonFolder(String inputs, String root) {
    assertThat(DatasetIds.root(List.of(inputs.split(" ", -1)))).isEqualTo(root);
  }
}
