"""Times `lookup` beside a bisection of the class's boundaries. src/scripts.rs describes the job."""

import json
import statistics
import time
from bisect import bisect_right
from collections.abc import Callable
from pathlib import Path

from table import lookup

ROUNDS = 9
JOB = json.loads(Path("job.json").read_text(encoding="utf-8"))
BOUNDARIES: tuple[int, ...] = tuple(JOB["boundaries"])


def bisected(code_point: int) -> bool:
    """Tells whether an odd number of boundaries are at or below a code point."""
    return bisect_right(BOUNDARIES, code_point) & 1 == 1


def nanoseconds(contains: Callable[[int], bool], text: list[int]) -> float:
    """Gives the mean time of a call, over one pass through a text."""
    start = time.perf_counter_ns()
    for code_point in text:
        contains(code_point)
    return (time.perf_counter_ns() - start) / len(text)


def main() -> None:
    """Prints both times for each text."""
    for text in JOB["texts"]:
        if list(map(lookup, text)) != list(map(bisected, text)):
            raise SystemExit("the two sides disagree")
        rounds = [(nanoseconds(lookup, text), nanoseconds(bisected, text)) for _ in range(ROUNDS)]
        print(*(statistics.median(side) for side in zip(*rounds, strict=True)))


main()
