package org.redzed.spark.sql;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.redzed.spark.sql.Parameter.A;
import static org.redzed.spark.sql.Parameter.B;
import static org.redzed.spark.sql.Parameter.BARS;
import static org.redzed.spark.sql.Parameter.BIRTH_HI;
import static org.redzed.spark.sql.Parameter.BIRTH_LO;
import static org.redzed.spark.sql.Parameter.DATA;
import static org.redzed.spark.sql.Parameter.DIM;
import static org.redzed.spark.sql.Parameter.DIRECTIONS;
import static org.redzed.spark.sql.Parameter.HI;
import static org.redzed.spark.sql.Parameter.K;
import static org.redzed.spark.sql.Parameter.LEVELS;
import static org.redzed.spark.sql.Parameter.LIFE_HI;
import static org.redzed.spark.sql.Parameter.LO;
import static org.redzed.spark.sql.Parameter.MAX_DIM;
import static org.redzed.spark.sql.Parameter.OPTIONS;
import static org.redzed.spark.sql.Parameter.P;
import static org.redzed.spark.sql.Parameter.PIXELS;
import static org.redzed.spark.sql.Parameter.POINTS;
import static org.redzed.spark.sql.Parameter.SIGMA;
import static org.redzed.spark.sql.Parameter.STEPS;
import static org.redzed.spark.sql.Parameter.T;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.diagram.Barcode;

/** The SQL functions. To add one, add a constant here and follow the compiler. */
enum SqlFunction {
  PERSISTENCE_DIAGRAM(
      "the status, message and bars of one dataset, under the options of redzed run",
      DATA,
      OPTIONS),
  RIPS_DIAGRAM("the bars of the Euclidean Rips filtration, up to max_dim", POINTS, MAX_DIM),
  TRUNCATE_BARS("the bars, each ended by t", BARS, T),
  TOP_BARS("the k longest bars, with all their fields", BARS, DIM, K),
  TOTAL_PERSISTENCE("the sum of the finite lifetimes, each to the power p", BARS, DIM, P),
  MAX_PERSISTENCE("the longest finite lifetime", BARS, DIM),
  PERSISTENCE_ENTROPY("the entropy of the finite lifetimes, by the natural logarithm", BARS, DIM),
  PERSISTENCE_STATISTICS(
      "the count of finite bars, and the mean, spread and quartiles of births, deaths and lifetimes",
      BARS,
      DIM),
  BETTI_CURVE("the bars with birth <= t < death, on a grid", BARS, DIM, LO, HI, STEPS),
  EULER_CURVE("the alternating sum of the Betti curves of all dimensions", BARS, LO, HI, STEPS),
  PERSISTENCE_LANDSCAPE(
      "the highest tents on a grid, level by level", BARS, DIM, LEVELS, LO, HI, STEPS),
  PERSISTENCE_SILHOUETTE(
      "the mean tent on a grid, weighted by lifetime to the power p", BARS, DIM, P, LO, HI, STEPS),
  PERSISTENCE_IMAGE(
      "Gaussians weighted by lifetime and integrated over pixels, row by row",
      BARS,
      DIM,
      SIGMA,
      BIRTH_LO,
      BIRTH_HI,
      LIFE_HI,
      PIXELS),
  BOTTLENECK_DISTANCE("the exact bottleneck distance in the max norm", A, B, DIM),
  WASSERSTEIN_DISTANCE("the exact p-Wasserstein distance in the max norm", A, B, DIM, P),
  SLICED_WASSERSTEIN_DISTANCE(
      "the mean 1-Wasserstein distance between the finite bars' projections on lines",
      A,
      B,
      DIM,
      DIRECTIONS);

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Parameter> parameters;

  SqlFunction(String description, Parameter... parameters) {
    this.description = description;
    this.parameters = List.of(parameters);
  }

  List<Parameter> parameters() {
    return parameters;
  }

  /** What {@code DESCRIBE FUNCTION} prints. */
  String usage() {
    return signature() + " - Returns " + description + ".";
  }

  /** The type of the result, given that of the first argument. */
  DataType resultType(DataType first) {
    return switch (this) {
      case PERSISTENCE_DIAGRAM -> Results.DIAGRAM;
      case RIPS_DIAGRAM, TRUNCATE_BARS -> Results.BARS;
      case TOP_BARS ->
          first instanceof ArrayType bars && bars.elementType() instanceof StructType
              ? first
              : Results.BARS;
      case PERSISTENCE_STATISTICS -> Results.STATISTICS;
      case BETTI_CURVE, EULER_CURVE -> createArrayType(IntegerType, false);
      case PERSISTENCE_LANDSCAPE, PERSISTENCE_SILHOUETTE, PERSISTENCE_IMAGE ->
          createArrayType(DoubleType, false);
      case TOTAL_PERSISTENCE,
          MAX_PERSISTENCE,
          PERSISTENCE_ENTROPY,
          BOTTLENECK_DISTANCE,
          WASSERSTEIN_DISTANCE,
          SLICED_WASSERSTEIN_DISTANCE ->
          DoubleType;
    };
  }

  /** Refuses arguments of the wrong types, while a query is analysed. */
  void check(List<DataType> types) {
    try {
      for (int i = 0; i < types.size(); i++) {
        parameters.get(i).check(types.get(i));
      }
    } catch (IllegalArgumentException wrongType) {
      throw mistake(wrongType.getMessage());
    }
  }

  /** Takes and returns values as a {@link Row} holds them. */
  @Nullable Object call(@Nullable Object... values) {
    if (Arrays.asList(values).contains(null)) {
      return null;
    }
    try {
      return evaluate(new Arguments(parameters, values));
    } catch (IllegalArgumentException wrongValue) {
      throw mistake(wrongValue.getMessage());
    }
  }

  private Object evaluate(Arguments given) {
    return switch (this) {
      case PERSISTENCE_DIAGRAM ->
          Results.diagram(TaskEngine.diagram(given.data(), given.settings()));
      case RIPS_DIAGRAM -> Results.bars(TaskEngine.rips(given.points(), given.integer(MAX_DIM)));
      case TRUNCATE_BARS -> Results.bars(Barcode.truncate(given.bars(BARS), given.number(T)));
      case TOP_BARS ->
          given.chosenBars(bars -> Barcode.longest(bars, given.integer(DIM), given.integer(K)));
      case PERSISTENCE_STATISTICS -> Results.statistics(given.barcode(BARS));
      case EULER_CURVE -> Barcode.eulerCurve(given.bars(BARS), given.grid());
      case TOTAL_PERSISTENCE -> given.barcode(BARS).totalPersistence(given.number(P));
      case MAX_PERSISTENCE -> given.barcode(BARS).maxPersistence();
      case PERSISTENCE_ENTROPY -> given.barcode(BARS).entropy();
      case BETTI_CURVE -> given.barcode(BARS).bettiCurve(given.grid());
      case PERSISTENCE_LANDSCAPE ->
          given.barcode(BARS).landscape(given.integer(LEVELS), given.grid());
      case PERSISTENCE_SILHOUETTE -> given.barcode(BARS).silhouette(given.number(P), given.grid());
      case PERSISTENCE_IMAGE ->
          given
              .barcode(BARS)
              .image(
                  given.number(SIGMA),
                  given.number(BIRTH_LO),
                  given.number(BIRTH_HI),
                  given.number(LIFE_HI),
                  given.integer(PIXELS));
      case BOTTLENECK_DISTANCE ->
          TaskEngine.distance(given.barcode(A), given.barcode(B), Double.POSITIVE_INFINITY);
      case WASSERSTEIN_DISTANCE ->
          TaskEngine.distance(given.barcode(A), given.barcode(B), given.number(P));
      case SLICED_WASSERSTEIN_DISTANCE ->
          TaskEngine.slicedDistance(given.barcode(A), given.barcode(B), given.integer(DIRECTIONS));
    };
  }

  /** The name in SQL. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  String signature() {
    return this + parameters.stream().map(Parameter::toString).collect(joining(", ", "(", ")"));
  }

  IllegalArgumentException mistake(@Nullable String message) {
    return new IllegalArgumentException(signature() + ": " + message);
  }
}
