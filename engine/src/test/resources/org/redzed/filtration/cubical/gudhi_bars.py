"""Prints GUDHI's bars for each line of input, as dimension, birth and death in turn.

A line holds the modulus, what pixels are, the shape, a 1 for each periodic axis, and the values.
"""

import sys

import gudhi
import numpy as np


def as_top_cells(vertices: np.ndarray, wraps: list[bool]) -> np.ndarray:
    """Gives every cell a top cell of its own, since GUDHI takes vertices only from 3.8 on."""
    cells = vertices
    for axis, wrap in enumerate(wraps):
        doubled = np.repeat(cells, 2, axis)
        cells = np.maximum(doubled, np.roll(doubled, -1, axis))
        cells = cells if wrap else np.delete(cells, -1, axis)
    return cells


for line in sys.stdin:
    modulus, pixels, shape, periodic, values = (part.split() for part in line.split(";"))
    image = np.array(values, dtype=float).reshape([int(length) for length in shape])
    axes = [flag == "1" for flag in periodic]
    if pixels == ["vertices"] and "vertices" in dir(gudhi.PeriodicCubicalComplex):
        cubes = gudhi.PeriodicCubicalComplex(vertices=image, periodic_dimensions=axes)
    else:
        tops = as_top_cells(image, axes) if pixels == ["vertices"] else image
        cubes = gudhi.PeriodicCubicalComplex(top_dimensional_cells=tops, periodic_dimensions=axes)
    bars = sorted((dim, *ends) for dim, ends in cubes.persistence(int(modulus[0])))
    kept = [bar for bar in bars if bar[1] < bar[2]]
    print(" ".join(repr(float(x)).replace("inf", "Infinity") for bar in kept for x in bar))
