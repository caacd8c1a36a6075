"""Times a peer on a cloud. Prints its seconds and peak KiB, and then a line for each bar."""

import resource
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Peer = Callable[[Array], list[Array]]
MAX_RUNS = 5
MAX_SECONDS = 2


def load(name: str, metric: str, top: int, epsilon: float) -> Peer:
    """Imports the peer, so that the imports are not timed."""
    if name == "GEOPH":
        import geoph

        return lambda points: geoph.ripsPersistenceDiagram2(points, "contiguous")

    import gudhi
    from gudhi.sklearn.rips_persistence import RipsPersistence
    from sklearn.metrics import pairwise_distances

    def exact(points: Array) -> list[Array]:
        rips = RipsPersistence(list(range(top + 1)), input_type="full distance matrix")
        rips.set_params(homology_coeff_field=2)
        distances = pairwise_distances(points, metric=metric)
        # Rounding leaves the matrix a little asymmetric, and GUDHI's bars are then wrong.
        return list(rips.fit_transform([np.maximum(distances, distances.T)])[0])

    def sparse(points: Array) -> list[Array]:
        tree = gudhi.RipsComplex(points=points, sparse=epsilon).create_simplex_tree(top + 1)
        tree.compute_persistence(homology_coeff_field=2)
        return [tree.persistence_intervals_in_dimension(d) for d in range(top + 1)]

    return sparse if epsilon > 0 else exact


def main() -> None:
    name, path, dimension, metric, top, epsilon = sys.argv[1:]
    points = np.fromfile(path, ">f8").astype(np.float64).reshape(-1, int(dimension))
    peer = load(name, metric.lower(), int(top), float(epsilon))
    times: list[float] = []
    while len(times) < MAX_RUNS and sum(times) < MAX_SECONDS:
        start = time.process_time()
        diagrams = peer(points)
        times.append(time.process_time() - start)
    print(min(times), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    for degree, bars in enumerate(diagrams):
        sys.stdout.writelines(f"{degree} {birth} {death}\n" for birth, death in bars.tolist())


main()
