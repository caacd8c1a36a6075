"""Puts the jar into the package, and builds it first if need be."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

JAR = "redzed-spark.jar"


class JarHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root)
        if (project / "src" / "redzed" / JAR).is_file():
            return  # A source archive holds it already.
        clone = project.parent
        # The launcher builds the jar when it is missing or older than a source.
        launcher = ["bash", str(clone / "bin" / "redzed"), "--version"]
        try:
            subprocess.run(launcher, check=True)
        except (OSError, subprocess.CalledProcessError) as failure:
            raise RuntimeError(
                "cannot build the jar; that takes a whole clone, JDK 17 or later, Maven and bash"
            ) from failure
        if version != "editable":
            folder = "redzed" if self.target_name == "wheel" else "src/redzed"
            build_data["force_include"][str(clone / "spark-job" / "target" / JAR)] = (
                f"{folder}/{JAR}"
            )
