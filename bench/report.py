"""Timing, and printing as Markdown."""

import time
from collections.abc import Callable, Iterable, Sequence


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best(rounds: int, measures: dict[str, Callable[[], float]]) -> dict[str, float]:
    """The least of each measure. They take turns, so that a busy moment does not fall on one alone."""
    results = [{name: measure() for name, measure in measures.items()} for _ in range(rounds)]
    return {name: min(result[name] for result in results) for name in measures}


def table(head: Iterable[str], rows: Iterable[Sequence[object]]) -> None:
    head = list(head)
    print("\n| " + " | ".join(head) + " |\n" + "|---" * len(head) + "|")
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def at_least(value: float, target: float) -> str:
    return f"{value:.0f}" if value >= target else f"**{value:.1f}**"


def at_most(value: float, target: float) -> str:
    return f"{value:.2f}" if value <= target else f"**{value:.2f}**"
