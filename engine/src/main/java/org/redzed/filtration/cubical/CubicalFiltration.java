package org.redzed.filtration.cubical;

import static org.redzed.settings.SettingsException.require;

import java.util.List;
import java.util.stream.IntStream;
import org.redzed.content.Coordinates;
import org.redzed.content.ImageRows;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Specimen;
import org.redzed.filtration.Workload;
import org.redzed.image.Image;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Geometry;
import org.redzed.settings.ImageSettings;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.value.Choices;

/** The sublevel or superlevel sets of an image, or of a series' own values. */
@Internal
public final class CubicalFiltration implements Filtration {
  private static final String ALL_AXES = "cell";
  // By the number of axes, for noise, which costs the most.
  private static final double[] SECONDS_PER_PIXEL = {20e-9, 50e-9, 300e-9};
  private static final long[] BYTES_PER_PIXEL = {16, 32, 40};
  private static final double SECONDS_PER_TRACED_PIXEL = 5e-6;
  private static final long BYTES_PER_TRACED_PIXEL = 1000;
  private static final long BYTES_PER_NAMED_BAR = 176;

  private final Settings settings;
  private final ImageSettings images;
  private final Options options;

  public CubicalFiltration(Settings settings) {
    this.settings = settings;
    images = settings.filtration().image();
    options = settings.options();
  }

  @Override
  public void check(Kind kind) {
    String name = "--filtration " + Choices.spell(settings.filtration().nameFor(kind));
    require(
        kind == Kind.IMAGE || kind == Kind.SERIES,
        name + " needs --kind image or --kind series, not --kind " + Choices.spell(kind));
    require(
        !settings.cutting().embeds()
            && settings.cutting().sample() == null
            && settings.geometry().measure() == Geometry.Measure.EUCLIDEAN
            && options.dtmNeighbours() == 0,
        name
            + " filters the values themselves; leave out --embed-dim, --embed-delay, --sample, --metric and --dtm");
    require(!options.cocycles(), name + " gives cycles, but no cocycles; leave out --cocycles");
    List<String> periodic = settings.filtration().periodic();
    require(
        periodic.equals(List.of(ALL_AXES))
            || periodic.stream().allMatch(axis -> axis.matches("[012]")),
        "for images, --periodic takes axes from 0, as in 0,1, or cell for all of them");
    require(
        periodic.isEmpty() || images.tile() == null,
        "a tile does not wrap round; leave out --periodic or --tile");
  }

  @Override
  public Cost cost(Workload workload) {
    int axes = workload.kind() == Kind.IMAGE ? Math.max(1, workload.dimension()) : 1;
    boolean traced = options.cycles() && options.maxDimension() > 0;
    long bytes = BYTES_PER_PIXEL[axes - 1] + (options.simplices() ? BYTES_PER_NAMED_BAR / 2 : 0);
    return new Cost(
        workload.points() * (traced ? SECONDS_PER_TRACED_PIXEL : SECONDS_PER_PIXEL[axes - 1]),
        workload.points() * (traced ? BYTES_PER_TRACED_PIXEL : bytes));
  }

  @Override
  public String remedy() {
    return (settings.kind() == Kind.SERIES ? "cut it with --window" : "cut it with --tile")
        + (options.cycles() ? ", set --min-persistence, leave out --cycles" : ", lower --max-dim");
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    if (specimen.content() instanceof ImageRows rows) {
      Image image = rows.image();
      Double level = images.distanceLevel();
      // A tile of one phase is to be expected, unlike a whole image.
      if (level != null && !rows.isWhole() && !SignedDistance.crosses(image.values(), level)) {
        return List.of();
      }
      List<Bar> bars = bars(image, workspace);
      boolean renumbers = !rows.isWhole() && (options.simplices() || options.cycles());
      return renumbers ? bars.stream().map(bar -> inWhole(bar, rows)).toList() : bars;
    }
    return bars(signal((Coordinates) specimen.content(), workspace.budget()), workspace);
  }

  private List<Bar> bars(Image given, Workspace workspace) {
    FiltrationSettings filtration = settings.filtration();
    Image image =
        filtration.name() == FiltrationSettings.Name.SUPERLEVEL ? given.superlevel() : given;
    image = hasVertexPixels() ? image.pixelsAsVertices() : image;
    Double level = images.distanceLevel();
    image = level == null ? image : image.signedDistance(level);
    for (String axis : filtration.periodic()) {
      image =
          axis.equals(ALL_AXES)
              ? image.periodic(IntStream.range(0, image.shape().length).toArray())
              : image.periodic(Integer.parseInt(axis));
    }
    List<Bar> bars = CubicalPersistence.compute(image, options, workspace).bars();
    if (options.simplices() && !options.cycles()) {
      // Numbering the pixels as in the dataset makes an object of each bar.
      workspace.budget().reserve(BYTES_PER_NAMED_BAR * bars.size());
    }
    return bars;
  }

  private static Image signal(Coordinates series, Budget budget) {
    if (series.width() != 1) {
      throw new InvalidInputException(
          "level sets need a series of one column, but it has %d; choose one with --columns, or pass --kind image"
              .formatted(series.width()));
    }
    double[] samples = budget.doubles(series.rowCount());
    for (int row = 0; row < samples.length; row++) {
      samples[row] = series.value(row, 0);
    }
    return Image.of(samples);
  }

  private boolean hasVertexPixels() {
    return images.pixels() == ImageSettings.PixelCells.VERTICES;
  }

  private Bar inWhole(Bar bar, ImageRows tile) {
    List<Integer> birth = bar.birthSimplex();
    List<Integer> death = bar.deathSimplex();
    List<Term> cycle = bar.cycle();
    int extra = hasVertexPixels() ? 0 : 1;
    return new Bar(
        bar.dimension(),
        bar.birth(),
        bar.death(),
        bar.censored(),
        birth == null ? null : inWhole(birth, tile, 0),
        death == null ? null : inWhole(death, tile, 0),
        cycle == null
            ? null
            : cycle.stream()
                .map(term -> new Term(inWhole(term.vertices(), tile, extra), term.coefficient()))
                .toList(),
        null);
  }

  private static List<Integer> inWhole(List<Integer> numbers, ImageRows tile, int extra) {
    return numbers.stream().map(number -> tile.numberInWhole(number, extra)).toList();
  }
}
