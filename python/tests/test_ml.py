import re
import runpy
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from gudhi import representations
from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.classification import NaiveBayes
from pyspark.ml.evaluation import MulticlassClassificationEvaluator
from pyspark.ml.tuning import CrossValidator, CrossValidatorModel, ParamGridBuilder

from peers import RECTANGLE, cloud, rips
from redzed.ml import DiagramVectorizer, PersistenceDiagram

EXAMPLE = runpy.run_path(str(Path(__file__).parent.parent / "examples" / "classify_shapes.py"))


def test_the_package_needs_only_its_declared_dependencies():
    # None in sys.modules fails an import. In PySpark 3.5, pyspark.ml.functions imports pandas.
    program = """
import sys
sys.modules.update(dict.fromkeys(["pandas", "pyarrow", "matplotlib", "typing_extensions"]))
import pyspark.ml
sys.modules["pyspark.ml.functions"] = None
import redzed.ml
"""
    subprocess.run([sys.executable, "-c", program], check=True)


def points(spark, *clouds):
    return spark.createDataFrame([(its,) for its in clouds], "points ARRAY<ARRAY<DOUBLE>>")


def test_the_example_classifies_new_shapes_with_a_reloaded_pipeline(spark, tmp_path, capsys):
    EXAMPLE["main"](str(tmp_path / "model"))
    assert int(re.match(r"(\d+) of 60", capsys.readouterr().out)[1]) >= 57


def test_the_grid_is_that_of_the_training_data(spark):
    training, new = [cloud(1), cloud(2)], 1.2 * cloud(3)
    vectorizer = DiagramVectorizer(dimensions=[1], levels=2, steps=9)
    model = Pipeline(stages=[PersistenceDiagram(), vectorizer]).fit(
        points(spark, *(its.tolist() for its in training))
    )
    features = model.transform(points(spark, new.tolist())).first().features

    loops = np.concatenate([rips(points=its)[1] for its in training])
    landscape = representations.Landscape(2, 9, sample_range=[loops.min(), loops.max()])
    assert features.toArray().any()
    np.testing.assert_allclose(features, landscape(rips(points=new)[1]) / np.sqrt(2), atol=1e-12)


@pytest.mark.classic
def test_every_summary_has_its_place_and_survives_saving(spark, tmp_path):
    summaries = ["betti", "entropy", "statistics", "silhouette", "landscape", "image"]
    vectorizer = DiagramVectorizer(
        summaries=summaries, dimensions=[1, 0, 2], steps=3, levels=1, pixels=2
    )
    stages = [PersistenceDiagram(threshold=np.inf, max_dim=np.int64(2)), vectorizer]
    frame = points(spark, RECTANGLE)
    Pipeline(stages=stages).save(str(tmp_path / "pipeline"))
    Pipeline.load(str(tmp_path / "pipeline")).fit(frame).save(str(tmp_path / "model"))

    features = PipelineModel.load(str(tmp_path / "model")).transform(frame).first().features

    loops, components, voids = features.toArray().reshape(3, 30)
    statistics = [1, 4, 0, 4, 4, 4, 5, 0, 5, 5, 5, 1, 0, 1, 1, 1]
    assert loops[:26].tolist() == [1, 1, 0, 0, *statistics, 0, 0.5, 0, 0, 0.5, 0]
    # The loop sits on the image's top left corner, and a pixel is five sigmas wide.
    assert loops[26:] == pytest.approx([0, 0, 0.25, 0], abs=1e-6)
    assert components[:3].tolist() == [4, 4, 1]
    assert not voids.any()


@pytest.mark.classic
def test_a_failed_diagram_stops_the_query_or_is_skipped_or_kept(spark):
    diagrams = PersistenceDiagram().transform(points(spark, RECTANGLE, [[np.nan]]))
    with pytest.raises(Exception, match=r"set handleInvalid .* missing or NaN"):
        DiagramVectorizer().fit(diagrams)
    for remedy, used in (("skip", [True]), ("keep", [True, False])):
        model = DiagramVectorizer(handleInvalid=remedy).fit(diagrams)
        assert [row.features.toArray().any() for row in model.transform(diagrams).collect()] == used
    with pytest.raises(ValueError, match="'diagram' exists already"):
        PersistenceDiagram().transform(diagrams)


@pytest.mark.classic
def test_a_cross_validator_tunes_an_option_and_saves(spark, tmp_path):
    diagram = PersistenceDiagram()
    vectorizer = DiagramVectorizer(summaries=["betti"], dimensions=[1])
    validator = CrossValidator(
        estimator=Pipeline(stages=[diagram, vectorizer, NaiveBayes()]),
        estimatorParamMaps=ParamGridBuilder().addGrid(diagram.threshold, [0.01, 2.0]).build(),
        evaluator=MulticlassClassificationEvaluator(metricName="accuracy"),
        numFolds=2,
        seed=1,
    )
    validator.fit(EXAMPLE["shapes"](spark, 48, seed=3)).save(str(tmp_path / "best"))

    model = CrossValidatorModel.load(str(tmp_path / "best"))
    assert model.avgMetrics[0] < 0.5 < model.avgMetrics[1]
    assert model.bestModel.stages[0].getOrDefault("threshold") == 2
