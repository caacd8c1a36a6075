import sys
from datetime import datetime, timedelta

import numpy as np
import pandas as pd
import pytest
from pyspark.sql import functions as F

import redzed
from peers import RECTANGLE, assert_bars, cloud, rips


def by_id(diagrams):
    return {row.dataset_id: row for row in diagrams.collect()}


def test_a_frame_gives_gudhis_bars_and_a_bad_dataset_fails_alone(spark):
    clouds = {"a": cloud(1), "it's {b}": cloud(2), "gap": np.array([[0, 1, np.nan]])}
    rows = [(name, *point) for name, points in clouds.items() for point in points.tolist()]
    awkward = "the {shape}'s\\"
    frame = spark.createDataFrame(rows, [awkward, "x", "y", "z"]).repartition(3)

    found = by_id(redzed.diagrams(frame, id=awkward, max_dim=2, threshold=None))

    for name in ("a", "it's {b}"):
        assert_bars(found[name], rips(2, points=clouds[name]))
    assert found["gap"].status == "invalid"
    with pytest.raises(ValueError, match="column 'z' is missing or NaN"):
        redzed.to_numpy(found["gap"])


@pytest.mark.parametrize(("window", "stride"), [(40, 30), ("40m", timedelta(minutes=30))])
def test_windows_of_a_series_keep_their_times_and_labels(spark, window, stride):
    values = np.sin(np.arange(100) / 2) + cloud(3, 100, 1)[:, 0] / 10
    start = datetime.fromtimestamp(1_800_000_000)
    rows = [(7, start + timedelta(minutes=i), i // 50, float(v)) for i, v in enumerate(values)]
    frame = spark.createDataFrame(rows[::-1], "site INT, time TIMESTAMP, half INT, level DOUBLE")

    diagrams = redzed.diagrams(
        frame, id=["site"], order="time", keep="half", window=window, stride=stride, embed_dim=2
    )

    windows = {row.window_start: row for row in diagrams.collect()}
    for first in (0, 30, 60):
        row, part = windows[rows[first][1]], values[first : first + 40]
        assert tuple(row.labels) == (7, first // 50)
        assert_bars(row, rips(points=np.column_stack([part[:-1], part[1:]])))


def test_arrays_are_numbered_datasets(spark):
    clouds = [cloud(4, 20), cloud(5, 9, 2).astype(np.float32), np.empty((0, 2))]
    found = by_id(redzed.diagrams(clouds))
    assert_bars(found["0"], rips(points=clouds[0]))
    assert_bars(found["1"], rips(points=clouds[1].astype(float)))
    assert (found["2"].status, found["2"].labels["index"]) == ("invalid", 2)

    matrices = np.array([[[0, 2], [2, 0]], [[0, 5], [5, 0]]])
    found = by_id(redzed.diagrams(matrices, kind="distance", max_dim=np.int64(0)))
    assert_bars(found["1"], [[[0, 5], [0, np.inf]]])

    series = redzed.diagrams(np.array([0, 3, 7]), embed_dim=2, time_limit=timedelta(minutes=1))
    assert_bars(series.first(), [[[0, 5], [0, np.inf]]])


def test_a_pandas_index_counts_only_when_an_option_names_it(spark):
    table = pd.DataFrame(RECTANGLE, index=pd.Index([40, 30, 20, 10], name="step"))
    assert_bars(redzed.diagrams(table).first(), rips(points=RECTANGLE))
    assert redzed.diagrams(table, order="step").first().window_start == 10


def test_bars_has_a_row_for_each_bar(spark):
    bars = redzed.bars(redzed.diagrams(RECTANGLE, cycles=True, simplices=False))
    loops = bars.where("dimension = 1").select("dataset_id", "birth", "death", F.size("cycle"))
    assert [tuple(row) for row in loops.collect()] == [("0", 4, 5, 4)]


def test_the_input_stays_cached_and_the_result_can_be(spark):
    frame = spark.range(5).cache()
    diagrams = redzed.diagrams(frame).cache()
    # The time that a diagram took would differ if it were computed again.
    assert diagrams.collect() == diagrams.select("*").collect()
    assert frame.storageLevel.useMemory
    spark.catalog.clearCache()


def test_mistakes_are_value_errors_in_pythons_spelling(spark):
    frame = spark.range(3)
    with pytest.raises(ValueError, match=r"(?<!-)max_dim must be"):
        redzed.diagrams(frame, max_dim=-1)
    with pytest.raises(ValueError, match=r"id names 'shape', but there is no such column.*: id$"):
        redzed.diagrams(frame, id="shape")
    with pytest.raises(ValueError, match="foreachBatch"):
        redzed.diagrams(spark.readStream.format("rate").load())


@pytest.mark.classic
@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("points.csv", "a str, is no array of real numbers"),
        (np.ones((2, 2), complex), "its type is complex128"),
        ([[1, 2], [3]], "is no array of real numbers"),
        (np.ones((2, 2, 2, 2)), r"cannot have the shape \(2, 2, 2, 2\)"),
        ([], "is empty"),
        (pd.DataFrame(), "is empty"),
    ],
)
def test_what_holds_no_datasets_is_refused(spark, data, message):
    with pytest.raises(ValueError, match=message):
        redzed.diagrams(data)


@pytest.mark.classic
def test_local_workers_run_the_callers_python(spark):
    workers = spark.sparkContext.parallelize([0], 1).map(lambda _: sys.executable)
    assert workers.collect() == [spark.sparkContext.pythonExec] == [sys.executable]


@pytest.mark.classic
def test_a_stream_leaves_nothing_persisted(spark, tmp_path):
    for batch in range(3):
        (tmp_path / f"{batch}.csv").write_text(f"0\n{batch + 1}\n")
    persisted = spark.sparkContext._jsc.getPersistentRDDs
    before, seen = set(persisted()), []

    def on_batch(batch, _):
        diagrams = redzed.diagrams(batch)
        seen.append((diagrams.first().bars[0].death, set(persisted()) - before))

    files = spark.readStream.schema("x DOUBLE").option("maxFilesPerTrigger", 1).csv(str(tmp_path))
    files.writeStream.foreachBatch(on_batch).trigger(availableNow=True).start().awaitTermination()
    assert sorted(seen) == [(1, set()), (2, set()), (3, set())]
