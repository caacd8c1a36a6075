"""Times GUDHI from points to bars, and prints its quickest way, the seconds and a checksum.

Input: a line with the dimension, a line of coordinates, and a line of weights, which may be empty.
The checksum is the total length of the finite bars, in diameters.
"""

import time

import gudhi
import numpy as np

dimension = int(input())
points = np.array(input().split(), dtype=float).reshape(-1, dimension)
weights = np.array(input().split(), dtype=float)
ways = {"AlphaComplex": lambda: gudhi.AlphaComplex(points=points, precision="fast")}
if weights.size:
    ways["AlphaComplex"] = lambda: gudhi.AlphaComplex(
        points=points, weights=weights, precision="fast"
    )
else:
    ways["DelaunayCechComplex"] = lambda: gudhi.DelaunayCechComplex(points=points, precision="fast")

best = (np.inf, "", 0.0)
for name, build in ways.items():
    spent = 0.0
    while spent < 0.5:
        start = time.perf_counter()
        tree = build().create_simplex_tree()
        tree.compute_persistence(homology_coeff_field=2)
        bars = [tree.persistence_intervals_in_dimension(k) for k in range(dimension)]
        seconds = time.perf_counter() - start
        del tree
        powers = np.concatenate([part.reshape(-1, 2) for part in bars])
        lengths = np.diff(2 * np.sign(powers) * np.sqrt(np.abs(powers)))
        best = min(best, (seconds, name, lengths[np.isfinite(lengths)].sum()))
        spent += seconds
print(best[1], best[0], best[2])
