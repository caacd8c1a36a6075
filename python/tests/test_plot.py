import io

import numpy as np
import pytest
from matplotlib import pyplot

import redzed
from peers import RECTANGLE
from redzed import plot

ROW = {
    "dataset_id": r"$\notmath$",
    "bars": [
        {"dimension": 0, "birth": 0.0, "death": 3.0},
        {"dimension": 0, "birth": 0.0, "death": 1.0},
        {"dimension": 0, "birth": 0.0, "death": np.inf},
        {"dimension": 2, "birth": 4.0, "death": 5.0},
    ],
}


@pytest.fixture(autouse=True)
def render_and_close():
    yield
    for number in pyplot.get_fignums():
        pyplot.figure(number).savefig(io.BytesIO(), dpi=50)
    pyplot.close("all")


def test_to_numpy_has_an_array_for_each_dimension():
    assert [bars.shape for bars in redzed.to_numpy(ROW)] == [(3, 2), (0, 2), (1, 2)]
    assert [bars.shape for bars in redzed.to_numpy([])] == [(0, 2), (0, 2)]
    assert redzed.to_numpy(ROW["bars"], max_dim=0)[0].tolist() == [[0, 3], [0, 1], [0, np.inf]]


def test_a_diagram_puts_open_bars_above_all_others():
    points = [dots.get_offsets().tolist() for dots in plot.diagram(ROW).collections]
    assert points == [[[0, 3], [0, 1]], [[0, 5.5]], [[4, 5]]]


def test_a_barcode_keeps_the_longest_bars_and_says_so():
    ax = plot.barcode(ROW, max_bars=2)
    assert [line[:, 0].tolist() for line in ax.collections[0].get_segments()] == [[0, 5.5], [0, 3]]
    assert ax.get_legend_handles_labels()[1] == ["H0, 2 of 3", "H2"]


def test_no_bars_draw_empty_axes():
    assert not plot.diagram([]).collections
    assert not plot.barcode([]).collections


@pytest.mark.classic
def test_a_cycle_runs_along_the_sides(spark):
    diagrams = redzed.diagrams(RECTANGLE, cycles=True)
    for row in (diagrams.first(), diagrams.toPandas().iloc[0], diagrams.first().bars[-1]):
        edges = plot.cycle(row, RECTANGLE).lines[1].get_xydata().reshape(-1, 3, 2)
        assert sorted(np.linalg.norm(edges[:, 0] - edges[:, 1], axis=1)) == [3, 3, 4, 4]
    assert plot.cycle(row, np.pad(RECTANGLE, ((0, 0), (0, 1)))).name == "3d"
    with pytest.raises(ValueError, match="passes through point 3, but there are 2"):
        plot.cycle(row, RECTANGLE[:2])
    with pytest.raises(ValueError, match="compute with cycles=True"):
        plot.cycle(ROW, RECTANGLE, dim=2)
