package org.redzed.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.testing.Read;

class TableReaderTest {
  private static final double[][] POINTS = {{0.5, -1}, {1234.25, 2}, {3, 4.75}};
  private static final String CLEAN = "x,y\n0.5,-1\n1234.25,2\n3,4.75\n";

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.substring(4),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.substring(4).replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n  \n,\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", "  \t "),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', ' ').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace("-", "\u2212"),
        CLEAN.replace("3", "\uFF13"),
        CLEAN.replace("4.75", "0.475D+01"),
        CLEAN.replace("1234.25", "\"1,234.25\""),
        CLEAN + "\u001a",
        "\uFEFF" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';'),
        "# made by hand\n% on a Monday\n" + CLEAN + "// end\n",
        CLEAN + "#9,9\n",
        "Survey 7\n" + CLEAN,
        "Survey 7\n\n" + CLEAN.substring(4),
        "Survey 7\n\n" + CLEAN.substring(4).replace(',', ' '),
        "Survey,\n,\n" + CLEAN,
        "Site,north\nRows,3\n\n" + CLEAN,
        "x;y\n0,5;-1\n1.234,25;2\n3;4,75\n",
        "x;y\n0,5;-1\n1\u00a0234,25;2\n3;4,75\n",
        "\"x\",\"y\"\n\"0,5\",\"-1\"\n\"1234,25\",\"2\"\n\"3\",\"4,75\"\n",
        ",x,y\n0,0.5,-1\n1,1234.25,2\n2,3,4.75\n",
        ",0,1\n7,0.5,-1\n3,1234.25,2\n9,3,4.75\n",
        "Unnamed: 0,x,y\n0,0.5,-1\n1,1234.25,2\n2,3,4.75\n",
        "\"\",\"x\",\"y\"\n\"1\",0.5,-1\n\"2\",1234.25,2\n\"3\",3,4.75\n",
        "\"x\" \"y\"\n\"1\" 0.5 -1\n\"2\" 1234.25 2\n\"3\" 3 4.75\n",
        "   x  y\n0  0.5 -1\n1  1234.25 2\n2  3 4.75\n",
        "name\tx\ty\nSample 1\t0.5\t-1\nSample 2\t1234.25\t2\nSample 3\t3\t4.75\n",
        "a,0.5,-1\nb,1234.25,2\nc,3,4.75\n",
        "x,note,y\n0.5,\"a, \"\"b\"\"\nc\",-1\n1234.25,5' 3\",2\n3,,4.75\n",
        "x,y,note\n0.5,-1,\n1234.25,2,odd\n3,4.75,\n",
        "day,x,y\n2024-01-01 10:00,0.5,-1\n2024-01-02 10:00,1234.25,2\n2024-01-03 10:00,3,4.75\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAlike(String text) {
    Read read = Read.text(text, "");
    assertThat(read.rows()).isDeepEqualTo(POINTS);
    assertThat(read.dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16LE",
        "UTF-16BE",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void findsTheEncoding(String encoding) {
    byte[] bytes = CLEAN.replace("x", "H\u00f6he").getBytes(Charset.forName(encoding));
    assertThat(Read.file("a.csv", bytes, "").rows()).isDeepEqualTo(POINTS);
  }

  @Test
  void asksForTheEncodingOfALabel() {
    byte[] bytes = "id,x\nZ\u00fcrich,1\n".getBytes(ISO_8859_1);
    assertThat(Read.file("a.csv", bytes, "--id id").refusal()).contains("line 2", "--encoding");
    assertThat(Read.file("a.csv", bytes, "--id id --encoding latin1").ids())
        .containsExactly("Z\u00fcrich");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("x,y\n1,2\n3,\n", "line 3: the value in column 'y' is missing"),
        arguments("x,y\n,2\n3,4\n", "line 2: the value in column 'x' is missing"),
        arguments(",2\n3,4\n5,6\n", "line 1: the value in column '1' is missing"),
        arguments("x,y\n#N/A,2\n3,4\n", "line 2: the value in column 'x' is missing"),
        arguments("x,y\nNaN,NaN\n3,4\n", "line 2: the value in column 'x' is missing"),
        arguments("v\n1\n\"\"\n2\n", "line 3: the value in column 'v' is missing"),
        arguments("x,y\n1,2\n#DIV/0!,4\n", "line 3: in column 'x', '#DIV/0!' is not a number"),
        arguments("x,y\n1,abc\n3,4\n", "line 2: in column 'y', 'abc' is not a number"),
        arguments("day,v\n2020-01-01,about 5\n2020-01-02,4\n", "line 2: in column 'v', 'about 5'"),
        arguments("name,v\na,unknown\nb,4\n", "line 2: in column 'v', 'unknown'"),
        arguments("1,abc\n3,4\n5,6\n", "line 1: in column '2', 'abc' is not a number"),
        arguments("abc,1\n3,4\n5,6\n", "line 1: in column '1', 'abc' is not a number"),
        arguments("x,y\n1,2.5 kg\n3,4.5 kg\n", "line 2: in column 'y', '2.5 kg' is not a number"),
        arguments("x,y\n1,2\n3,inf\n", "line 3: the value in column 'y' is infinite"),
        arguments("1,2\n3,4,5\n6,7\n", "line 2: the row has 3 fields"),
        arguments("1\n3,4\n6,7\n", "line 2: the row has 2 fields"),
        arguments("x,y\n1,\"2\n3,4\n", "line 2: a quote is opened"),
        arguments("x,y\n", "empty"),
        arguments("one\ntwo\nthree\n", "found no numbers"),
        arguments("value\n1,5\n2,25\n", "--decimal , or --delimiter ,"),
        arguments("1,234\t2,500\n7\t8\n", "decimals or thousands"),
        arguments("x;y\n1.5;2\n2,5;3\n", "--decimal"),
        arguments("0,1\n.5,.1\n.2,.3\n.4,.6\n", "--header yes or --header no"),
        arguments("PK\3\4\0\0\0\0", "zip archive"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesTheFileAndTheFault(String text, String fault) {
    assertThat(Read.text(text, "").refusal()).startsWith("a.csv").contains(fault);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(Read.text("value\n1,5\n2,25\n", "--decimal ,").rows())
        .isDeepEqualTo(new double[][] {{1.5}, {2.25}});
    assertThat(Read.text("1,234\t2\n", "--decimal .").rows())
        .isDeepEqualTo(new double[][] {{1234, 2}});
    assertThat(Read.text("7,8\n1,2\n", "--header yes").rows())
        .isDeepEqualTo(new double[][] {{1, 2}});
    assertThat(Read.text("1:2\n", "--delimiter :").rows()).isDeepEqualTo(new double[][] {{1, 2}});
  }

  @Test
  void picksColumnsByNameByNumberAndFromACommentedHeader() {
    double[][] swapped = {{2, 1}};
    assertThat(Read.text("x,y,z\n1,2,3\n", "--columns Y,x").rows()).isDeepEqualTo(swapped);
    assertThat(Read.text("1,2,3\n", "--columns 2,1").rows()).isDeepEqualTo(swapped);
    assertThat(Read.text("# x y z\n1 2 3\n", "--columns y,x").rows()).isDeepEqualTo(swapped);
  }

  @Test
  void aColumnThatStartsEmptyStillCounts() {
    Read read = Read.text("x,y\n" + "1,\n".repeat(500) + "2,3\n", "--missing drop");
    assertThat(read.rows()).isDeepEqualTo(new double[][] {{2, 3}});
  }

  @Test
  void warnsOfWhatMayBeMisread() {
    assertThat(Read.text("0,1\n1,0\n", "").dataset().message()).contains("--kind distance");
    assertThat(Read.text("x,y\nm,kg\n1,2\n", "").dataset().message()).contains("was skipped");
    assertThat(Read.text("n,x\na,1\nTotal,1\n", "").dataset().message())
        .contains("line 3", "totals");
    assertThat(Read.text("n,x\na\u00a0b,1\n", "--id n").dataset().message())
        .contains("no-break space");
    assertThat(Read.text("n,x\n,1\n", "--id n").dataset().message()).contains("empty id");
    assertThat(Read.text("x,y,z\n1,2,\n", "").dataset().message()).contains("'z' is empty");
    assertThat(Read.text("id\n1\n", "").dataset().message())
        .contains("'id' was read as a coordinate");
    assertThat(Read.text("0,.5\n1,.2\n2,.7\n3,.1\n4,.9\n", "").dataset().message())
        .contains("'1' was read as a coordinate");
    assertThat(Read.text("t,x\nt9,1\nt10,2\n", "--order t").dataset().message())
        .contains("sorted as text");
    assertThat(Read.text("x,y,z\n1,,3\n", "").dataset().message()).contains("'y' is empty");
  }

  @Test
  void blankLinesPartDatasetsOnlyWhenAsked() {
    String text = "\n1 2\n3 4\n\n\n5 6\n\n";
    assertThat(Read.text(text, "").rows().length).isEqualTo(3);
    Read parts = Read.text(text, "--split-on-blank");
    assertThat(parts.ids()).containsExactly("a.csv#0", "a.csv#1");
    assertThat(parts.part(1).rows()).isDeepEqualTo(new double[][] {{5, 6}});
  }

  @Test
  void aBadGroupFailsAlone() {
    Read read = Read.text("id,x,y\n#1,1,2\nb,3,oops\n#1,5,6\nb,7,8\nc,9\n", "--id id");
    assertThat(read.ids()).containsExactly("#1", "b", "c");
    assertThat(read.part(0).rows()).isDeepEqualTo(new double[][] {{1, 2}, {5, 6}});
    assertThat(read.part(1).refusal()).startsWith("b in a.csv, line 3");
    assertThat(read.part(1).dataset().header(0).labels()).containsExactly("b");
    assertThat(read.part(2).refusal()).contains("line 6");
  }

  @Test
  void readsLinesAndGroupsFarLongerThanItsBuffers() {
    int rows = 300_000;
    StringBuilder text = new StringBuilder("id,x\r\n");
    for (int i = 0; i < rows; i++) {
      text.append(i % 2).append(',').append(i).append("\r\n");
    }
    double[][] odd = Read.text(text.toString(), "--id id").part(1).rows();
    assertThat(odd.length).isEqualTo(rows / 2);
    assertTrue(IntStream.range(0, odd.length).allMatch(i -> odd[i][0] == 2 * i + 1));
    assertThat(Read.text(("1.25 ".repeat(40_000) + "\n").repeat(2), "").dataset().dimension())
        .isEqualTo(40_000);
  }
}
