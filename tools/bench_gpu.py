"""What the GPU path costs the CPU, and what it asks of a GPU. scripts/bench runs it.

GALLIUM_NOOP makes Mesa draw nothing, so the time that is left is ours.
"""

import os
import statistics
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Optional

from bench import Map, given_map, island, row

# By its name, so that it also works on a build that has no --render-path.
AS_A_GPU = {"force_gl_renderer": "FakeGPU", "MESA_DEBUG": "silent"}
RETINA = ["--size", "2560x1440", "--quality", "high"]
ROUTES = {"Drive": ["--drive", "--frames", "1200"], "Tour": ["--tour", "--frames", "3600"]}
ROUNDS = 3


@contextmanager
def environment(**variables: str) -> Iterator[None]:
    before = os.environ.copy()
    os.environ.update(variables)
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)


def each_round(figures: list[float], form: str) -> str:
    return ", ".join(format(figure, form) for figure in figures)


def print_cpu_times(maps: list[Map], earlier: Optional[str] = None) -> None:
    """An earlier build may have no --drive or --tour, so its lap is timed, in turn with them."""
    titles = ["GPU path, nothing drawn", "CPU ms, median", "p99", "Triangles, median", "Most", "Most draw calls"]
    titles += ["Earlier lap, ms", "Lap / median", "p99 / lap"] if earlier else []
    print()
    row(*titles)
    row(*["---"] * len(titles))
    with environment(GALLIUM_NOOP="1", **AS_A_GPU):
        for terrain in maps:
            for name, route in ROUTES.items():
                runs: list[dict[str, Any]] = []
                laps: list[float] = []
                for _ in range(ROUNDS):
                    runs.append(terrain.ask("bench", *RETINA, *route))
                    if earlier:
                        laps.append(replace(terrain, program=earlier).ask("bench", *RETINA)["frame_ms"]["median"])
                medians, tails = ([run["cpu_ms"][key] for run in runs] for key in ("median", "p99"))
                cells = [f"{statistics.median(medians):.2f}", f"{statistics.median(tails):.2f}",
                         *(str(runs[0][key]) for key in ("triangles", "most_triangles", "most_draw_calls"))]
                if earlier:
                    cells += [f"{statistics.median(laps):.1f}",
                              each_round([lap / median for lap, median in zip(laps, medians)], ".1f"),
                              each_round([tail / lap for lap, tail in zip(laps, tails)], ".2f")]
                row(f"{terrain.name} {name.lower()}", *cells)


def main(program: str, *given: str) -> None:
    print_cpu_times([given_map(program, given), island(program)] if given else [island(program)])


if __name__ == "__main__":
    main(*sys.argv[1:])
