"""Prints the median seconds of GUDHI's CubicalPersistence on a stack of images, and saves its bars.

Arguments: the NPY file of the images, and the file for rows of dimension, birth and death.
"""

import statistics
import sys
import time

import numpy as np
from gudhi.sklearn.cubical_persistence import CubicalPersistence

images = list(np.load(sys.argv[1]))
persistence = CubicalPersistence(list(range(images[0].ndim)))
times: list[float] = []
while len(times) < 3 or (len(times) < 25 and sum(times) < 0.5):
    start = time.perf_counter()
    diagrams = persistence.transform(images)
    times.append(time.perf_counter() - start)
rows = [np.insert(bars, 0, dim, axis=1) for each in diagrams for dim, bars in enumerate(each)]
np.save(sys.argv[2], np.concatenate(rows))
print(statistics.median(times))
