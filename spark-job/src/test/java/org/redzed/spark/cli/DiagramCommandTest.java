package org.redzed.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;

class DiagramCommandTest {
  private static final String HEADER = "dataset_id,window_index,sample_index,dimension,birth,death";
  private static final String SQUARE = "0,0\n3,0\n3,3\n0,3\n";

  @TempDir Path folder;

  @Test
  void namesFilesByTheirPathBelowTheRoot() throws IOException {
    for (String name :
        List.of("day1/a.csv", "day1/_b.csv", "day2/a.csv", "day2/.a.csv.crc", "day2/_SUCCESS")) {
      write(name, "1\n");
    }
    assertThat(ids(folder)).containsExactly("day1/_b.csv", "day1/a.csv", "day2/a.csv");
    assertThat(ids(folder + "/day*/a.csv", folder.resolve("day1/a.csv")))
        .containsExactly("day1/a.csv", "day2/a.csv");
    assertThat(ids(folder.resolve("day2"))).containsExactly("a.csv");
    assertThat(ids(folder.resolve("day2"), "--id-root", folder)).containsExactly("day2/a.csv");
  }

  @Test
  void linksThatFormARingAreFollowedOnce() throws IOException {
    Path first = write("first/a.csv", "1\n").getParent();
    Path second = write("second/b.csv", "1\n").getParent();
    Files.createSymbolicLink(first.resolve("next"), second);
    Files.createSymbolicLink(second.resolve("next"), first);
    Files.createSymbolicLink(second.resolve("up"), folder);

    assertThat(ids(first)).containsExactly("a.csv", "next/b.csv");
  }

  @Test
  void aGroupMaySpanFiles() throws IOException {
    write("1.csv", "id,x\na,0\nb,0\n");
    write("2.csv", "x;id\n2,5;a\n");
    Outcome outcome = Cli.run("diagram", folder, "--id", "id", "--print", "csv").succeeded();
    assertThat(outcome.out().lines())
        .containsExactly(HEADER, "a,0,0,0,0.0,2.5", "a,0,0,0,0.0,Infinity", "b,0,0,0,0.0,Infinity");
    assertThat(outcome.err()).contains("columns used: x");
  }

  @Test
  void aBadFileFailsAloneAndSetsTheStatus() throws IOException {
    write("bad.csv", "z\n1\n");
    write("good.csv", "x\n1\n");
    Outcome outcome = Cli.run("diagram", folder, "--columns", "x");
    assertThat(outcome.status()).isEqualTo(ExitStatus.TOO_MANY_FAILURES);
    assertThat(outcome.out()).contains("good.csv");
    assertThat(outcome.err()).contains("bad.csv: --columns names 'x'", "1 of 2 diagrams failed");
    Cli.run("diagram", folder, "--columns", "x", "--max-failures", "50%").succeeded();
  }

  @Test
  void mistakesAreSaidBeforeAnyWork() throws IOException {
    Path file = write("a.csv", "x,y\n1,2\n");
    Map<List<Object>, String> mistakes =
        Map.of(
            List.of(file, "--id", "nope"), "Its columns are: x, y",
            List.of(file, "--vertex-births"), "--kind distance",
            List.of(file, "--id-root", folder.resolve("other")), "--id-root",
            List.of(file, "--plot", file), "one of the inputs",
            List.of(file, "--plot", folder), "it is a folder",
            List.of(file, "--plot", file.resolve("new/page.html")), "a.csv is not a folder",
            List.of(folder.resolve("*.txt")), "no such file",
            List.of("sales.points", "--format", "table"), "redzed run");
    mistakes.forEach(
        (arguments, message) -> {
          Outcome outcome = Cli.run("diagram", arguments);
          assertThat(outcome.status()).as("%s", arguments).isEqualTo(ExitStatus.USAGE);
          assertThat(outcome.err()).contains(message);
          assertThat(outcome.out()).isEmpty();
        });
  }

  @Test
  void stopsComputingOnceItsOutputIsClosed() throws IOException {
    write("a.csv", SQUARE);
    write("b.csv", "x\n1\nnot read\n");
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    Main.execute(
        List.of("diagram", folder.toString(), "--print=csv"),
        new PrintWriter(closed),
        new PrintWriter(err));
    assertThat(err.toString()).contains("cut short").doesNotContain("b.csv");
    assertThat(Cli.run("diagram", folder).err()).contains("b.csv");
  }

  @Test
  void printsAndPlotsCycles() throws IOException {
    Path page = folder.resolve("page.html");
    Outcome outcome =
        Cli.run(
                "diagram",
                write("a.csv", SQUARE + "0,0\n"),
                "--sample",
                4,
                "--cycles",
                "--print",
                "json",
                "--plot",
                page)
            .succeeded();
    JsonNode loop = new ObjectMapper().readTree(outcome.out()).get(4);
    assertThat(loop.get("dimension").asInt()).isEqualTo(1);
    assertThat(loop.get("cover_radius").asDouble()).isZero();
    assertThat(loop.get("cycle").findValues("vertices"))
        .map(JsonNode::toString)
        .containsExactlyInAnyOrder("[0,1]", "[1,2]", "[2,3]", "[0,3]");
    assertThat(page).content(UTF_8).contains("\"loops\":");
  }

  @Test
  void printsVerticesByTheirNames() throws IOException {
    Path file = write("a.csv", "from,to,d\nOslo,\"Rome, IT\",5\n");
    List<Object> command = List.of("diagram", file, "--kind", "sparse", "--simplices");
    JsonNode bar = new ObjectMapper().readTree(Cli.run(command, "--print", "json").out()).get(0);
    assertThat(bar.get("death_simplex")).hasToString("[\"Oslo\",\"Rome, IT\"]");
    assertThat(Cli.run(command).out()).contains("Oslo", "Rome, IT");
    assertThat(Cli.run(command, "--print", "csv").out()).contains("Oslo", "Rome, IT");
  }

  private static List<String> ids(Object... arguments) {
    Outcome outcome = Cli.run("diagram", List.of(arguments), "--print", "csv").succeeded();
    return outcome.out().lines().skip(1).map(line -> line.substring(0, line.indexOf(','))).toList();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
