"""Prints GUDHI's exact alpha diagram of each cloud, in squared radii.

A line of input is a dimension, then each point's coordinates and weight. A line of output is each
bar's dimension, birth and death, over the field of 3 elements.
"""

import sys

import gudhi
import numpy as np

for line in sys.stdin:
    numbers = np.array(line.split(), float)
    rows = numbers[1:].reshape(-1, int(numbers[0]) + 1)
    weights = rows[:, -1].tolist() if rows[:, -1].any() else None
    alpha = gudhi.AlphaComplex(points=rows[:, :-1].tolist(), weights=weights, precision="exact")
    tree = alpha.create_simplex_tree()
    bars = tree.persistence(homology_coeff_field=3, persistence_dim_max=True)
    print(" ".join(f"{dimension} {birth!r} {death!r}" for dimension, (birth, death) in bars))
