"""Gets the jar and the SQL functions into a Spark session."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from pyspark.errors import PySparkRuntimeError
from pyspark.sql import SparkSession

from redzed import _jvm

_JAR = "redzed-spark.jar"
_EXTENSION = "org.redzed.spark.sql.RedZeDExtensions"
_EXTENSIONS = "spark.sql.extensions"
_A_FUNCTION = "persistence_diagram"


def jar() -> Path:
    """The jar that the package holds, for `--jars` on a cluster or a Connect server."""
    package = Path(__file__).resolve().parent
    # An editable install runs from a clone.
    for place in (package / _JAR, package.parent.parent.parent / "spark-job" / "target" / _JAR):
        if place.is_file():
            return place
    raise FileNotFoundError(f"{package} holds no {_JAR}; install the package with pip")


def session(
    master: str | None = None, conf: Mapping[str, str | int | bool] | None = None
) -> SparkSession:
    """The running session or else a new one, ready for RedZeD.

    `master` is Spark's master, or the `sc://` address of a Connect server; `conf` holds Spark
    settings. A new JVM may take half of the machine's memory, unless a setting says otherwise.
    """
    running = _running()
    if running is not None and master is None and not conf:
        return register(running)
    builder = SparkSession.builder
    if master is not None:
        builder = builder.remote(master) if master.startswith("sc://") else builder.master(master)
    for name, value in (conf or {}).items():
        builder = builder.config(name, value)
    with _larger_default_heap():
        spark = configure(builder).getOrCreate()
    if running is None and not _jvm.is_remote(spark):
        _use_this_python_locally(spark)
    return spark


def configure(builder: SparkSession.Builder) -> SparkSession.Builder:
    """Makes a builder's `getOrCreate` give a session that is ready for RedZeD, and returns it.

    Other jars and extensions stay, whether the builder or Spark's own files name them.
    """
    get_or_create = builder.getOrCreate

    # Only now are the builder's settings complete, and those of Spark's files known.
    def get_or_create_with_jar() -> SparkSession:
        _add_extension(builder)
        return register(get_or_create())

    builder.getOrCreate = get_or_create_with_jar  # type: ignore[method-assign]
    return builder


def register(spark: SparkSession) -> SparkSession:
    """Adds the jar and the SQL functions to a running session that lacks them, and returns it.

    A Connect client cannot add them, so there this checks that the server has them.
    """
    if not _jvm.is_remote(spark):
        _jvm.add_jar(spark, jar)
    if spark.catalog.functionExists(_A_FUNCTION):
        return spark
    if _jvm.is_remote(spark):
        raise RuntimeError(
            "this Connect server lacks RedZeD's functions; start it with"
            f" --jars {_JAR} --conf {_EXTENSIONS}={_EXTENSION} (redzed.jar() is that jar)"
        )
    _jvm.java_class(spark, "sql.RedZeDFunctions").register(spark._jsparkSession)
    if not spark.catalog.functionExists(_A_FUNCTION):
        raise RuntimeError(f"Spark has loaded an older {_JAR}; replace it with {jar()}")
    return spark


def _running() -> SparkSession | None:
    try:
        return SparkSession.active()
    except PySparkRuntimeError:
        return None


def _use_this_python_locally(spark: SparkSession) -> None:
    """PySpark's workers take the PATH's python3, which in a notebook is often another version."""
    context = spark.sparkContext
    if str(context.master).startswith("local") and "PYSPARK_PYTHON" not in os.environ:
        context.pythonExec = sys.executable


def _add_extension(builder: SparkSession.Builder) -> None:
    options: dict[str, Any] = builder._options
    remote = options.get("spark.remote", os.environ.get("SPARK_REMOTE"))
    mode = options.get("spark.api.mode", os.environ.get("SPARK_API_MODE"))
    if remote is not None and not remote.startswith("local"):
        return
    if remote is not None or mode == "connect":
        # PySpark starts a Connect server of its own from these.
        builder.config("spark.jars", _joined(options.get("spark.jars"), jar().as_uri()))
        builder.config(_EXTENSIONS, _joined(options.get(_EXTENSIONS), _EXTENSION))
        return
    inherited = _jvm.start(options, jar)
    if inherited is not None:
        others = options.get(_EXTENSIONS, inherited.get(_EXTENSIONS))
        builder.config(_EXTENSIONS, _joined(others, _EXTENSION))


def _joined(entries: str | None, entry: str) -> str:
    names = [name.strip() for name in (entries or "").split(",")]
    return ",".join(dict.fromkeys(name for name in [*names, entry] if name))


@contextlib.contextmanager
def _larger_default_heap() -> Iterator[None]:
    """Spark's default of 1 GB is shared by all local cores. Every setting beats this variable."""
    variable = "SPARK_DRIVER_MEMORY"
    megabytes = _machine_memory() // 2 >> 20
    if variable in os.environ or megabytes <= 1024:
        yield
        return
    os.environ[variable] = f"{megabytes}m"
    try:
        yield
    finally:
        del os.environ[variable]


def _machine_memory() -> int:
    """In bytes, within a container's limit; 0 where the system does not say."""
    if not hasattr(os, "sysconf"):
        return 0
    sizes = [os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
    for limit in ("memory.max", "memory/memory.limit_in_bytes"):
        with contextlib.suppress(OSError, ValueError):
            sizes.append(int(Path("/sys/fs/cgroup", limit).read_text()))
    return min(sizes)
