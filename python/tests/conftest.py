"""Real Spark, twice: a classic session whose executors have JVMs of their own, and Connect."""

import os
import socket
import subprocess
import time
from pathlib import Path

import pyspark
import pytest

import redzed

os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
os.environ.pop("PYSPARK_PYTHON", None)
os.environ["MPLBACKEND"] = "agg"

KINDS = ["classic", "connect"]
QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "1g",
    "spark.driver.extraJavaOptions": QUICK_START,
    "spark.executor.extraJavaOptions": QUICK_START,
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.session.timeZone": "UTC",
}


def pytest_generate_tests(metafunc):
    """A test runs on both kinds of session, unless it is marked with one."""
    if "spark" in metafunc.fixturenames:
        marked = [kind for kind in KINDS if metafunc.definition.get_closest_marker(kind)]
        metafunc.parametrize("spark", marked or KINDS, indirect=True)


def pytest_collection_modifyitems(items):
    """PySpark has one kind of session at a time, so all the tests of a kind run together."""
    items.sort(
        key=lambda item: item.callspec.params["spark"] if "spark" in item.fixturenames else ""
    )


class Sessions:
    """Keeps the running session until the other kind is asked for."""

    def __init__(self, folder):
        self.folder = folder
        self.kind = self.session = self.server = None

    def get(self, kind):
        if kind != self.kind:
            self.close()
            settings = {**SETTINGS, "spark.sql.warehouse.dir": str(self.folder / kind)}
            self.session = self._connect(settings) if kind == "connect" else self._classic(settings)
            self.kind = kind
        return self.session

    def close(self):
        if self.session is not None:
            self.session.stop()
        if self.server is not None:
            self.server.terminate()
            self.server.wait(60)
        self.kind = self.session = self.server = None

    def _classic(self, settings):
        # The workers write their logs below Spark's home, so they get one of their own.
        home = self.folder / "home"
        home.mkdir()
        for part in ("bin", "jars", "python"):
            (home / part).symlink_to(Path(pyspark.__file__).parent / part)
        os.environ["SPARK_HOME"] = str(home)
        os.environ["SPARK_SCALA_VERSION"] = "2.13" if pyspark.__version__ >= "4" else "2.12"
        return redzed.session("local-cluster[2,1,1024]", settings)

    def _connect(self, settings):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        settings = {
            **settings,
            "spark.sql.extensions": "org.redzed.spark.sql.RedZeDExtensions",
            "spark.connect.grpc.binding.address": "127.0.0.1",
            "spark.connect.grpc.binding.port": port,
        }
        command = [Path(pyspark.__file__).parent / "bin" / "spark-submit", "--master", "local[2]"]
        for name, value in settings.items():
            command += ["--conf", f"{name}={value}"]
        command += ["--class", "org.apache.spark.sql.connect.service.SparkConnectServer"]
        command += ["--jars", redzed.jar(), "spark-internal"]
        log = self.folder / "connect.log"
        with log.open("w") as out:
            self.server = subprocess.Popen(command, cwd=self.folder, stdout=out, stderr=out)
        deadline = time.monotonic() + 180
        while not _listens(port):
            assert self.server.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        return redzed.session(f"sc://127.0.0.1:{port}")


def _listens(port):
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="session")
def sessions(tmp_path_factory):
    running = Sessions(tmp_path_factory.mktemp("spark"))
    yield running
    running.close()


@pytest.fixture
def spark(request, sessions):
    return sessions.get(request.param)
