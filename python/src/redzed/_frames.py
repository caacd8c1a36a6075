"""Turns data in the driver's memory into a DataFrame."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyspark.sql import DataFrame, SparkSession

from redzed import _arguments

_COLUMN_OPTIONS = ("id", "columns", "order", "keep")


def to_frame(
    spark: SparkSession, data: Any, options: Mapping[str, Any]
) -> tuple[DataFrame, dict[str, Any]]:
    """The rows of a pandas frame, an array or a list of arrays, and the options that read them."""
    pandas = sys.modules.get("pandas")
    if pandas is not None and isinstance(data, pandas.DataFrame | pandas.Series):
        return _of_pandas(spark, pandas.DataFrame(data), options), dict(options)
    for name in _COLUMN_OPTIONS:
        if name in options:
            raise ValueError(f"{name} names columns, and arrays have none; give a frame")
    arrays = _datasets(data, options.get("kind"))
    shapes = {max(2, array.ndim) for array in arrays} or {2}
    if len(shapes) > 1:
        raise ValueError("the list mixes arrays of 2 and 3 dimensions; give each kind by itself")
    depth = shapes.pop()
    schema = f"index INT, data {'ARRAY<' * depth}DOUBLE{'>' * depth}"
    # A column of one number is how a table holds a series or a triangle.
    cells = [(array[:, None] if array.ndim == 1 else array).tolist() for array in arrays]
    frame = spark.createDataFrame(list(enumerate(cells)), schema, verifySchema=False)
    return frame, {**options, "id": "index"}


def _of_pandas(spark: SparkSession, table: Any, options: Mapping[str, Any]) -> DataFrame:
    texts = _arguments.as_texts(options)
    named = {column for name in _COLUMN_OPTIONS for column in texts.get(name, "").split(",")}
    # Any other level of the index would pass for a coordinate.
    levels = [level for level in table.index.names if level in named and level not in table]
    table = table.reset_index(levels) if levels else table
    if table.empty:
        raise ValueError("the pandas frame is empty; give it rows")
    return spark.createDataFrame(table.rename(columns=str).reset_index(drop=True))


def _datasets(data: Any, kind: str | None) -> list[NDArray[Any]]:
    """A list of arrays has a dataset in each; plain nested lists count as one array."""
    if isinstance(data, Sequence) and not isinstance(data, str | bytes) and _holds_arrays(data):
        arrays = [_numbers(part, f"array {index}") for index, part in enumerate(data)]
    else:
        whole = _numbers(data, "the data")
        # Three dimensions are a stack of clouds or matrices, but one volume.
        is_stack = whole.ndim == (4 if kind == "image" else 3)
        arrays = list(whole) if is_stack else [whole]
    for array in arrays:
        if not 1 <= array.ndim <= (3 if kind == "image" else 2):
            raise ValueError(
                f"a dataset cannot have the shape {array.shape}; give a row for each point,"
                " or kind='image' for a volume"
            )
    return arrays


def _holds_arrays(parts: Sequence[Any]) -> bool:
    return len(parts) == 0 or np.ndim(parts[0]) > (0 if hasattr(parts[0], "shape") else 1)


def _numbers(data: Any, name: str) -> NDArray[np.float64]:
    try:
        array = np.ma.asanyarray(data)
        if array.dtype.kind not in "biufO":
            raise TypeError(f"its type is {array.dtype}")
        return np.asarray(array.astype(np.float64).filled(np.nan))
    except (TypeError, ValueError) as fault:
        raise ValueError(
            f"{name}, a {type(data).__name__}, is no array of real numbers: {fault}"
        ) from None
