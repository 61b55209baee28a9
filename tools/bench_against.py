"""Times two builds in turn, and prints the ratios. scripts/bench --against runs it."""

import statistics
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import bench_window
from bench import Map, given_map, island, row

ROUNDS = 3


@dataclass
class Timings:
    """What `vantage bench` said in each round."""
    before: list[dict[str, Any]]
    now: list[dict[str, Any]]

    def cells(self, figure: Callable[[dict[str, Any]], float]) -> list[str]:
        """The ratio is taken within each round, since a shared machine's speed drifts."""
        before, now = [figure(run) for run in self.before], [figure(run) for run in self.now]
        ratio = statistics.median(old / new for old, new in zip(before, now))
        return [f"{statistics.median(before):.0f}", f"{statistics.median(now):.0f}", f"{ratio:.2f}x"]


def compare(name: str, terrain: Map, earlier: str, options: list[str], frames: dict[str, int], rounds: int) -> None:
    for quality, count in frames.items():
        timings = Timings([], [])
        for program in (earlier, terrain.program):  # Fills the driver's shader cache.
            replace(terrain, program=program).ask("bench", *options, "--quality", quality, "--frames", "2")
        for _ in range(rounds):
            for program, runs in ((earlier, timings.before), (terrain.program, timings.now)):
                runs.append(replace(terrain, program=program).ask(
                    "bench", *options, "--quality", quality, "--frames", str(count)))
        row(name, quality, *timings.cells(lambda run: float(run["frame_ms"]["median"])),
            *timings.cells(lambda run: float(run["first_frame_ms"])),
            f"{max(run['peak_rss_mb'] for run in timings.now):.0f}")


def compare_windows(program: str, earlier: str) -> None:
    if not bench_window.can_drive():
        print("\nInstall Xvfb and xdotool to time the window too.")
        return
    print()
    row("Driving in the window", "Median, ms", "p99, ms", "Frames a second", "Least resolution", "Taken by the host")
    row(*["---"] * 6)
    for name, build in (("Before", earlier), ("Now", program)):
        drive = bench_window.drive(build)
        row(name, f"{drive.median_ms:.1f}", f"{drive.p99_ms:.1f}", f"{drive.per_second:.1f}",
            f"{drive.least_resolution:.0%}", f"{drive.stolen_share:.0%}")


def main(program: str, earlier: str, *given: str) -> None:
    maps = [given_map(program, given), island(program)] if given else [island(program)]
    row("View", "Quality", "Before, ms", "Now, ms", "Speed-up", "First frame before, ms", "Now, ms", "Speed-up",
        "Peak MB")
    row(*["---"] * 9)
    for terrain in maps:
        for name, view in terrain.views().items():
            compare(f"{terrain.name} {name}".strip(), terrain, earlier, view, {"fast": 20, "high": 4}, ROUNDS)
    for terrain in maps:
        compare(f"{terrain.name} lap", terrain, earlier, [], {"fast": 120, "high": 24}, rounds=1)
    compare_windows(program, earlier)


if __name__ == "__main__":
    main(*sys.argv[1:])
