import inspect

import numpy as np
import pytest
from gudhi import bottleneck_distance
from pyspark.ml.linalg import Vectors
from pyspark.sql import functions as F

from peers import RECTANGLE, assert_bars, cloud, rips
from redzed import functions as R


@pytest.mark.classic
def test_python_has_every_sql_function_with_its_parameters(spark):
    ours = [its for its in spark.catalog.listFunctions() if "redzed" in (its.className or "")]
    assert sorted(its.name for its in ours) == sorted([*R.__all__, "persistence_diagrams"])
    for its in ours:
        if not its.name.startswith("persistence_diagram"):
            parameters = ", ".join(inspect.signature(getattr(R, its.name)).parameters)
            assert its.description.startswith(f"{its.name}({parameters})")


def test_every_function_gives_its_definitions_value(spark):
    bars = R.rips_diagram("points", 1).alias("bars")
    frame = spark.createDataFrame([(RECTANGLE, 1)], "points ARRAY<ARRAY<DOUBLE>>, dim INT")
    shorter = R.truncate_bars("bars", 4.75)
    shares = np.array([3, 3, 4]) / 10
    expected = [
        (R.top_bars("bars", 0, 2).death, [np.inf, 4]),
        (R.total_persistence("bars", 0, p=2), 34),
        (R.max_persistence(F.col("bars"), "dim"), 1),
        (R.persistence_entropy("bars", 0), -shares @ np.log(shares)),
        (R.persistence_statistics("bars", 0).death_std, np.std([3, 3, 4])),
        (R.betti_curve("bars", 0, 2, 5, np.int64(4)), [4, 2, 1, 1]),
        (R.euler_curve("bars", 2, 5, 4), [4, 2, 0, 1]),
        (R.persistence_landscape("bars", 0, 2, 1, 3, 3), [1, 2, 1, 1, 1, 0]),
        (R.persistence_silhouette("bars", 1, 1, 4, 5, 3), [0, 0.5, 0]),
        (R.persistence_image("bars", 1, 0.001, 1, 5, 4, 2), [0, 1, 0, 0]),
        (R.bottleneck_distance("bars", F.array(), 1), 0.5),
        (R.wasserstein_distance("bars", shorter, 1, 2), 0.25),
        (R.sliced_wasserstein_distance("bars", shorter, 1, 1), 0.375),
        (F.expr("total_persistence(p => 1, dim => 0, bars => bars)"), 10),
    ]
    row = frame.select(bars, "dim").select([column for column, _ in expected]).first()
    assert list(row) == [pytest.approx(value) for _, value in expected]


def test_diagrams_in_cells_and_their_distances_agree_with_gudhi(spark):
    first, second = cloud(1, 60), cloud(2, 50)
    vectors = [Vectors.dense(point) for point in second]
    frame = spark.createDataFrame([(first.tolist(), vectors)], ["arrays", "vectors"]).select(
        R.persistence_diagram("arrays", max_dim=2, threshold=2.5, modulus=None).alias("a"),
        R.persistence_diagram("vectors").alias("b"),
        R.persistence_diagram(F.array(F.lit(float("nan")))).alias("bad"),
    )
    row = frame.select(
        "*",
        R.bottleneck_distance("a.bars", "b.bars", 1).alias("bottleneck"),
    ).first()

    a, b = rips(2, points=first, max_edge_length=2.5), rips(points=second)
    assert_bars(row.a, a)
    assert_bars(row.b, b)
    assert (row.bad.status, row.bad.bars) == ("invalid", None)
    assert row.bottleneck == pytest.approx(bottleneck_distance(a[1], b[1], e=0))
