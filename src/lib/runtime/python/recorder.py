"""What the calls that `instrument` adds report to, during one call."""

import io
import itertools
import re
import sys
from collections import deque
from collections.abc import Callable, Iterator
from types import ModuleType

Json = dict[str, object]


class Stopped(BaseException):
    """No `Exception`, so that a program's own handlers mostly let it by."""


def finite(value: object) -> float | None:
    return value if type(value) in (int, float) and abs(value) < 1e308 else None


def describe(value: object, limits: dict[str, int]) -> Json:
    is_collection = isinstance(value, (list, tuple, deque, range, set, frozenset, dict))
    if is_collection and len(value) > limits["items"]:
        return {"text": f"<{type(value).__name__} of {len(value)}>"}
    text = re.sub(r" at 0x\w+>", ">", repr(value))
    if len(text) > limits["text"]:
        text = text[: limits["text"] - 1] + "…"
    if not is_collection:
        return {"text": text, "number": finite(value)}
    if isinstance(value, dict):
        shape, items = "map", [key for key, item in value.items() if item is not False]
    else:
        shape, items = "set" if isinstance(value, (set, frozenset)) else "list", [*value]
    items = [item if type(item) is bool else finite(item) for item in items]
    return {"text": text, "shape": shape, "items": items}


class Row(list):
    """A row of the matrix that notes each entry that is read. A copy of it is a plain list."""

    def __init__(self, entries: list[float], first: int, reads: list[int]) -> None:
        super().__init__(entries)
        self._cells = range(first, first + len(entries))
        self._reads = reads

    def __getitem__(self, index: int | slice) -> object:
        entry = list.__getitem__(self, index)
        if type(index) is slice:
            self._reads += self._cells[index]
        elif index < len(self._cells):
            self._reads.append(self._cells[index])
        return entry

    def __iter__(self) -> Iterator[float]:
        for index, entry in enumerate(list.__iter__(self)):
            self._reads += self._cells[index : index + 1]
            yield entry

    def __reversed__(self) -> Iterator[float]:
        return (self[index] for index in reversed(range(len(self))))

    def __contains__(self, entry: object) -> bool:
        return entry in iter(self)

    def __add__(self, other: list[float]) -> list[float]:
        return self[:] + other

    def index(self, *arguments: object) -> int:
        found = list.index(self, *arguments)
        self._reads += self._cells[: found + 1]
        return found

    def copy(self) -> list[float]:
        return self[:]

    def __reduce_ex__(self, _: int) -> tuple[type, tuple[list[float]]]:
        return list, (self[:],)


class Recorder(io.TextIOBase):
    """It stands in for standard output too."""

    def __init__(self, call: Json, limits: dict[str, int]) -> None:
        self.limits = limits
        self.steps: list[Json] = []
        self.reads: list[int] = []
        self.test = ""
        self.printed = ""
        self.printed_length = 0
        # It stays set, since a program may catch what is raised to stop it.
        self.stop: str | None = None
        # What runs before the call itself, or while a value is described, is not recorded.
        self.is_on = False
        self.matrix_before = call["matrix"]
        self.matrix = [
            [*row] if call["mode"] == "answer" else Row(row, i * len(row), self.reads)
            for i, row in enumerate(call["matrix"])
        ]
        # Iterators that are written in C cost a loop a fraction of what a function would.
        ticks = itertools.chain(
            itertools.repeat(True, call["budget"]), map(self.halt, itertools.repeat("budget"))
        )
        self.hooks: dict[str, Callable[..., object]] = {
            "__tick__": ticks.__next__,
            "__begin__": itertools.count(1).__next__,
            "__step__": self.step,
            "__reason__": self.reason,
        }

    def halt(self, cause: str) -> None:
        self.stop = self.stop or cause
        raise Stopped

    def write(self, text: str) -> int:
        self.printed += text[: self.limits["kept"] - len(self.printed)]
        self.printed_length += len(text)
        if self.printed_length > self.limits["printed"]:
            self.halt("output")
        return len(text)

    def variables_in(self, names: dict[str, object]) -> Iterator[Json]:
        for name, value in names.items():
            is_data = not callable(value) and not isinstance(value, ModuleType)
            if is_data and value is not self.matrix and not name.startswith("__"):
                try:
                    yield {"name": name, **describe(value, self.limits)}
                except Exception:
                    pass  # An object that is half made may not be able to describe itself.

    def reason(self, value: object, if_true: str, if_false: str) -> object:
        self.test = if_true if value else if_false
        return value

    def step(self, event: str, call: int, line: int, value: object = None) -> object:
        if not self.is_on:
            return value
        if self.stop or len(self.steps) >= self.limits["steps"]:
            self.halt("cut")
        frame = sys._getframe(1)
        step = {"line": line, "event": event, "call": call, "scope": frame.f_code.co_name}
        step |= {"reads": [*dict.fromkeys(self.reads)], "printed": len(self.printed)}
        if event == "test":
            step |= {"event": "true" if value else "false", "test": self.test}
        self.is_on = False
        try:
            step["variables"] = [*self.variables_in({**frame.f_globals, **frame.f_locals})]
            if event == "return":
                step["returned"] = describe(value, self.limits)
            if self.matrix != self.matrix_before:
                self.matrix_before = [[*row] if isinstance(row, list) else [] for row in self.matrix]
                step["matrix"] = [[*map(repr, row)] for row in self.matrix_before]
        finally:
            self.is_on = True
        self.reads.clear()
        self.steps.append(step)
        return value
