"""Reaches the driver's JVM. Py4J is imported late, since a Connect client may not have it."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any
from weakref import WeakSet

from pyspark.errors import IllegalArgumentException
from pyspark.sql import SparkSession

from redzed import _arguments

_PACKAGE = "org.redzed.spark"
_SPARK_LOADER = "org.apache.spark.util.MutableURLClassLoader"

# A jar that the user gave to Spark reaches the executors by itself. One that we loaded does not.
_loaded_here: WeakSet[Any] = WeakSet()
_shipped_by: WeakSet[Any] = WeakSet()


def is_remote(spark: SparkSession) -> bool:
    return type(spark).__module__.startswith("pyspark.sql.connect")


def require_classic(spark: SparkSession, what: str, remedy: str) -> None:
    if is_remote(spark):
        raise NotImplementedError(
            f"{what} needs the driver's JVM, which Spark Connect does not give; {remedy}"
        )


def java_class(spark: SparkSession, name: str) -> Any:
    return getattr(spark._jvm, f"{_PACKAGE}.{name}")


def start(settings: Mapping[str, Any], jar: Callable[[], Path]) -> dict[str, str] | None:
    """Starts the JVM as PySpark would, with the jar. Gives its settings; None if Spark runs."""
    from pyspark import SparkConf, SparkContext

    if SparkContext._active_spark_context is not None:
        return None
    launch = None if SparkContext._gateway else SparkConf().setAll(list(settings.items()))
    SparkContext._ensure_initialized(conf=launch)
    _load(SparkContext._gateway, jar)
    return dict(SparkConf().getAll())


def add_jar(spark: SparkSession, jar: Callable[[], Path]) -> None:
    """Gives the jar to the driver and the executors, unless Spark has one already."""
    context = spark.sparkContext
    _load(context._gateway, jar)
    if context._gateway in _loaded_here and context not in _shipped_by:
        context._jsc.addJar(jar().as_uri())
        _shipped_by.add(context)


def _load(gateway: Any, jar: Callable[[], Path]) -> None:
    from py4j.java_gateway import JavaClass

    if isinstance(getattr(gateway.jvm, f"{_PACKAGE}.Diagrams"), JavaClass):
        return
    # The loader that spark-submit made is the outermost one of its kind, and all threads see it.
    outermost = None
    mutable = gateway.jvm.java.lang.Class.forName(_SPARK_LOADER)
    loader = gateway.jvm.java.lang.Thread.currentThread().getContextClassLoader()
    while loader is not None and mutable.isInstance(loader):
        outermost, loader = loader, loader.getParent()
    if outermost is None:
        raise RuntimeError(f"cannot add a jar to this Spark; start it with --jars {jar()}")
    outermost.addURL(gateway.jvm.java.net.URL(jar().as_uri()))
    _loaded_here.add(gateway)


def to_python(value: Any) -> Any:
    """Copies Java's maps and lists."""
    from py4j.java_collections import JavaList, JavaMap

    if isinstance(value, JavaMap):
        return {key: to_python(value[key]) for key in value}
    return [to_python(part) for part in value] if isinstance(value, JavaList) else value


@contextlib.contextmanager
def mistakes_as_value_errors() -> Iterator[None]:
    """Raises what Java refuses as a ValueError, with the options spelled as in Python."""
    try:
        yield
    except IllegalArgumentException as mistake:
        message = str(mistake).split("\n\nJVM stacktrace:")[0]
        raise ValueError(_arguments.respell(message)) from None
