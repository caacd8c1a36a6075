"""Exact persistent homology for many datasets, on Spark.

    spark = redzed.session()
    diagrams = redzed.diagrams(frame, id="shape", max_dim=2)

`redzed.functions` has the summaries and distances, `redzed.ml` the pipeline stages, and
`redzed.plot` the pictures.
"""

from redzed._bars import to_numpy
from redzed._diagrams import bars, diagrams
from redzed._job import RunSummary, TooManyFailuresError, run
from redzed._options import DiagramOptions, RunOptions
from redzed._report import Report, report
from redzed._session import configure, jar, register, session

__all__ = [
    "DiagramOptions",
    "Report",
    "RunOptions",
    "RunSummary",
    "TooManyFailuresError",
    "bars",
    "configure",
    "diagrams",
    "jar",
    "register",
    "report",
    "run",
    "session",
    "to_numpy",
]
