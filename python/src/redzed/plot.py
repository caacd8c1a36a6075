"""Draws collected diagrams with Matplotlib, which the extra `redzed[plot]` installs.

Each function takes a row with the field `bars`, or that field. It draws on the axes `ax`, or on
those of a new figure, and returns them.
"""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from redzed._bars import bars_of, fields_of, to_numpy

try:
    from matplotlib import pyplot
    from matplotlib.axes import Axes
except ImportError as missing:
    raise ImportError("redzed.plot needs Matplotlib; install redzed[plot]") from missing

__all__ = ["barcode", "cycle", "diagram"]


def diagram(row: Any, *, ax: Axes | None = None) -> Axes:
    """Plots deaths against births. Open bars are triangles on a dotted line."""
    dimensions = to_numpy(row)
    start, infinity = _extent(dimensions)
    ax = ax or pyplot.subplots()[1]
    ax.plot([start, infinity], [start, infinity], color="0.6", linewidth=1, zorder=0)
    for dimension, bars in enumerate(dimensions):
        is_open = np.isinf(bars[:, 1])
        finite, colour = bars[~is_open], f"C{dimension}"
        if len(bars):
            ax.scatter(finite[:, 0], finite[:, 1], 16, colour, label=f"H{dimension}")
        if is_open.any():
            ax.scatter(bars[is_open, 0], np.full(is_open.sum(), infinity), 30, colour, marker="^")
    if any(np.isinf(bars).any() for bars in dimensions):
        ax.axhline(infinity, color="0.6", linestyle=":", linewidth=1, zorder=0, label="never dies")
    ax.set(xlabel="birth", ylabel="death", aspect="equal")
    # No bar lies below the diagonal.
    return _finished(ax, row, legend_at="lower right")


def barcode(row: Any, *, max_bars: int = 100, ax: Axes | None = None) -> Axes:
    """Plots the longest `max_bars` bars of each dimension as lines. Open bars end in an arrow."""
    dimensions = to_numpy(row)
    infinity = _extent(dimensions)[1]
    ax = ax or pyplot.subplots()[1]
    drawn = 0
    for dimension, every in enumerate(dimensions):
        longest = every[np.argsort(every[:, 0] - every[:, 1], kind="stable")[:max_bars]]
        if not len(longest):
            continue
        bars = longest[np.argsort(longest[:, 0], kind="stable")]
        heights, colour = -(drawn + np.arange(len(bars))), f"C{dimension}"
        share = f", {len(bars)} of {len(every)}" if len(bars) < len(every) else ""
        ends = np.minimum(bars[:, 1], infinity)
        ax.hlines(heights, bars[:, 0], ends, colour, label=f"H{dimension}{share}")
        is_open = np.isinf(bars[:, 1])
        ax.scatter(ends[is_open], heights[is_open], 20, colour, marker=">")
        drawn += len(bars) + 1
    ax.set(xlabel="filtration value", yticks=[])
    return _finished(ax, row, legend_at="best")


def cycle(row: Any, points: ArrayLike, *, dim: int = 1, ax: Axes | None = None) -> Axes:
    """Draws the cycle of the longest bar in dimension `dim`, or of one given bar, on its points.

    The diagram must come from `cycles=True`. `points` are all those of the dataset, in its order,
    with 2 or 3 coordinates; project others first.
    """
    bar = _bar_to_draw(row, dim)
    cloud = np.asarray(points, dtype=np.float64)
    if cloud.ndim != 2 or cloud.shape[1] not in (2, 3):
        raise ValueError(f"points must have the shape (n, 2) or (n, 3), not {cloud.shape}")
    edges = sorted(
        {edge for term in bar["cycle"] for edge in itertools.combinations(term["vertices"], 2)}
    )
    highest = max(max(edge) for edge in edges)
    if highest >= len(cloud):
        raise ValueError(f"the cycle passes through point {highest}, but there are {len(cloud)}")
    if ax is None:
        ax = pyplot.figure().add_subplot(projection="3d" if cloud.shape[1] == 3 else None)
    elif ax.name != "3d":
        cloud = cloud[:, :2]
    ax.plot(*cloud.T, ".", color="0.6", markersize=4)
    # One line, which a NaN breaks after each edge.
    gaps = np.full((len(edges), 1, cloud.shape[1]), np.nan)
    line = np.concatenate([cloud[np.array(edges)], gaps], axis=1).reshape(-1, cloud.shape[1])
    ax.plot(*line.T, color=f"C{bar['dimension']}", linewidth=2)
    ax.set(title=f"H{bar['dimension']} from {bar['birth']:.4g} to {bar['death']:.4g}")
    ax.set_aspect("equal")
    return ax


def _bar_to_draw(row: Any, dim: int) -> Mapping[str, Any]:
    bar = fields_of(row)
    if bar is None or "birth" not in bar:
        bars = [its for its in bars_of(row) if its["dimension"] == dim]
        if not bars:
            raise ValueError(f"the diagram has no bar in dimension {dim}")
        bar = max(bars, key=lambda its: its["death"] - its["birth"])
    if bar.get("cycle") is None:
        raise ValueError("the bar has no cycle; compute with cycles=True, and pick dim 1 or more")
    return bar


def _extent(dimensions: list[NDArray[np.float64]]) -> tuple[float, float]:
    """The least value, and one past the greatest that stands for infinity."""
    values = np.concatenate(dimensions).ravel()
    values = values[np.isfinite(values)]
    if not len(values):
        return 0, 1
    return values.min(), values.max() + (np.ptp(values) / 10 or 1)


def _finished(ax: Axes, row: Any, legend_at: Literal["best", "lower right"]) -> Axes:
    name = (fields_of(row) or {}).get("dataset_id")
    if name is not None:
        # An id is text, even with dollar signs in it.
        ax.set_title(name, parse_math=False)
    if ax.get_legend_handles_labels()[0]:
        ax.legend(loc=legend_at, fontsize="small", frameon=False, handlelength=1)
    return ax
