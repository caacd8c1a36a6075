"""Reads a line of orders and two of bars; prints GUDHI's distance and best time for each order."""

import timeit

import gudhi
import numpy as np
from gudhi.wasserstein import wasserstein_distance

orders = [float(order) for order in input().split()]
first, second = (np.array(input().split(), dtype=float).reshape(-1, 2) for _ in range(2))


def distance(order):
    # GUDHI's default for the bottleneck distance is its fast method, exact but for the last bits.
    if np.isinf(order):
        return gudhi.bottleneck_distance(first, second)
    return wasserstein_distance(first, second, order=order)


def report(order):
    values = []
    seconds = min(timeit.repeat(lambda: values.append(distance(order)), number=1, repeat=3))
    print(float(values[0]), 1000 * seconds)


for order in orders:
    report(order)
