"""Times two builds in turn, and prints the ratios. scripts/bench --against runs it."""

import math
import statistics
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import bench_window
from bench import Map, given_map, island, row
from bench_gpu import AS_A_GPU, ROUNDS, each_round, environment, print_cpu_times


@dataclass
class Timings:
    """What `vantage bench` said in each turn."""
    before: list[dict[str, Any]]
    now: list[dict[str, Any]]

    def cells(self, figure: Callable[[dict[str, Any]], float]) -> list[str]:
        """A ratio is taken within each turn, since a shared machine's speed drifts. A round gives their median."""
        before, now = [figure(run) for run in self.before], [figure(run) for run in self.now]
        ratios = [old / new for old, new in zip(before, now)]
        turns = math.ceil(len(ratios) / ROUNDS)
        rounds = [statistics.median(ratios[first:first + turns]) for first in range(0, len(ratios), turns)]
        return [f"{statistics.median(before):.0f}", f"{statistics.median(now):.0f}", each_round(rounds, ".2f")]


def compare(name: str, terrain: Map, earlier: str, options: list[str], frames: dict[str, int], turns: int) -> None:
    for quality, count in frames.items():
        timings = Timings([], [])
        for program in (earlier, terrain.program):  # Fills the driver's shader cache.
            replace(terrain, program=program).ask("bench", *options, "--quality", quality, "--frames", "2")
        for _ in range(turns):
            for program, runs in ((earlier, timings.before), (terrain.program, timings.now)):
                runs.append(replace(terrain, program=program).ask(
                    "bench", *options, "--quality", quality, "--frames", str(count)))
        row(name, quality, *timings.cells(lambda run: float(run["frame_ms"]["median"])),
            *timings.cells(lambda run: float(run["first_frame_ms"])),
            f"{max(run['peak_rss_mb'] for run in timings.now):.0f}", str(timings.now[0]["most_triangles"]),
            str(timings.now[0]["most_draw_calls"]))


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
    speed_ups = [bench_window.speed_up(earlier, program) for _ in range(ROUNDS)]
    print(f"\nSpeed-up, with the two driving by turns: {each_round(speed_ups, '.2f')}")


def main(program: str, earlier: str, *given: str) -> None:
    maps = [given_map(program, given), island(program)] if given else [island(program)]
    views = [(f"{terrain.name} {name}".strip(), terrain, view)
             for terrain in maps for name, view in terrain.views().items()]

    def heading(title: str) -> None:
        print()
        row(title, "Quality", "Before, ms", "Now, ms", "Speed-up", "First frame before, ms", "Now, ms", "Speed-up",
            "Peak MB", "Most triangles", "Most draw calls")
        row(*["---"] * 11)

    heading("As the driver is")
    for name, terrain, view in views:
        compare(name, terrain, earlier, view, {"fast": 15}, 7 * ROUNDS)
        compare(name, terrain, earlier, view, {"high": 5}, ROUNDS)
    for terrain in maps:
        compare(f"{terrain.name} lap", terrain, earlier, [], {"fast": 120, "high": 24}, turns=1)
    heading("GPU path")
    with environment(**AS_A_GPU):
        for name, terrain, view in views:
            compare(name, terrain, earlier, view, {"high": 4}, ROUNDS)
    heading("GPU path, nothing drawn")
    nothing_drawn = {"GALLIUM_NOOP": "1", **AS_A_GPU}
    with environment(**nothing_drawn):
        for name, terrain, view in views:
            compare(name, terrain, earlier, view, {"high": 1}, 3 * ROUNDS)
    drivers: dict[str, dict[str, str]] = {"Empty shader cache": {}, "The same, GPU path": AS_A_GPU,
                                          "The same, nothing drawn": nothing_drawn}
    for title, driver in drivers.items():
        heading(title)
        with environment(MESA_SHADER_CACHE_DISABLE="true", **driver):
            compare("Island", island(program), earlier, [], {"high": 1}, 3 * ROUNDS)
    print_cpu_times(maps, earlier)
    compare_windows(program, earlier)


if __name__ == "__main__":
    main(*sys.argv[1:])
