package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.core.Budget;
import org.redzed.dataset.CheckedDataset;
import org.redzed.io.FileSchema;
import org.redzed.rows.Status;
import org.redzed.settings.SettingsException;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;
import org.redzed.value.ValueType;

class FileReadersTest {
  @Test
  void readingFindsColumnsAndTypes() throws IOException {
    FileSchema schema =
        schemaOf(
            "id,code,w,day,t,x,y\n1,007,1,2020-01-01,1,5,6\n2,8,2.5,2020-01-02,2,5,6\n",
            "--id id,code --keep w,day --order t");
    assertThat(schema.columnsUsed()).containsExactly("x", "y");
    assertThat(schema.orderType()).isEqualTo(ValueType.LONG);
    assertThat(schema.labelTypes())
        .containsExactly(ValueType.LONG, ValueType.STRING, ValueType.DOUBLE, ValueType.DATE);
  }

  @Test
  void schemasMergeToTypesThatHoldAll() throws IOException {
    String options = "--id id --order t";
    FileSchema merged =
        schemaOf("", options)
            .merge(schemaOf("id,t,x\n1,1,5\n", options))
            .merge(schemaOf("id,t,x\na,1.5,5\n", options));
    assertThat(merged.orderType()).isEqualTo(ValueType.DOUBLE);
    assertThat(merged.labelTypes()).containsExactly(ValueType.STRING);
    assertThat(merged.columnsUsed()).containsExactly("x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--id nope",
        "--columns x,nope",
        "--order nope",
        "--keep nope",
        "--columns name",
        "--kind series"
      })
  void aMisfitListsTheColumns(String options) {
    String text = "name,x,y\na,1,2\n";
    assertThatThrownBy(() -> probe(text, options))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("name, x, y");
    assertThat(Read.text(text, options).refusal()).startsWith("a.csv: ").contains("name, x, y");
  }

  @Test
  void aTruncatedFileFailsEveryGroupInIt() {
    String rows =
        IntStream.range(0, 60_000)
            .mapToObj(i -> i % 2 + "," + i + "\n")
            .collect(Collectors.joining());
    byte[] whole = Samples.gzip("id,x\n" + rows);
    Read read = Read.file("a.csv.gz", Arrays.copyOf(whole, whole.length - 100), "--id id");
    assertThat(read.ids()).containsExactly("0", "1");
    assertThat(read.part(0).refusal()).contains("cut short");
    assertThat(read.part(1).refusal()).contains("cut short");
  }

  @Test
  void aFileThatNamesNoGroupSaysThatAnyMayLackRows() {
    assertThat(Read.text("other,x\na,1\n", "--id id").refusal())
        .contains("was computed without them");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--id a", "--order a", "--split-on-blank", "--keep a", "--columns a"})
  void refusesOptionsThatAFormatHasNoUseFor(String option) {
    assertThat(Read.file("p.pdb", Samples.PDB, option).refusal())
        .contains(option.replace(" a", "") + " does not apply to a PDB file");
  }

  @Test
  void aFailureToReadIsNotBadData() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("connection reset");
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        };
    assertThatThrownBy(
            () ->
                FileReaders.read(
                    "a", broken, 9, TestSettings.of(""), Budget.unlimited(), fragment -> {}))
        .hasMessage("connection reset");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 ", "1\n"})
  void aFileOverTheMemoryLimitIsTooLarge(String unit) throws IOException {
    byte[] bytes = unit.repeat(1 << 19).getBytes(UTF_8);
    List<CheckedDataset> datasets = new ArrayList<>();
    FileReaders.readDatasets(
        "a",
        new ByteArrayInputStream(bytes),
        bytes.length,
        TestSettings.of(""),
        1 << 20,
        () -> false,
        datasets::add);
    assertThat(datasets).extracting(CheckedDataset::status).containsExactly(Status.TOO_LARGE);
    assertThat(datasets.get(0).message()).contains("--memory-limit");
  }

  private static FileSchema schemaOf(String text, String options) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return FileReaders.read(
        "a.csv",
        new ByteArrayInputStream(bytes),
        bytes.length,
        TestSettings.of(options),
        Budget.unlimited(),
        fragment -> {});
  }

  private static FileSchema probe(String text, String options) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return FileReaders.probe(
        "a.csv", new ByteArrayInputStream(bytes), bytes.length, TestSettings.of(options));
  }
}
