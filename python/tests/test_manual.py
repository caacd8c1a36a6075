"""The manual's blocks of `python` run, and print the text that follows them."""

import re
from pathlib import Path

import numpy as np
import pytest

from peers import cloud, rips

ROOT = Path(__file__).parent.parent.parent


def blocks(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"(?s)```python\n(.*?)```(?:\n\n```text\n(.*?)```)?", text)


@pytest.mark.classic
def test_the_python_page(spark, capsys):
    names = {}
    assert len(blocks("python.md")) == 2
    for code, printed in blocks("python.md"):
        exec(code.replace('"examples/', f'"{ROOT}/examples/'), names)
        assert capsys.readouterr().out == printed


@pytest.mark.connect
def test_the_page_on_migrating(spark):
    clouds = [cloud(seed, 12) * (1 + seed % 2) for seed in range(4)]
    names = {"X": cloud(9), "clouds": clouds, "labels": [0, 1, 0, 1]}
    for code, _ in blocks("migrating.md"):
        exec(code.replace("LogisticRegression()", "LogisticRegression(maxIter=1)"), names)
    expected = rips(2, points=names["X"], max_edge_length=1.8)
    assert [len(bars) for bars in names["dgms"]] == [len(bars) for bars in expected]
    assert len(names["every"]) == 4
    np.testing.assert_allclose(np.sort(names["same"], 0), np.sort(names["diameters"], 0))
    assert names["model"].stages[-1].numFeatures == 2 * 2 * 20


@pytest.mark.classic
def test_the_readme_gives_the_same_diagrams_from_python_and_sql(spark, tmp_path):
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    text = text.replace("examples/", f"{ROOT}/examples/").replace("out/", f"{tmp_path}/")
    exec(re.search(r"(?s)```python\n(.*?)```", text)[1], {})
    view, query = re.search(r"(?s)```sql\n(.*?)```", text)[1].splitlines()
    spark.sql(view)
    stored = spark.read.parquet(f"{tmp_path}/shapes/diagrams").select("dataset_id", "bars")
    assert stored.count() == 5
    assert sorted(spark.sql(query).collect()) == sorted(stored.collect())
