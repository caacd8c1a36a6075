import html

import numpy as np
import pandas as pd
import pytest

import redzed
from peers import RECTANGLE, assert_bars, rips


@pytest.mark.classic
def test_a_run_updates_its_tables_with_windows_by_time(spark, tmp_path):
    times = pd.date_range("2024-05-01", periods=3 * 12 + 1, freq="5min")
    readings = pd.DataFrame({"site": "a", "time": times, "level": np.sin(np.arange(len(times)))})
    inbox, output = tmp_path / "inbox", tmp_path / "topology"
    inbox.mkdir()
    options = {
        "input": [inbox],
        "output": output,
        "id": "site",
        "order": "time",
        "window": "1h",
        "embed_dim": 2,
    }
    readings[:25].to_csv(inbox / "first.csv", index=False)
    first = redzed.run(spark, **options)
    readings[25:].to_csv(inbox / "second.csv", index=False)
    second = redzed.run(spark, **options)

    assert (first.computed, first.counts["ok"], second.computed, second.unchanged) == (2, 2, 1, 2)
    assert "Computed 1 diagram" in str(second)
    last = spark.read.parquet(str(output / "diagrams")).orderBy("window_start").collect()[-1]
    levels = readings.level.to_numpy()[24:36]
    assert_bars(last, rips(points=np.column_stack([levels[:-1], levels[1:]])))


@pytest.mark.classic
def test_failures_raise_after_all_rows_are_stored(spark, tmp_path):
    rows = [("good", RECTANGLE), ("spoilt", [[np.nan]])]
    frame = spark.createDataFrame(rows, ["name", "points"])
    with pytest.raises(ValueError, match=r"(?<!-)modulus"):
        redzed.run(spark, input=frame, output=tmp_path, id="name", modulus=4)
    with pytest.raises(redzed.TooManyFailuresError, match="1 of 2 diagrams failed") as raised:
        redzed.run(spark, input=frame, output=tmp_path, id="name")

    assert raised.value.summary.counts == {"ok": 1, "invalid": 1, "too_large": 0, "timed_out": 0}
    assert spark.read.parquet(str(tmp_path / "diagrams")).count() == 2
    page = redzed.report(tmp_path, where="status = 'ok'").html
    assert '"good"' in page and "spoilt" not in page


@pytest.mark.classic
def test_a_notebook_shows_the_report_of_a_frame(spark):
    diagrams = redzed.diagrams(spark.createDataFrame([("oblong", RECTANGLE)]), id="_1")
    report = redzed.report(diagrams)
    frame = report._repr_html_()
    assert "oblong" in report.html
    assert html.unescape(frame.split('srcdoc="')[1].split('"')[0]) == report.html
    assert not diagrams.storageLevel.useMemory


@pytest.mark.connect
def test_connect_says_what_it_cannot_do(spark):
    with pytest.raises(NotImplementedError, match=r"redzed\.run needs the driver's JVM"):
        redzed.run(spark, input="in", output="out")
    with pytest.raises(NotImplementedError, match=r"redzed\.report needs the driver's JVM"):
        redzed.report(spark.range(1))
