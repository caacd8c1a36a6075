"""The SQL functions, as columns. They work on classic sessions and through Spark Connect.

    from redzed import functions as R
    diagrams.select("dataset_id", R.max_persistence("bars", 1))

Each argument is a column, a column's name or a number. A grid is `steps` values from `lo` to `hi`,
both included. Summaries skip open bars, except the Betti and Euler curves.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeAlias

from pyspark.sql import Column
from pyspark.sql import functions as F

from redzed import _arguments

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from redzed._options import DiagramOptions

__all__ = [
    "betti_curve",
    "bottleneck_distance",
    "euler_curve",
    "max_persistence",
    "persistence_diagram",
    "persistence_entropy",
    "persistence_image",
    "persistence_landscape",
    "persistence_silhouette",
    "persistence_statistics",
    "rips_diagram",
    "sliced_wasserstein_distance",
    "top_bars",
    "total_persistence",
    "truncate_bars",
    "wasserstein_distance",
]

_Name: TypeAlias = Column | str
_Int: TypeAlias = Column | str | int
_Real: TypeAlias = Column | str | float


@_arguments.shows(_arguments.DIAGRAM_NAMES)
def persistence_diagram(data: _Name, **options: Unpack[DiagramOptions]) -> Column:
    """A struct of `status`, `message` and `bars` for the dataset in each cell of a column.

    A cell holds points, a series, a matrix or an image. Bad data gives a status and a message.
    Options that name columns or give several diagrams need `redzed.diagrams`.
    """
    texts = _arguments.as_texts(_arguments.given(options, _arguments.DIAGRAM_NAMES))
    entries = [F.lit(text) for pair in texts.items() for text in pair]
    return _call("persistence_diagram", data, F.create_map(*entries))


def rips_diagram(points: _Name, max_dim: _Int) -> Column:
    """The bars of the Euclidean Rips filtration. Bad data fails the query."""
    return _call("rips_diagram", points, max_dim)


def truncate_bars(bars: _Name, t: _Real) -> Column:
    """The bars, each ended by `t`, so that summaries count the open ones."""
    return _call("truncate_bars", bars, t)


def top_bars(bars: _Name, dim: _Int, k: _Int) -> Column:
    """The `k` longest bars with all their fields, longest first. Open bars are the longest."""
    return _call("top_bars", bars, dim, k)


def total_persistence(bars: _Name, dim: _Int, p: _Real) -> Column:
    """The sum of the lifetimes, each to the power `p`."""
    return _call("total_persistence", bars, dim, p)


def max_persistence(bars: _Name, dim: _Int) -> Column:
    """The longest lifetime."""
    return _call("max_persistence", bars, dim)


def persistence_entropy(bars: _Name, dim: _Int) -> Column:
    """The entropy of the lifetimes, by the natural logarithm."""
    return _call("persistence_entropy", bars, dim)


def persistence_statistics(bars: _Name, dim: _Int) -> Column:
    """A struct of the count, and the mean, spread and quartiles of births, deaths and lifetimes."""
    return _call("persistence_statistics", bars, dim)


def betti_curve(bars: _Name, dim: _Int, lo: _Real, hi: _Real, steps: _Int) -> Column:
    """For each value t of the grid, the count of bars with birth <= t < death."""
    return _call("betti_curve", bars, dim, lo, hi, steps)


def euler_curve(bars: _Name, lo: _Real, hi: _Real, steps: _Int) -> Column:
    """The alternating sum of the Betti curves of all dimensions."""
    return _call("euler_curve", bars, lo, hi, steps)


def persistence_landscape(
    bars: _Name, dim: _Int, levels: _Int, lo: _Real, hi: _Real, steps: _Int
) -> Column:
    """The highest tents on the grid, level by level."""
    return _call("persistence_landscape", bars, dim, levels, lo, hi, steps)


def persistence_silhouette(
    bars: _Name, dim: _Int, p: _Real, lo: _Real, hi: _Real, steps: _Int
) -> Column:
    """The mean tent on the grid, weighted by lifetime to the power `p`."""
    return _call("persistence_silhouette", bars, dim, p, lo, hi, steps)


def persistence_image(
    bars: _Name,
    dim: _Int,
    sigma: _Real,
    birth_lo: _Real,
    birth_hi: _Real,
    life_hi: _Real,
    pixels: _Int,
) -> Column:
    """Gaussians at (birth, lifetime), weighted by lifetime and integrated over pixels, by rows."""
    return _call("persistence_image", bars, dim, sigma, birth_lo, birth_hi, life_hi, pixels)


def bottleneck_distance(a: _Name, b: _Name, dim: _Int) -> Column:
    """The exact bottleneck distance in the max norm."""
    return _call("bottleneck_distance", a, b, dim)


def wasserstein_distance(a: _Name, b: _Name, dim: _Int, p: _Real) -> Column:
    """The exact Wasserstein distance of order `p` in the max norm."""
    return _call("wasserstein_distance", a, b, dim, p)


def sliced_wasserstein_distance(a: _Name, b: _Name, dim: _Int, directions: _Int) -> Column:
    """The mean 1-Wasserstein distance between the finite bars' projections on lines."""
    return _call("sliced_wasserstein_distance", a, b, dim, directions)


def _call(name: str, *arguments: Any) -> Column:
    columns = [F.col(its) if isinstance(its, str) else F.lit(its) for its in arguments]
    return F.call_function(name, *columns)
