"""Trace an unchanged search(text, pattern), by handing it strings that note their comparisons.

    python3 trace_search.py kmp mine.py abab baababcbaa > mine.json
    matchtrace judge kmp -- python3 trace_search.py kmp mine.py

If the file has no `search`, it takes the one function or method that has two parameters; or write
mine.py:name or mine.py:Class.name. It may return the shifts, yield them, print them, or return the
first (-1 or None if there is none).
"""

from __future__ import annotations

import contextlib
import dis
import inspect
import io
import json
import os
import re
import runpy
import sys
import typing
from typing import Any, Callable, Iterator, Optional, SupportsIndex, Tuple

Origin = Optional[Tuple[str, int]]  # ("text", 3), or None for a symbol of the program's own

Search = Callable[[str, str], Any]

PATTERN_NAMES = ("p", "pat", "pattern", "needle", "motif")

events: list[dict[str, Any]] = []


class Watched(str):
    """A string that knows where each of its symbols came from."""

    origins: list[Origin]

    def __getitem__(self, key: SupportsIndex | slice) -> Watched:
        origins = self.origins[key] if isinstance(key, slice) else [self.origins[key]]
        return watched(str.__getitem__(self, key), origins)

    def __iter__(self) -> Iterator[Watched]:
        return (self[i] for i in range(len(self)))

    def __add__(self, other: str) -> Watched:
        return watched("".join([self, other]), self.origins + origins_of(other))

    def __radd__(self, other: str) -> Watched:
        return watched("".join([other, self]), origins_of(other) + self.origins)

    def __eq__(self, other: object) -> bool:
        note(self, other)
        return str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        note(self, other)
        return str.__ne__(self, other)

    __hash__ = str.__hash__


def watched(symbols: str, origins: list[Origin]) -> Watched:
    string = Watched(symbols)
    string.origins = origins
    return string


def origins_of(string: str) -> list[Origin]:
    return string.origins if isinstance(string, Watched) else [None] * len(string)


def note(one: Watched, other: object) -> None:
    # A dict compares its keys too, but only an == or != of the program's own counts.
    caller = sys._getframe(2)
    is_written = dis.opname[caller.f_code.co_code[caller.f_lasti]] == "COMPARE_OP"
    if not is_written or not isinstance(other, Watched) or len(one) != len(other):
        return
    for a, b, first, second in zip(str(one), str(other), one.origins, other.origins):
        if first and second and first[0] != second[0]:
            at = dict([first, second])
            events.append({"type": "compare", "i": at["text"], "j": at["pattern"], "equal": a == b})


def run(search: Search, text: str, pattern: str) -> list[int]:
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        result = search(
            watched(text, [("text", i) for i in range(len(text))]),
            watched(pattern, [("pattern", j) for j in range(len(pattern))]),
        )
        if isinstance(result, int):
            return [result] if result != -1 else []
        if result is not None:
            return list(result)
    return [int(number) for number in re.findall(r"\d+", printed.getvalue())]


def functions_of(names: dict[str, Any]) -> dict[str, Callable[..., Any]]:
    """The file's own functions, and the methods of its classes that need no arguments."""
    found: dict[str, Callable[..., Any]] = {}
    for name, thing in names.items():
        if getattr(thing, "__module__", None) != names["__name__"]:
            continue
        if inspect.isfunction(thing):
            found[name] = thing
        elif inspect.isclass(thing) and not needed_parameters(thing):
            for method, function in inspect.getmembers(thing(), inspect.isroutine):
                if not method.startswith("_"):
                    found[f"{name}.{method}"] = function
    return found


def needed_parameters(function: Callable[..., Any]) -> list[str]:
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:  # such as a class of exceptions
        return ["?"]
    return [p.name for p in parameters if p.default is p.empty and p.kind < p.VAR_POSITIONAL]


def find_search(path: str, wanted: str) -> Search:
    # Sites such as LeetCode provide List and the like, so their solutions do not import them.
    names = runpy.run_path(path, {name: getattr(typing, name) for name in typing.__all__})
    name = wanted or "search"
    functions = {name: names[name]} if name in names else functions_of(names)
    chosen = [full for full in functions if name in (full, full.partition(".")[2])]
    if not chosen and not wanted:
        chosen = [full for full, f in functions.items() if len(needed_parameters(f)) == 2]
    if len(chosen) != 1:
        known = ", ".join(functions) or "none"
        sys.exit(f"trace_search.py: write {path}:NAME for the search. The functions: {known}")
    search: Search = functions[chosen[0]]
    if "".join(needed_parameters(search)[:1]).lower() in PATTERN_NAMES:
        return lambda text, pattern: search(pattern, text)
    return search


def main(algorithm: str, place: str, pattern: str, text: str) -> None:
    path, _, name = place.partition(":")
    sys.path.insert(0, os.path.dirname(path))
    with contextlib.redirect_stdout(sys.stderr):
        search = find_search(path, name)
    events.clear()
    shifts = run(search, text, pattern)
    if algorithm in ("rabin-karp", "automaton"):
        print(*shifts)  # Their hashes and states cannot be seen from here.
        return
    # A match is known only afterwards. It belongs before the first comparison further right.
    for shift in shifts:
        later = (k for k, e in enumerate(events) if "i" in e and e["i"] - e["j"] > shift)
        events.insert(next(later, len(events)), {"type": "match", "shift": shift})
    trace = {"algorithm": algorithm, "text": text, "pattern": pattern, "events": events}
    print(json.dumps({"format": "matchtrace", "version": 1, **trace}))


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit("usage: trace_search.py ALGORITHM FILE[:FUNCTION] PATTERN TEXT")
    main(*sys.argv[1:])
