"""Stages for `pyspark.ml` pipelines: from points to diagrams, and from diagrams to features.

    Pipeline(stages=[PersistenceDiagram(max_dim=1), DiagramVectorizer(), LogisticRegression()])

They save, load and tune as Spark's own stages do.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from pyspark.ml import Estimator, Model, Transformer
from pyspark.ml.param import Param, Params, TypeConverters
from pyspark.ml.param.shared import HasHandleInvalid, HasInputCol, HasOutputCol
from pyspark.ml.util import DefaultParamsReadable, DefaultParamsWritable
from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import StructType

from redzed import _arguments, _jvm, _session
from redzed import functions as R
from redzed._options import HELP

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from redzed._options import DiagramOptions

__all__ = ["DiagramVectorizer", "DiagramVectorizerModel", "PersistenceDiagram"]

_SUMMARIES = ("landscape", "silhouette", "betti", "image", "statistics", "entropy")
_REMEDIES = ("error", "skip", "keep")


def _param(name: str, doc: str, converter: Callable[[Any], Any]) -> Param[Any]:
    return Param(Params._dummy(), name, doc, converter)


def _one_of(choices: Sequence[str], name: str, value: str) -> str:
    if value not in choices:
        raise ValueError(f"{name} takes {', '.join(choices)}, not {value!r}")
    return value


def _summaries(names: str | Sequence[str]) -> list[str]:
    listed = [names] if isinstance(names, str) else names
    return [_one_of(_SUMMARIES, "summaries", name) for name in listed or [""]]


class PersistenceDiagram(
    Transformer,
    HasInputCol,
    HasOutputCol,
    DefaultParamsReadable["PersistenceDiagram"],
    DefaultParamsWritable,
):
    """Adds a struct of `status`, `message` and `bars` for the dataset in each row.

    Each option is a parameter of the same name, so a grid can tune `stage.threshold`.
    """

    @_arguments.shows(_arguments.DIAGRAM_NAMES)
    def __init__(
        self,
        *,
        inputCol: str = "points",
        outputCol: str = "diagram",
        **options: Unpack[DiagramOptions],
    ) -> None:
        """`inputCol` holds points, a series, a matrix or an image."""
        super().__init__()
        chosen = _arguments.given(options, _arguments.DIAGRAM_NAMES)
        self._set(inputCol=inputCol, outputCol=outputCol, **chosen)

    def _transform(self, dataset: DataFrame) -> DataFrame:
        _session.register(dataset.sparkSession)
        options = {
            name: self.getOrDefault(name) for name in _arguments.DIAGRAM_NAMES if self.isSet(name)
        }
        diagram = R.persistence_diagram(self.getInputCol(), **options)
        return _with_new_column(dataset, self.getOutputCol(), diagram)

    if TYPE_CHECKING:

        def __getattr__(self, option: str) -> Param[Any]: ...


for _name in _arguments.DIAGRAM_NAMES:
    setattr(PersistenceDiagram, _name, _param(_name, HELP[_name], _arguments.plain))


class _VectorizerParams(HasInputCol, HasOutputCol, HasHandleInvalid):
    summaries = _param("summaries", f"any of {', '.join(_SUMMARIES)}", _summaries)
    dimensions = _param("dimensions", "the homology dimensions to use", TypeConverters.toListInt)
    steps = _param("steps", "the values in the grid of a curve", TypeConverters.toInt)
    levels = _param("levels", "the levels of a landscape", TypeConverters.toInt)
    power = _param("power", "a silhouette weighs lifetimes to this power", TypeConverters.toFloat)
    pixels = _param("pixels", "the pixels on each side of an image", TypeConverters.toInt)
    blur = _param("blur", "an image's sigma, as a share of its height", TypeConverters.toFloat)

    def _usable(self, dataset: DataFrame) -> tuple[DataFrame, Column]:
        """The rows to use and their bars, as `handleInvalid` says."""
        _session.register(dataset.sparkSession)
        column = F.col(self.getInputCol())
        bars, reason = column, F.lit(None).cast("string")
        if isinstance(dataset.select(column).schema[0].dataType, StructType):
            bars, reason = column["bars"], column["message"]
        remedy = _one_of(_REMEDIES, "handleInvalid", self.getHandleInvalid())
        if remedy == "skip":
            return dataset.where(bars.isNotNull()), bars
        if remedy == "keep":
            return dataset, F.coalesce(bars, F.array())
        advice = "a diagram is missing; set handleInvalid to 'skip' or 'keep'"
        return dataset, F.coalesce(bars, F.raise_error(F.concat_ws(". ", F.lit(advice), reason)))


class _Range(NamedTuple):
    """Where the training bars of one dimension lie."""

    dimension: int
    first_birth: float
    last_birth: float
    last_value: float
    longest_life: float


class DiagramVectorizer(
    Estimator["DiagramVectorizerModel"],
    _VectorizerParams,
    DefaultParamsReadable["DiagramVectorizer"],
    DefaultParamsWritable,
):
    """Fits a grid to the training diagrams of each dimension, for a model that makes vectors."""

    def __init__(
        self,
        *,
        inputCol: str = "diagram",
        outputCol: str = "features",
        summaries: Sequence[str] = ("landscape",),
        dimensions: Sequence[int] | None = None,
        steps: int = 20,
        levels: int = 3,
        power: float = 1.0,
        pixels: int = 10,
        blur: float = 0.1,
        handleInvalid: Literal["error", "skip", "keep"] = "error",
    ) -> None:
        """`inputCol` holds the struct of `PersistenceDiagram`, or bars.

        `summaries` are any of landscape, silhouette, betti, image, statistics and entropy.
        `dimensions` default to those that have a bar in the training data. A failed diagram stops
        the query, or is skipped, or is kept as one without bars.
        """
        super().__init__()
        self._set(inputCol=inputCol, outputCol=outputCol, summaries=summaries, steps=steps)
        self._set(levels=levels, power=power, pixels=pixels, blur=blur)
        self._set(handleInvalid=_one_of(_REMEDIES, "handleInvalid", handleInvalid))
        if dimensions is not None:
            self._set(dimensions=dimensions)

    def _fit(self, dataset: DataFrame) -> DiagramVectorizerModel:
        rows, bars = self._usable(dataset)
        death = F.when(F.col("death") < float("inf"), F.col("death"))
        extremes = (
            # For the inner kind of explode, Spark adds a filter that computes the diagrams again.
            rows.select(F.explode_outer(bars).alias("bar"))
            .select("bar.dimension", "bar.birth", "bar.death")
            .groupBy("dimension")
            .agg(F.min("birth"), F.max("birth"), F.max(death), F.max(death - F.col("birth")))
            .collect()
        )
        found = {row[0]: _range(*row) for row in extremes if row[0] is not None}
        wanted = self.getOrDefault("dimensions") if self.isSet("dimensions") else sorted(found)
        if not wanted:
            raise ValueError("no dimension to summarize; train on diagrams with bars")
        model = DiagramVectorizerModel()
        ranges = [list(found.get(its, _range(its, 0, 0, None, None))) for its in wanted]
        model._set(ranges=ranges)
        return self._copyValues(model)


def _range(
    dimension: int, first: float, last: float, death: float | None, life: float | None
) -> _Range:
    """Gives every side some width, as births are often all 0, and some bars never die."""
    longest = float(life or last - first or 1)
    end = float(first + longest if death is None else max(death, last))
    return _Range(dimension, float(first), float(last if last > first else end), end, longest)


class DiagramVectorizerModel(
    Model,
    _VectorizerParams,
    DefaultParamsReadable["DiagramVectorizerModel"],
    DefaultParamsWritable,
):
    """Adds a vector: for each dimension in turn, each of the summaries in turn."""

    ranges = _param(
        "ranges",
        "for each dimension: it, the first and last birth, the last value, the longest lifetime",
        TypeConverters.toList,
    )

    def _transform(self, dataset: DataFrame) -> DataFrame:
        rows, bars = self._usable(dataset)
        parts = [
            self._summary(name, bars, _Range(*extent)).cast("array<double>")
            for extent in self.getOrDefault("ranges")
            for name in self.getOrDefault("summaries")
        ]
        vector = _as_vector(rows.sparkSession, F.concat(*parts))
        return _with_new_column(rows, self.getOutputCol(), vector)

    def _summary(self, name: str, bars: Column, extent: _Range) -> Column:
        setting, dim = self.getOrDefault, extent.dimension
        grid = (extent.first_birth, extent.last_value, setting("steps"))
        if name == "landscape":
            return R.persistence_landscape(bars, dim, setting("levels"), *grid)
        if name == "silhouette":
            return R.persistence_silhouette(bars, dim, setting("power"), *grid)
        if name == "betti":
            return R.betti_curve(bars, dim, *grid)
        if name == "image":
            sigma = setting("blur") * extent.longest_life
            frame = (extent.first_birth, extent.last_birth, extent.longest_life)
            return R.persistence_image(bars, dim, sigma, *frame, setting("pixels"))
        if name == "entropy":
            return F.array(R.persistence_entropy(bars, dim))
        return _statistics(bars, dim)


def _statistics(bars: Column, dim: int) -> Column:
    fields = ["count"] + [
        f"{quantity}_{figure}"
        for quantity in ("birth", "death", "lifetime")
        for figure in ("mean", "std", "q1", "median", "q3")
    ]
    # As the one element of an array, the struct is computed once for all its fields.
    struct = F.array(R.persistence_statistics(bars, dim))
    return F.transform(struct, lambda its: F.array(*(its[name] for name in fields)))[0]


def _as_vector(spark: SparkSession, values: Column) -> Column:
    """PySpark 3.5 cannot import `pyspark.ml.functions` without pandas, which only Connect needs."""
    if _jvm.is_remote(spark):
        from pyspark.ml.functions import array_to_vector

        return array_to_vector(values)
    functions = getattr(spark._jvm, "org.apache.spark.ml.functions")
    return Column(functions.array_to_vector(values._jc))


def _with_new_column(dataset: DataFrame, name: str, column: Column) -> DataFrame:
    if name.lower() in map(str.lower, dataset.columns):
        raise ValueError(f"the column {name!r} exists already; choose another outputCol")
    with _jvm.mistakes_as_value_errors():
        extended = dataset.withColumn(name, column)
        # Connect would otherwise find a wrong parameter only when the query runs.
        _ = extended.schema
    return extended
