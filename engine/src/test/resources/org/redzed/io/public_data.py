"""Reads the public data with NumPy, and prints what GUDHI makes of it.

A line has: file, options, datasets in it, the dataset checked, its points, and the count and
total length of its finite bars in H0 and in H1.
"""

import csv
import gzip
import os
import sys

import gudhi
import numpy as np
from scipy.spatial.distance import cdist

os.chdir(sys.argv[1])


def lines(name):
    with (gzip.open if name.endswith(".gz") else open)(name, "rt", encoding="utf-8-sig") as file:
        return file.read().splitlines()


def report(name, options, datasets, index, matrix, threshold=np.inf):
    tree = gudhi.RipsComplex(distance_matrix=matrix, max_edge_length=threshold).create_simplex_tree(
        1
    )
    tree.collapse_edges()
    tree.expansion(2)
    tree.compute_persistence(homology_coeff_field=2, persistence_dim_max=True)
    figures = []
    for dimension in 0, 1:
        lives = [
            d - b
            for b, d in tree.persistence_intervals_in_dimension(dimension)
            if 1e-6 < d - b < np.inf
        ]
        figures += [len(lives), float(sum(lives))]
    if threshold < np.inf:
        options += f" --threshold {threshold}"
    print(name, options.strip(), datasets, index, len(matrix), *figures, sep="\t")


def cloud(name, options, datasets, index, points, threshold=np.inf):
    report(name, options, datasets, index, cdist(points, points), threshold)


def embedded(series):
    return np.column_stack([series[:-2], series[1:-1], series[2:]])


def triangle(name):
    values = np.array(" ".join(lines(name)).replace(",", " ").split(), float)
    size = int((1 + np.sqrt(1 + 8 * len(values))) / 2)
    matrix = np.zeros((size, size))
    matrix[np.tril_indices(size, -1)] = values
    return matrix


for name in "sphere_3_192_points.dat", "random16.txt":
    cloud("benchmark/" + name, "", 1, 0, np.loadtxt("benchmark/" + name))
name = "benchmark/sphere_3_192.lower_distance_matrix"
report(name, "--kind lower-distance", 1, 0, triangle(name), 1)
name = "benchmark/sphere_3_192.complex"
report(name, "", 1, 0, np.fromfile(name, "<f8", offset=24).reshape(192, 192), 1)
name = "benchmark/fractal-r.txt"
report(name, "--kind distance", 1, 0, np.loadtxt(name), 0.02)
cloud("benchmark/o3_1024_1.8.dipha", "", 1, 0, np.loadtxt("benchmark/o3_1024.txt"), 1.2)

name = "matrices/city-distances.csv"
rows = [[float(cell.strip() or 0) for cell in row[1:]] for row in csv.reader(lines(name)[1:])]
report(name, "--kind distance --asymmetric lower", 1, 0, np.array(rows))
name = "matrices/connectomes/HCP_144125_maximum_schaefer_100.csv"
report(name, "--kind correlation", 1, 0, np.sqrt(2 * (1 - np.loadtxt(name, delimiter=","))))
name = "matrices/proteins/1anf.corr_1.txt"
report(
    name, "--kind correlation --correlation-distance absolute", 1, 0, 1 - abs(np.loadtxt(name)), 0.3
)
name = "matrices/football_ppn.npy"
cloud(name, "", 128, 127, np.load(name)[127])

for name in "molecules/small_molecules-1000.xyz", "molecules/trajectory.xyz":
    text, frames = lines(name), []
    while text:
        size = int(text[0])
        frames.append([line.split()[1:4] for line in text[2 : 2 + size]])
        text = text[2 + size :]
    cloud(name, "", len(frames), len(frames) - 1, np.array(frames[-1], float))
for name, models in ("molecules/1aki.pdb", 1), ("molecules/1l2y.pdb", 38):
    atoms = [
        [row[30:38], row[38:46], row[46:54]]
        for row in lines(name)
        if row.startswith(("ATOM", "HETATM"))
    ]
    cloud(name, "", models, models - 1, np.array(atoms, float).reshape(models, -1, 3)[-1], 4.0001)

name = "series/mitdb.csv"
cloud(
    name,
    "--kind series --columns data --window 150",
    1,
    0,
    embedded(np.loadtxt(name, delimiter=",", skiprows=1)[:150, 0]),
)
name = "series/sp500.csv.gz"
closes = [float(row["Close"]) for row in csv.DictReader(lines(name))]
cloud(name, "--kind series --columns Close --order Date --window 150", 1, 0, embedded(closes[:150]))
name = "series/stock_prices.csv"
rows = [row[1:] for row in csv.reader(lines(name)[1:]) if all(row)]
cloud(name, "--order date --missing drop --window 150", 1, 0, np.array(rows[:150], float))
for name in "series/GunPoint_TRAIN.ts", "series/BasicMotions_TRAIN.ts":
    text = lines(name)
    series = text[text.index("@data") + 1 :]
    channels = np.array([channel.split(",") for channel in series[-1].split(":")[:-1]], float)
    points = embedded(channels[0]) if len(channels) == 1 else channels.T
    cloud(name, "--keep label", len(series), len(series) - 1, points)

name = "shapes/tore3D_300.off"
cloud(name, "", 1, 0, np.loadtxt(name, skiprows=2), 1.5)
name = "shapes/Kl.off"
cloud(name, "--window 200", 1, 0, np.loadtxt(name, skiprows=2)[:200], 0.5)
name = "shapes/cells.txt"
outline = "\n".join(lines(name)).split("\n\n")[0]
cloud(name, "--split-on-blank", 650, 0, np.loadtxt(outline.splitlines()), 20.5)
