"""Turns keyword arguments into the command's options. Java checks their values."""

from __future__ import annotations

import difflib
import inspect
import os
import re
import textwrap
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any, TypeVar

import numpy as np

from redzed._options import HELP, YES_OR_NO, DiagramOptions, RunOptions

DIAGRAM_NAMES = tuple(DiagramOptions.__annotations__)
RUN_NAMES = tuple(RunOptions.__annotations__)

_Function = TypeVar("_Function", bound=Callable[..., Any])


def given(options: Mapping[str, Any], names: Collection[str]) -> dict[str, Any]:
    """The options that are not None. An unknown name raises a ValueError."""
    for name in options:
        if name in names:
            continue
        if name in RUN_NAMES:
            raise ValueError(f"the option {name!r} applies only to redzed.run")
        nearest = difflib.get_close_matches(name.replace("-", "_").lower(), names, 1, cutoff=0)
        raise ValueError(f"unknown option {name!r}; did you mean {nearest[0]!r}?")
    return {name: value for name, value in options.items() if value is not None}


def for_java(options: Mapping[str, Any]) -> dict[str, str | list[str] | dict[str, str]]:
    """By the command's names, with each value as text, or a list or a map of text."""
    return {name.replace("_", "-"): _spelled(name, value) for name, value in options.items()}


def as_texts(options: Mapping[str, Any]) -> dict[str, str]:
    """As `for_java`, with commas between a list's entries. An empty list is left out."""
    return {
        name: value if isinstance(value, str) else ",".join(value)
        for name, value in for_java(options).items()
        if value != []
    }


def plain(value: Any) -> Any:
    """The same option as a value that JSON can hold."""
    if isinstance(value, np.generic | np.ndarray) and value.dtype.kind != "m":
        value = value.tolist()
    if isinstance(value, np.timedelta64):
        value = value.astype("timedelta64[us]").item()
    if isinstance(value, timedelta):
        seconds = Decimal(value // timedelta(microseconds=1)).scaleb(-6).normalize()
        return f"{seconds:f}s"
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return {str(key): plain(part) for key, part in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [plain(part) for part in value]
    return value


def respell(message: str) -> str:
    """A message of the command's, with `max_dim` in place of `--max-dim`."""

    def keyword(flag: re.Match[str]) -> str:
        name = flag[1].replace("-", "_")
        return name if name in HELP else flag[0]

    return re.sub(r"(?<![\w/-])--([a-z][a-z-]*)", keyword, message)


def shows(names: Collection[str]) -> Callable[[_Function], _Function]:
    """Puts a function's options into its signature and docstring, for `help` and notebooks."""

    def document(function: _Function) -> _Function:
        signature = inspect.signature(function)
        own = [its for its in signature.parameters.values() if its.kind != its.VAR_KEYWORD]
        added = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None)
            for name in names
            if name not in signature.parameters
        ]
        function.__signature__ = signature.replace(parameters=own + added)  # type: ignore[attr-defined]
        lines = [
            textwrap.fill(
                f"{name}: {HELP[name]}", 92, initial_indent="  ", subsequent_indent=" " * 6
            )
            for name in names
        ]
        function.__doc__ = "\n".join([inspect.getdoc(function) or "", "", "Options:", *lines])
        return function

    return document


def _spelled(name: str, value: Any) -> str | list[str] | dict[str, str]:
    value = plain(value)
    if isinstance(value, dict):
        return {key: _text(part) for key, part in value.items()}
    if isinstance(value, list):
        return [_text(part) for part in _flattened(value)]
    if isinstance(value, bool) and name in YES_OR_NO:
        return "yes" if value else "no"
    return _text(value)


def _flattened(value: Any) -> list[Any]:
    """Row by row, which is how the command takes the matrix of a cell's edges."""
    if not isinstance(value, list):
        return [value]
    return [entry for part in value for entry in _flattened(part)]


def _text(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)
