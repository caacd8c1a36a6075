"""Sample data, and GUDHI's answers in the form of `redzed.to_numpy`."""

import gudhi
import numpy as np

import redzed

# Its loop is born with the long sides, and filled by the diagonals.
RECTANGLE = [[0.0, 0.0], [3.0, 0.0], [3.0, 4.0], [0.0, 4.0]]


def cloud(seed, points=30, dimension=3):
    return np.random.default_rng(seed).normal(size=(points, dimension))


def intervals(complex_, max_dim):
    complex_.compute_persistence(homology_coeff_field=2)
    return [complex_.persistence_intervals_in_dimension(its) for its in range(max_dim + 1)]


def rips(max_dim=1, **source):
    return intervals(gudhi.RipsComplex(**source).create_simplex_tree(max_dim + 1), max_dim)


def assert_bars(row, expected):
    actual = redzed.to_numpy(row, len(expected) - 1)
    for ours, theirs in zip(actual, expected, strict=True):
        np.testing.assert_allclose(_in_order(ours), _in_order(theirs), rtol=1e-9, atol=1e-12)


def _in_order(bars):
    """Rounding may give either side bars of almost no length."""
    long_enough = [bar for bar in np.reshape(bars, (-1, 2)).tolist() if bar[1] - bar[0] > 1e-9]
    return sorted(long_enough, key=lambda bar: np.round(bar, 8).tolist())
