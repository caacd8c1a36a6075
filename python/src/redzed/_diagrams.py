"""The diagrams of a DataFrame, in the driver's JVM or through Connect."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

from redzed import _arguments, _frames, _jvm, _session

if TYPE_CHECKING:
    import pandas
    from numpy.typing import ArrayLike
    from typing_extensions import Unpack

    from redzed._options import DiagramOptions


@_arguments.shows(_arguments.DIAGRAM_NAMES)
def diagrams(
    data: DataFrame | pandas.DataFrame | ArrayLike | Sequence[ArrayLike],
    *,
    spark: SparkSession | None = None,
    **options: Unpack[DiagramOptions],
) -> DataFrame:
    """A row for each diagram of the datasets in `data`, with the columns of the diagrams table.

    `data` is a Spark or pandas frame, an array, or a list of arrays. Arrays get the ids "0", "1"
    and so on, and go to `spark`, by default the running session. A bad dataset is a row with a
    status and a message; a wrong option raises a ValueError. Each action on the result computes
    the diagrams, so cache it if there are several.
    """
    chosen = _arguments.given(options, _arguments.DIAGRAM_NAMES)
    if is_frame(data):
        frame: DataFrame = data  # type: ignore[assignment]
    else:
        spark = spark or _session.session()
        frame, chosen = _frames.to_frame(spark, data, chosen)
    if frame.isStreaming:
        raise ValueError("the data is a stream; call redzed.diagrams in foreachBatch")
    spark = _session.register(frame.sparkSession)
    texts = _arguments.as_texts(chosen)
    with _jvm.mistakes_as_value_errors():
        if _jvm.is_remote(spark):
            return _by_table_function(frame, texts)
        return DataFrame(_jvm.java_class(spark, "Diagrams").compute(frame._jdf, texts), spark)


def bars(diagrams: DataFrame) -> DataFrame:
    """A row for each bar of some diagrams: the diagram's key, and then the bar's fields."""
    return diagrams.select("dataset_id", "window_index", "sample_index", F.inline("bars"))


def is_frame(data: object) -> bool:
    """Before Spark 4, Connect's frames were of an unrelated class."""
    return isinstance(data, DataFrame) or type(data).__module__ == "pyspark.sql.connect.dataframe"


def _by_table_function(frame: DataFrame, options: Mapping[str, str]) -> DataFrame:
    # In hexadecimal, a text stays text whatever it holds and however the session reads quotes.
    entries = [f"string(X'{text.encode().hex()}')" for pair in options.items() for text in pair]
    query = f"SELECT * FROM persistence_diagrams(TABLE({{rows}}), map({', '.join(entries)}))"
    # Spark makes the argument a view, and uncaches its plan on dropping it. The filter makes that
    # another plan than the caller's.
    return frame.sparkSession.sql(query, rows=frame.where(F.lit(True)))
