"""Reads the bars of a collected diagram."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyspark.sql import Row

from redzed._diagrams import is_frame


def to_numpy(diagram: Any, max_dim: int | None = None) -> list[NDArray[np.float64]]:
    """The list of ripser.py: for each dimension, an (n, 2) array of births and deaths.

    `diagram` is a collected row with the field `bars`, or that field. A row does not say how many
    dimensions were computed, so the list ends at `max_dim`, or else at the highest dimension that
    has a bar, and not before 1. A diagram that failed raises a ValueError with its message.
    """
    bars = bars_of(diagram)
    if max_dim is None:
        max_dim = max([1, *(bar["dimension"] for bar in bars)])
    return [
        np.array(
            [(bar["birth"], bar["death"]) for bar in bars if bar["dimension"] == dimension],
            dtype=np.float64,
        ).reshape(-1, 2)
        for dimension in range(max_dim + 1)
    ]


def bars_of(diagram: Any) -> list[Mapping[str, Any]]:
    """The bars in a Spark row, a dictionary, a row of pandas, or a list of bars."""
    if is_frame(diagram):
        raise TypeError("give one collected row, such as diagrams.first(), not a DataFrame")
    bars, reason = diagram, None
    fields = fields_of(diagram)
    if fields is not None:
        if "bars" not in fields:
            raise ValueError(f"the row has no field 'bars'; its fields are {list(fields)}")
        bars, reason = fields["bars"], fields.get("message")
    if not isinstance(bars, Iterable):
        raise ValueError(f"the diagram has no bars: {reason or 'it is missing, or it failed'}")
    return [fields_of(bar) or {} for bar in bars]


def fields_of(record: Any) -> Mapping[str, Any] | None:
    """None for what has no named fields."""
    if isinstance(record, Row):
        return record.asDict()
    return dict(record) if hasattr(record, "keys") else None
