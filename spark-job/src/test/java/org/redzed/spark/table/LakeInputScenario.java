package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.table.lake.LakeTable;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;

/** The checks of {@link LakeScenario} on a user's table as input. Its files keep deleted rows. */
record LakeInputScenario(SparkSession spark, TableFormat format, Path folder) {
  void check() {
    String namespace = CatalogScenario.name(format, "points");
    String table = namespace + ".clouds";
    Path lake = folder.resolve("lake");
    spark.sql("CREATE NAMESPACE " + namespace);
    spark.sql(
        """
        CREATE TABLE %s USING %s LOCATION '%s/clouds'
        AS SELECT /*+ COALESCE(1) */ id %% 2 AS id, double(id) AS x FROM range(8)"""
            .formatted(table, format, lake));
    spark.sql("DELETE FROM %s WHERE x = 7".formatted(table));

    String files = format == TableFormat.DELTA ? "/clouds/*.parquet" : "/clouds/data/*.parquet";
    for (String input : List.of(lake.toString(), lake + files)) {
      Outcome refused = run("--input", input);
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("lake/clouds is a table");
    }

    List<String> byName = List.of("--input", table, "--format", "table");
    run(byName).succeeded();
    assertThat(stored()).containsExactly("0=4", "1=3");
    run(byName, "--summary", folder.resolve("summary.json")).succeeded();
    assertThat(folder.resolve("summary.json")).content().containsPattern("\"files_read\" ?: ?0");

    spark.sql("DELETE FROM %s WHERE x = 0".formatted(table));
    run(byName).succeeded();
    assertThat(stored()).containsExactly("0=3", "1=3");

    // By path, Iceberg finds only a table that has no catalog but its folder.
    Path copy = folder.resolve("copy/clouds");
    LakeTable.inFolder(spark, format, new org.apache.hadoop.fs.Path(copy.toUri()), null)
        .replace(spark.table(table).where("x < 5"), List.of(), Map.of());
    run("--input", copy, "--format", "spark:" + format).succeeded();
    assertThat(stored()).containsExactly("0=2", "1=2");
  }

  private Outcome run(Object... input) {
    return Cli.run("run", List.of(input), "--id", "id", "--output", folder.resolve("clouds"));
  }

  private List<String> stored() {
    String query = "SELECT dataset_id || '=' || point_count FROM diagrams ORDER BY 1";
    Outcome rows = Cli.run("sql", folder.resolve("clouds"), query, "--print", "csv");
    return rows.succeeded().out().lines().skip(1).toList();
  }
}
