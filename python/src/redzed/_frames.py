"""Turns data in the driver's memory into a DataFrame."""

from __future__ import annotations

import io
import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyspark.sql import DataFrame, SparkSession

from redzed import _arguments, _jvm

_COLUMN_OPTIONS = ("id", "columns", "order", "keep")
_COLOUR_COUNTS = (2, 3, 4)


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
    cells: list[Any]
    if _asks_for_images(options):
        cells = [_as_npy(image) for image in _images(data, options)]
        cell_type, options = "BINARY", {**options, "kind": "image"}
    else:
        cells = [_as_rows(array) for array in _listed(data) or _stacked(data)]
        cell_type = "ARRAY<ARRAY<DOUBLE>>"
    schema = f"index INT, data {cell_type}"
    # A classic session would check each number's type. Connect does not, and warns if told so.
    unchecked: dict[str, Any] = {} if _jvm.is_remote(spark) else {"verifySchema": False}
    frame = spark.createDataFrame(list(enumerate(cells)), schema, **unchecked)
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


def _asks_for_images(options: Mapping[str, Any]) -> bool:
    if "kind" in options:
        return str(options["kind"]).lower() == "image"
    by_level = str(options.get("filtration")).lower() in ("sublevel", "superlevel")
    return (by_level and "window" not in options) or any(
        name in options for name in ("image_axes", "channel", "tile")
    )


def _listed(data: Any) -> list[NDArray[Any]]:
    """The arrays of a list of arrays. Plain lists of numbers, or of such lists, are one array."""
    if not isinstance(data, Sequence) or isinstance(data, str | bytes):
        return []
    if not data:
        raise ValueError("the list is empty; give it arrays")
    first = _numbers(data[0], "element 0")
    if first.ndim <= (0 if hasattr(data[0], "shape") else 1):
        return []
    return [_numbers(part, f"element {index}") for index, part in enumerate(data)]


def _stacked(data: Any) -> list[NDArray[Any]]:
    whole = _numbers(data, "the data")
    return list(whole) if whole.ndim == 3 else [whole]


def _images(data: Any, options: Mapping[str, Any]) -> list[NDArray[Any]]:
    parts = _listed(data)
    if not parts or _may_be_rows_of_colours(data, parts):
        return _split(_numbers(data, "the data"), options)
    for index, part in enumerate(parts):
        # Java would refuse the same cells, but only as rows with a status.
        coloured = part.ndim == 3 and (part.shape[-1] in _COLOUR_COUNTS or part.shape[0] == 3)
        if coloured and "image_axes" not in options and "channel" not in options:
            raise ValueError(
                f"element {index}, of shape {part.shape}, may be a colour picture or a volume; pass"
                " image_axes=3, or channel='luminance' with the colours in the last axis"
            )
    return parts


def _may_be_rows_of_colours(data: Any, parts: Sequence[NDArray[Any]]) -> bool:
    """Whether plain lists may be one colour picture's `tolist()`, and not many narrow pictures."""
    shape = parts[0].shape
    alike = not hasattr(data[0], "shape") and all(part.shape == shape for part in parts)
    return alike and len(shape) == 2 and shape[-1] in _COLOUR_COUNTS


def _split(whole: NDArray[Any], options: Mapping[str, Any]) -> list[NDArray[Any]]:
    """As for a .npy file, the last axes form an image and the others count images."""
    channels = int("channel" in options)
    if "image_axes" not in options and whole.ndim - channels > 2:
        raise ValueError(
            f"an array of shape {whole.shape} may hold pictures or volumes; pass image_axes=2 or"
            " image_axes=3, and channel='luminance' if the last axis holds colours"
        )
    counting = max(0, whole.ndim - channels - int(options.get("image_axes", 2)))
    return [whole[index] for index in np.ndindex(whole.shape[:counting])]


def _as_rows(array: NDArray[Any]) -> Any:
    if array.ndim not in (1, 2):
        raise ValueError(
            f"a dataset cannot have the shape {array.shape}; give a row for each point,"
            " or kind='image' for images"
        )
    # A column of one number is how a table holds a series or a triangle.
    return (array[:, None] if array.ndim == 1 else array).astype(np.float64).tolist()


def _as_npy(image: NDArray[Any]) -> bytes:
    file = io.BytesIO()
    np.save(file, image, allow_pickle=False)
    return file.getvalue()


def _numbers(data: Any, name: str) -> NDArray[Any]:
    """Real numbers in their own type, but with NaN for a masked value or None."""
    try:
        array = np.asanyarray(data)
        if array.dtype.kind not in "biufO":
            raise TypeError(f"its type is {array.dtype}")
        if np.ma.isMaskedArray(array) or not np.can_cast(array.dtype, np.float64):
            array = np.ma.filled(array.astype(np.float64), np.nan)
        return np.asarray(array)
    except (TypeError, ValueError) as fault:
        raise ValueError(
            f"{name}, a {type(data).__name__}, is no array of real numbers: {fault}"
        ) from None
