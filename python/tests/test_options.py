import pydoc
from datetime import timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import redzed
from redzed import _arguments, functions, ml


@pytest.mark.parametrize(
    "call",
    [
        lambda **options: redzed.diagrams([[0.0]], **options),
        lambda **options: redzed.run(None, **options),
        lambda **options: functions.persistence_diagram("points", **options),
        ml.PersistenceDiagram,
    ],
)
@pytest.mark.parametrize(("typo", "name"), [("maxdim", "max_dim"), ("thresh", "threshold")])
def test_a_typo_is_refused_with_the_nearest_name(call, typo, name):
    with pytest.raises(ValueError, match=f"unknown option '{typo}'; did you mean '{name}'"):
        call(**{typo: None})


def test_an_option_of_the_job_says_so():
    with pytest.raises(ValueError, match=r"'output' applies only to redzed\.run"):
        redzed.diagrams([[0.0]], output="out")


@pytest.mark.parametrize("subject", [redzed.diagrams, redzed.run, ml.PersistenceDiagram])
def test_help_shows_the_options(subject):
    page = pydoc.render_doc(subject, renderer=pydoc.plaintext)
    assert "max_dim=None" in page
    assert "max_dim: The highest homology dimension." in page


@pytest.mark.parametrize(
    ("name", "value", "spelled"),
    [
        ("cycles", np.True_, "true"),
        ("header", False, "no"),
        ("threshold", np.float32(0.5), "0.5"),
        ("stride", timedelta(hours=1), "3600s"),
        ("stride", pd.Timedelta("1.5ms"), "0.0015s"),
        ("stride", np.timedelta64(2, "m"), "120s"),
        ("columns", pd.Index(["x", "y"]), ["x", "y"]),
        ("input", (Path("a"), "b"), ["a", "b"]),
        ("read_option", {"multiLine": True}, {"multiLine": "true"}),
    ],
)
def test_values_are_spelled_as_on_the_command_line(name, value, spelled):
    assert _arguments.for_java({name: value}) == {name.replace("_", "-"): spelled}
