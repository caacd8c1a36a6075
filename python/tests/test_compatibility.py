"""Holds the package to api.txt, which lists the names and parameters that users may rely on.

With REDZED_RECORD=1 it adds new lines. The options are the command's, and config/api.txt has them.
"""

import dataclasses
import inspect
import os
from pathlib import Path

from pyspark.ml.param import Param

import redzed
from redzed import _arguments, functions, ml, plot

RECORD = Path(__file__).parent.parent / "api.txt"


def current():
    return {
        line
        for module in (redzed, functions, ml, plot)
        for name in module.__all__
        for line in describe(f"{module.__name__}.{name}", getattr(module, name))
    }


def describe(name, subject):
    yield name
    if inspect.isfunction(subject):
        yield from parameters(name, subject)
    elif inspect.isclass(subject):
        if dataclasses.is_dataclass(subject):
            yield from (f"{name}.{its.name}" for its in dataclasses.fields(subject))
        elif "__init__" in vars(subject):
            yield from parameters(name, subject.__init__)
        for member in dir(subject):
            value = getattr(subject, member, None)
            is_ours = inspect.isfunction(value) and value.__module__.startswith("redzed")
            if (
                (is_ours or isinstance(value, Param))
                and member[0] != "_"
                and not is_option(name, member)
            ):
                yield from describe(f"{name}.{member}", value)


def parameters(name, function):
    """What a call needs is one line, so that a new requirement is a change and no addition."""
    every = [its for its in inspect.signature(function).parameters.values() if its.name != "self"]
    yield f"{name} needs ({', '.join(its.name for its in every if its.default is its.empty)})"
    for position, its in enumerate(every):
        if its.default is not its.empty and not is_option(name, its.name):
            place = "by name" if its.kind == its.KEYWORD_ONLY else f"at {position}"
            yield f"{name} takes {its.name}={its.default!r} {place}"


def is_option(owner, name):
    takers = (".diagrams", ".run", ".persistence_diagram", ".PersistenceDiagram")
    return owner.endswith(takers) and name in _arguments.RUN_NAMES


def test_nothing_recorded_is_removed_or_changed():
    assert set(RECORD.read_text().splitlines()) - current() == set()


def test_additions_are_recorded():
    if os.environ.get("REDZED_RECORD"):
        lines = current() | set(RECORD.read_text().splitlines())
        RECORD.write_text("".join(f"{line}\n" for line in sorted(lines)))
    assert current() - set(RECORD.read_text().splitlines()) == set()
