"""Each filtration, through the options that the command has for it."""

import io

import gudhi
import numpy as np
import pandas as pd
import pytest
from PIL import Image

import redzed
from peers import assert_bars, cloud, intervals, rips
from redzed import functions as R

VOLUME = np.random.default_rng(1).integers(0, 256, (4, 6, 7), dtype=np.uint8)


def cubical(values):
    return intervals(gudhi.CubicalComplex(top_dimensional_cells=values), 1)


def test_images_in_cells(spark):
    png = io.BytesIO()
    Image.fromarray(VOLUME[0]).save(png, "PNG")
    frame = spark.createDataFrame(
        [(VOLUME[0].tolist(), VOLUME.tolist(), png.getvalue())], ["picture", "volume", "png"]
    )
    picture, volume, decoded, series, noise = frame.selectExpr(
        "persistence_diagram(picture, kind => 'image')",
        "persistence_diagram(volume, map('filtration', 'superlevel'))",
        "persistence_diagram(png)",
        "persistence_diagram(picture[0], filtration => 'sublevel')",
        "persistence_diagram(X'0102')",
    ).first()
    assert_bars(picture, cubical(VOLUME[0]))
    assert_bars(volume, cubical(-VOLUME.astype(float)))
    assert_bars(decoded, cubical(VOLUME[0]))
    assert_bars(series, cubical(VOLUME[0, 0]))
    assert noise.status == "invalid"


def test_numpy_images(spark):
    with pytest.raises(ValueError, match="pass image_axes=2 or image_axes=3"):
        redzed.diagrams(VOLUME, filtration="sublevel")
    for row in redzed.diagrams(VOLUME, image_axes=2).collect():
        assert_bars(row, cubical(VOLUME[row.labels["index"]]))

    masked = np.ma.masked_greater(VOLUME[1].T, 200)
    volume, holed = sorted(redzed.diagrams([VOLUME, masked], filtration="sublevel").collect())
    assert_bars(volume, cubical(VOLUME))
    assert_bars(holed, cubical(masked.astype(float).filled(np.inf)))


def test_colour_pictures_are_not_taken_for_volumes(spark):
    rgb = np.moveaxis(VOLUME[:3], 0, -1)
    for data in ([rgb, rgb], [VOLUME[:3]], rgb.tolist()):
        with pytest.raises(ValueError, match=r"image_axes=3.*channel='luminance'"):
            redzed.diagrams(data, kind="image")
    for data in ([rgb], rgb.tolist()):
        (green,) = redzed.diagrams(data, channel="green").collect()
        assert_bars(green, cubical(VOLUME[1]))
    assert_bars(redzed.diagrams([rgb], image_axes=3).first(), cubical(rgb))


def test_a_cell_may_be_a_matrix_of_its_edges(spark):
    # Two points 9 apart in a cube of side 10 are 1 apart across its wall.
    row = redzed.diagrams(np.array([[0.5, 0, 0], [9.5, 0, 0]]), periodic=np.eye(3) * 10).first()
    assert redzed.to_numpy(row)[0].tolist() == [[0, 1], [0, np.inf]]


def test_filtrations_of_points_in_cells(spark):
    points = cloud(1, 40)
    ring = [[float(step), 0.0] for step in range(8)]
    frame = spark.createDataFrame([(points.tolist(), ring)], ["points", "ring"])
    alpha, sparse, wrapped, discrete = frame.select(
        R.persistence_diagram("points", filtration="alpha", max_dim=2),
        R.persistence_diagram("points", approximate=0.001),
        R.persistence_diagram("ring", periodic=[8, np.inf]),
        R.persistence_diagram("ring", periodic=[8, np.inf], filtration="discrete"),
    ).first()

    squared_radii = intervals(gudhi.AlphaComplex(points=points).create_simplex_tree(), 2)
    assert_bars(alpha, [2 * np.sqrt(bars) for bars in squared_radii])
    assert gudhi.bottleneck_distance(redzed.to_numpy(sparse)[1], rips(points=points)[1]) < 0.01
    # A cycle of 8 is filled by triangles once 3 steps are an edge, and by squares at 2.
    assert redzed.to_numpy(wrapped)[1].tolist() == [[1, 3]]
    assert redzed.to_numpy(discrete)[1].tolist() == [[1, 2]]


def test_alpha_complexes_of_a_table_with_radii_and_of_a_periodic_array(spark):
    points, radii = cloud(2, 25), np.linspace(0.1, 0.6, 25)
    atoms = pd.DataFrame(points, columns=["x", "y", "z"]).assign(size=radii)
    weighted = redzed.diagrams(atoms, filtration="alpha", radii="size", max_dim=2).first()
    powers = intervals(gudhi.AlphaComplex(points=points, weights=radii**2).create_simplex_tree(), 2)
    assert_bars(weighted, [2 * np.sign(bars) * np.sqrt(np.abs(bars)) for bars in powers])

    # One ball meets its images across each side of the cell, and covers all at the diagonal.
    torus = redzed.diagrams(np.zeros((1, 2)), filtration="alpha", periodic=[3, 4], max_dim=2)
    assert_bars(torus.first(), [[[0, np.inf]], [[3, np.inf], [4, np.inf]], [[5, np.inf]]])
