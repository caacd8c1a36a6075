"""GUDHI's values for GudhiTest, in our conventions: a diagram in per line, nine lines out."""

import sys

import gudhi
import numpy as np
from gudhi import representations
from gudhi.wasserstein import wasserstein_distance

GRID = {"sample_range": [-1, 3], "resolution": 17}
PIXELS = 4


def show(values):
    print(*(repr(float(value)).replace("inf", "Infinity") for value in np.ravel(values)))


def image(bars):
    """GUDHI samples the density at points, so integrate it over each pixel by Gauss-Legendre."""
    width, height = 3 / PIXELS, 2 / PIXELS
    nodes, weights = np.polynomial.legendre.leggauss(12)
    rule = list(zip((nodes + 1) / 2, weights / 2, strict=True))
    total = 0
    for across, across_weight in rule:
        for up, up_weight in rule:
            left, bottom = -1 + across * width, up * height
            right, top = left + (PIXELS - 1) * width, bottom + (PIXELS - 1) * height
            density = representations.PersistenceImage(
                bandwidth=0.25,
                weight=lambda point: point[1],
                resolution=[PIXELS, PIXELS],
                im_range=[left, right, bottom, top],
            )(bars)
            total += across_weight * up_weight * width * height * density
    return total


def finite_bars(bars):
    return bars[np.isfinite(bars[:, 1]) & (bars[:, 1] > bars[:, 0])]


def figures(values):
    """GUDHI has no such statistics, so these are NumPy's."""
    if not len(values):
        return np.zeros(5)
    return [values.mean(), values.std(), *np.percentile(values, [25, 50, 75])]


def show_summaries(bars):
    """GUDHI wants finite bars off the diagonal, and scales tents by the root of 2."""
    finite = finite_bars(bars)
    silhouette = representations.Silhouette(weight=lambda bar: (bar[1] - bar[0]) ** 1.5, **GRID)
    show(representations.BettiCurve(**GRID)(bars))
    show(representations.Entropy(mode="scalar")(finite))
    show(representations.Landscape(num_landscapes=4, **GRID)(finite) / np.sqrt(2))
    show(silhouette(finite) / np.sqrt(2))
    show(image(finite))
    for values in (finite[:, 0], finite[:, 1], finite[:, 1] - finite[:, 0]):
        show(figures(values))


def main():
    sliced = representations.SlicedWassersteinDistance(num_directions=7)
    diagrams = [np.array(line.split(), dtype=float).reshape(-1, 2) for line in sys.stdin]
    for previous, bars in zip(diagrams[:1] + diagrams, diagrams, strict=False):
        show_summaries(bars)
        show(
            [sliced(finite_bars(bars), finite_bars(previous))]
            + [gudhi.bottleneck_distance(bars, previous, e=0)]
            + [wasserstein_distance(bars, previous, order=p) for p in (1, 2, 3.5)]
        )


main()
