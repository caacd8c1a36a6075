package org.redzed.spark.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.core.Options;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.rows.Status;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.space.PointCloud;

class LocalReportTest {
  @TempDir Path folder;

  private final LocalReport report = new LocalReport("t", Settings.of(Options.builder().build()));

  @Test
  void anyTextSurvives() throws IOException {
    String id = "</script><!-- scripts --> \" \\ \n \u2028 é \uD83D\uDE00 $1";
    add(id, List.of(), null);
    assertThat(write().entries().at("/0/id").asText()).isEqualTo(id);
  }

  @Test
  void aHugeDiagramKeepsItsLongestBarsAndItsWholeSummaries() throws IOException {
    int count = Entry.MAX_BARS_PER_DIMENSION + 1000;
    add("huge", IntStream.rangeClosed(1, count).mapToObj(i -> new Bar(0, 0, i)).toList(), null);
    JsonNode components = write().entries().at("/0/dimensions/0");

    assertThat(components.get("bars")).hasSize(Entry.MAX_BARS_PER_DIMENSION);
    assertThat(components.at("/bars/0/1").asInt()).isEqualTo(count);
    assertThat(components.at("/betti/0/1").asInt()).isEqualTo(count);
    assertThat(components.get("total").asInt()).isEqualTo(count * (count + 1) / 2);
  }

  @Test
  void loopsLieOnThePlaneThatTheCloudFillsUnderItsOwnVertexNumbers() throws IOException {
    // A 3-4-5 triangle, tilted out of the plane of the first two axes.
    PointCloud cloud = PointCloud.of(new double[][] {{7, 1, 1}, {7, 4, 1}, {9.4, 1, 4.2}});
    List<Term> cycle =
        List.of(
            new Term(List.of(10, 20), 1),
            new Term(List.of(20, 30), 1),
            new Term(List.of(10, 30), 1));
    Bar loop = new Bar(1, 1, 2, false, null, null, cycle, null);
    add("triangle", List.of(loop), new LocalReport.Points(cloud, new int[] {10, 20, 30}));
    JsonNode loops = write().entries().at("/0/loops");

    assertThat(loops.at("/cycles/0/edges")).hasToString("[[10,20],[20,30],[10,30]]");
    assertThat(loops.at("/points/2/2").asInt()).isEqualTo(30);
    double across = loops.at("/points/1/0").asDouble() - loops.at("/points/2/0").asDouble();
    double up = loops.at("/points/1/1").asDouble() - loops.at("/points/2/1").asDouble();
    assertThat(Math.hypot(across, up)).isCloseTo(5, within(1e-5));
  }

  @Test
  void histogramsAreExactHoweverTheDiagramsAreSplit() throws IOException {
    double[] lifetimes = new Random(1).doubles(500).map(x -> Math.pow(10, 6 * x - 4)).toArray();
    Overview[] parts = {new Overview(), new Overview(), new Overview()};
    Overview whole = new Overview();
    for (double lifetime : lifetimes) {
      List<Bar> bars = List.of(new Bar(1, 0, lifetime), new Bar(1, 0, lifetime / 2));
      add("d", bars, null);
      whole.add("ok", bars);
      parts[lifetime < 1 ? 0 : lifetime < 30 ? 2 : 1].add("ok", bars);
    }
    assertThat(parts[0].merge(parts[1]).merge(parts[2]).toJson())
        .hasToString(whole.toJson().toString());

    JsonNode loops = write().run().at("/dimensions/0");
    int[] expected = new int[64];
    for (double lifetime : lifetimes) {
      expected[(int) (lifetime / 2)]++;
    }
    assertThat(loops.get("binWidth").asDouble()).isEqualTo(2);
    assertThat(loops.get("bins"))
        .extracting(JsonNode::asInt)
        .isEqualTo(IntStream.of(expected).boxed().toList());
  }

  private void add(String id, List<Bar> bars, LocalReport.Points points) {
    report.add(
        new DiagramHeader(id, 0, 0, 3, 0L, 2L, List.of(), ""),
        Kind.POINTS,
        new Outcome(Status.OK, null, bars, null, 0),
        () -> points,
        () -> null);
  }

  private PageData write() throws IOException {
    Path page = folder.resolve("new folder/page.html");
    report.write(page);
    return PageData.read(page);
  }
}
