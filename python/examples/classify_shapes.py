"""Tells circles, figure eights and discs apart by their loops.

    python classify_shapes.py FOLDER

It trains a pipeline on generated shapes, saves it in FOLDER, loads it again, and scores it on new
shapes.
"""

import sys

import numpy as np
from numpy.typing import NDArray
from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.classification import LogisticRegression
from pyspark.sql import DataFrame, SparkSession

import redzed
from redzed.ml import DiagramVectorizer, PersistenceDiagram

CIRCLE, FIGURE_EIGHT, DISC = range(3)


def draw(shape: int, random: np.random.Generator) -> NDArray[np.float64]:
    """Eighty noisy points, turned and moved at random, so that no coordinate tells the shape."""
    points = np.exp(2j * np.pi * random.random(80))
    if shape == FIGURE_EIGHT:
        points = 0.7 * (points + random.choice([-1, 1], len(points)))
    elif shape == DISC:
        points *= np.sqrt(random.random(len(points)))
    points = points * np.exp(2j * np.pi * random.random()) + random.normal(scale=5)
    return np.column_stack([points.real, points.imag]) + random.normal(0, 0.04, (len(points), 2))


def shapes(spark: SparkSession, count: int, seed: int) -> DataFrame:
    random = np.random.default_rng(seed)
    rows = [(index % 3, draw(index % 3, random).tolist()) for index in range(count)]
    return spark.createDataFrame(rows, "label INT, points ARRAY<ARRAY<DOUBLE>>")


def main(folder: str) -> None:
    spark = redzed.session()
    pipeline = Pipeline(
        stages=[
            PersistenceDiagram(inputCol="points", max_dim=1),
            DiagramVectorizer(summaries=["landscape"], dimensions=[1], levels=2),
            LogisticRegression(regParam=0.01, maxIter=10),
        ]
    )
    pipeline.fit(shapes(spark, 90, seed=1)).write().overwrite().save(folder)

    predicted = PipelineModel.load(folder).transform(shapes(spark, 60, seed=2))
    right = predicted.where("prediction = label").count()
    print(f"{right} of 60 new shapes are classified correctly")


if __name__ == "__main__":
    main(sys.argv[1])
