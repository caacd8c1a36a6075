"""The whole updating job, inside the caller's session."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any

from pyspark.sql import SparkSession

from redzed import _arguments, _jvm, _session
from redzed._diagrams import is_frame

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from redzed._options import RunOptions


@dataclass(frozen=True)
class RunSummary:
    """What a run did. `str` gives the text that the command prints."""

    datasets: int
    computed: int
    failed: int
    unchanged: int
    removed: int
    seconds: float
    counts: dict[str, int]
    """The diagrams that it stored, for each status."""
    details: dict[str, Any] = field(repr=False)
    """Everything that the command's `--summary` writes, by the same names."""

    def __str__(self) -> str:
        return str(self.details["text"])


class TooManyFailuresError(RuntimeError):
    """More diagrams failed than `max_failures` allows. All rows are stored, the failed ones too."""

    def __init__(self, summary: RunSummary) -> None:
        super().__init__(summary)
        self.summary = summary

    def __str__(self) -> str:
        return (
            f"{self.summary.failed} of {self.summary.computed} diagrams failed, which is more than"
            f" max_failures allows; all rows are stored\n{self.summary}"
        )


@_arguments.shows(_arguments.RUN_NAMES)
def run(spark: SparkSession, **options: Unpack[RunOptions]) -> RunSummary:
    """Does what `redzed run` does, in this session: computes what is new, and updates the tables.

    `input` may also be a DataFrame. A wrong option raises a ValueError before any work starts, and
    more failed diagrams than `max_failures` raise a TooManyFailuresError after all of it. The
    session keeps running whatever happens. Spark Connect cannot do this.
    """
    chosen = _arguments.given(options, _arguments.RUN_NAMES)
    _jvm.require_classic(
        spark, "redzed.run", "submit it as a job, or write the result of redzed.diagrams"
    )
    source = spark._jsparkSession
    if is_frame(chosen.get("input")):
        source = chosen.pop("input")._jdf
    job = _jvm.java_class(_session.register(spark), "DiagramJob")
    with _jvm.mistakes_as_value_errors():
        details = _jvm.to_python(job.run(source, _arguments.for_java(chosen)))
    figures = {its.name: details[its.name] for its in fields(RunSummary) if its.name != "details"}
    summary = RunSummary(**figures, details=details)
    if details["status"] != 0:
        raise TooManyFailuresError(summary)
    return summary
