"""The page of `redzed report`, for a notebook or a file."""

from __future__ import annotations

import html
import os
from dataclasses import dataclass, field
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession

from redzed import _jvm, _session


@dataclass(frozen=True)
class Report:
    """A page that works offline. A notebook shows it when it is a cell's result."""

    html: str = field(repr=False)
    height: int = 800
    """In a notebook, in pixels."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page to a local file."""
        Path(path).write_text(self.html, encoding="utf-8")

    def _repr_html_(self) -> str:
        # A frame of its own keeps the page's scripts and styles apart from the notebook's.
        return (
            f'<iframe sandbox="allow-scripts allow-downloads" title="Diagrams" width="100%"'
            f' height="{self.height}" style="border: 0" srcdoc="{html.escape(self.html)}"></iframe>'
        )


def report(
    source: DataFrame | str | os.PathLike[str],
    *,
    where: str | None = None,
    limit: int = 100,
    height: int = 800,
    spark: SparkSession | None = None,
) -> Report:
    """Plots the result of `redzed.diagrams`, or the tables at the `output` of a run.

    `where` is a SQL condition on the diagrams, and `limit` the most that are drawn; the aggregates
    cover all. Spark Connect cannot do this.
    """
    if isinstance(source, str | os.PathLike):
        spark = spark or _session.session()
    else:
        spark = source.sparkSession
    _jvm.require_classic(spark, "redzed.report", "draw collected rows with redzed.plot")
    pages = _jvm.java_class(_session.register(spark), "report.StoredReport")
    with _jvm.mistakes_as_value_errors():
        if isinstance(source, str | os.PathLike):
            return Report(pages(spark._jsparkSession, os.fspath(source)).html(where, limit), height)
        # The page takes several passes, and each would compute the diagrams again.
        passing = not (source.storageLevel.useMemory or source.storageLevel.useDisk)
        if passing:
            source.persist()
        try:
            return Report(pages.htmlOf(source._jdf, where, limit), height)
        finally:
            if passing:
                source.unpersist()
