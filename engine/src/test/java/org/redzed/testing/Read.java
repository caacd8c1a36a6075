package org.redzed.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Gatherer;
import org.redzed.dataset.Outcome;
import org.redzed.dataset.SampledSpace;
import org.redzed.io.format.FileReaders;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * A file's datasets, for tests to look into.
 *
 * @param settings those it was read with
 * @param datasets in the order of their first rows
 */
public record Read(Settings settings, List<CheckedDataset> datasets) {
  private static final long MEMORY_LIMIT = 256 << 20;

  /** Reads text under the name {@code a.csv}. */
  public static Read text(String text, String options) {
    return file("a.csv", text.getBytes(UTF_8), options);
  }

  public static Read file(String name, String text, String options) {
    return file(name, text.getBytes(UTF_8), options);
  }

  public static Read file(String name, byte[] bytes, String options) {
    Settings settings = TestSettings.of(options);
    Map<String, Gatherer> groups = new LinkedHashMap<>();
    try {
      FileReaders.read(
          name,
          new ByteArrayInputStream(bytes),
          bytes.length,
          settings,
          new Budget(MEMORY_LIMIT, Options.NO_TIME_LIMIT, () -> false),
          fragment ->
              groups
                  .computeIfAbsent(
                      fragment.datasetId(), id -> new Gatherer(id, settings, MEMORY_LIMIT))
                  .add(fragment));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Read(settings, groups.values().stream().map(Gatherer::finish).toList());
  }

  public List<String> ids() {
    return datasets.stream().map(CheckedDataset::id).toList();
  }

  /** The only dataset. */
  public CheckedDataset dataset() {
    assertThat(ids()).hasSize(1);
    return datasets.get(0);
  }

  /** One of several datasets on its own. */
  public Read part(int index) {
    return new Read(settings, List.of(datasets.get(index)));
  }

  /** The message of the only dataset, which must be invalid. */
  public String refusal() {
    assertThat(dataset().status())
        .as("status, with %s", dataset().message())
        .isEqualTo(Status.INVALID);
    return Objects.requireNonNull(dataset().message());
  }

  public Calculator calculator() {
    return new Calculator(settings, MEMORY_LIMIT, Options.NO_TIME_LIMIT, () -> false);
  }

  public Outcome outcome(int diagram) {
    return calculator().compute(dataset(), diagram);
  }

  public SampledSpace cut(int diagram) {
    assertThat(dataset().status()).as("status, with %s", dataset().message()).isEqualTo(Status.OK);
    return Objects.requireNonNull(calculator().cut(dataset(), diagram));
  }

  /** The first diagram's points; for a matrix, its rows; for an edge list, its ends and lengths. */
  public double[][] rows() {
    return rows(0);
  }

  public double[][] rows(int diagram) {
    Space space = cut(diagram).space();
    if (space instanceof PointCloud cloud) {
      return table(
          cloud.size(),
          i ->
              IntStream.range(0, cloud.dimension())
                  .mapToDouble(j -> cloud.coordinate(i, j))
                  .toArray());
    } else if (space instanceof DistanceMatrix matrix) {
      return table(
          matrix.size(),
          i -> IntStream.range(0, matrix.size()).mapToDouble(j -> matrix.distance(i, j)).toArray());
    }
    EdgeList edges = (EdgeList) space;
    return table(
        edges.edgeCount(),
        i ->
            new double[] {
              Math.min(edges.from(i), edges.to(i)),
              Math.max(edges.from(i), edges.to(i)),
              edges.length(i)
            });
  }

  private static double[][] table(int rows, IntFunction<double[]> row) {
    return IntStream.range(0, rows).mapToObj(row).toArray(double[][]::new);
  }
}
