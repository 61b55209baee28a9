"""Measures the table in docs/performance.md. scripts/bench runs it."""

import array
import json
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

import standard_views

FAST = ["--quality", "fast", "--lod-error", "2"]
EVERY_TRIANGLE = ["--quality", "fast", "--lod-error", "0", "--no-cull"]
FOV = 45
WIDTH, HEIGHT = 1280, 720


@dataclass
class Map:
    program: str
    name: str
    arguments: list[str]
    fixed_views: Optional[dict[str, list[str]]] = None

    def run(self, command: str, *options: str) -> str:
        return subprocess.run([self.program, command, *self.arguments, *options], check=True, text=True,
                              stdout=subprocess.PIPE).stdout

    def ask(self, command: str, *options: str) -> dict[str, Any]:
        return json.loads(self.run(command, *options, "--json"))

    def views(self) -> dict[str, list[str]]:
        """Level, from 8 m above the middle of the map; and down at all of it, from beyond its south edge."""
        if self.fixed_views:
            return self.fixed_views
        info = self.ask("info", "--probe", "0,0")
        eye = info["probe"]["height"] + 8
        side = info["width"] * info["cell_size"][0]
        lens = ["--fov", str(FOV)]
        return {"low": [*lens, "--eye", f"0,{eye},0", "--target", f"5,{eye},-3"],
                "high": [*lens, "--eye", f"0,{side / 3},{side / 2}", "--target", "0,0,0"]}

    def screen_errors(self, view: list[str]) -> list[float]:
        """For a spread of drawn pixels, how far each is from where the exact surface would be drawn, sorted."""
        eye, target = ([float(part) for part in view[view.index(name) + 1].split(",")] for name in ("--eye", "--target"))
        info = self.ask("info")
        side = info["width"] * info["cell_size"][0]
        near, far = side / 4000, side * 2
        with tempfile.TemporaryDirectory() as folder:
            self.run("render", *view, *FAST, "--water", "off", "--near", str(near), "--far", str(far), "-o", f"{folder}/v.png", "--depth", f"{folder}/d.pfm")
            depths = array.array("f", Path(folder, "d.pfm").read_bytes().split(b"\n", 3)[3])
            w = unit([e - t for e, t in zip(eye, target)])
            u = unit([w[2], 0, -w[0]])
            v = [w[1] * u[2], w[2] * u[0] - w[0] * u[2], -w[1] * u[0]]
            focal = HEIGHT / 2 / math.tan(math.radians(float(view[view.index("--fov") + 1]) / 2))
            drawn = []
            for index in range(0, len(depths), 7):
                if depths[index] < 1:
                    x, y = index % WIDTH + 0.5 - WIDTH / 2, index // WIDTH + 0.5 - HEIGHT / 2
                    distance = near * far / (far - depths[index] * (far - near))
                    drawn.append((x, y, distance, [e + distance * (x * a / focal + y * b / focal - c) for e, a, b, c in zip(eye, u, v, w)]))
            Path(folder, "points").write_text("".join(f"{point[0]},{point[2]}\n" for *_, point in drawn))
            heights = map(float, self.run("info", "--probe-file", f"{folder}/points").split())
        errors = []
        for (x, y, distance, point), height in zip(drawn, heights):
            rise = height - point[1]
            moved = distance - rise * w[1]
            errors.append(math.hypot(x * distance / moved - x, (y * distance + focal * rise * v[1]) / moved - y))
        return sorted(errors)


def unit(vector: list[float]) -> list[float]:
    return [part / math.hypot(*vector) for part in vector]


def generated(program: str, folder: Path, samples: int) -> Map:
    """The same island at any size, so that maps of different sizes are of like ground."""
    file = folder / f"island-{samples}.png"
    if not file.exists():
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run([program, "generate", "--samples", str(samples), "-o", file], check=True)
    return Map(program, f"{samples}²", [str(file), "--cell-size", str(16384 / (samples - 1)), "--height-range", "-200,1400"])


def island(program: str) -> Map:
    return Map(program, "Island", [], {"": standard_views.ISLAND})


def given_map(program: str, arguments: tuple[str, ...]) -> Map:
    terrain = Map(program, Path(arguments[0]).stem, list(arguments))
    info = terrain.ask("info")
    is_iceland = (info["width"], info["height"]) == standard_views.ICELAND_SAMPLES
    return Map(program, "Iceland", list(arguments), standard_views.ICELAND) if is_iceland else terrain


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def measure(terrain: Map, with_baseline: bool) -> None:
    """Prints a map's rows."""
    for name, view in terrain.views().items():
        fast = terrain.ask("bench", *view, *FAST, "--frames", "40")
        high = terrain.ask("bench", *view, "--quality", "high", "--frames", "5")
        median = fast["frame_ms"]["median"]
        against = ["", "", ""]
        if with_baseline:
            every = terrain.ask("bench", *view, *EVERY_TRIANGLE, "--frames", "3")["frame_ms"]["median"]
            against = [f"{every:.0f}", f"{every / median:.1f}x", f"{fast['first_frame_ms'] / every:.1f}x"]
        errors = terrain.screen_errors(view)
        row(f"{terrain.name} {name}".strip(), f"{median:.0f}", f"{high['frame_ms']['median']:.0f}", str(fast["triangles"]), *against,
            f"{fast['peak_rss_mb']:.0f}",
            f"{errors[len(errors) * 99 // 100]:.2f} / {errors[-1]:.2f}")


def growth(small: Map, large: Map) -> str:
    """The two are timed in turn, since a shared machine's speed drifts from one minute to the next."""
    def frame_ms(terrain: Map, view: list[str]) -> float:
        return float(terrain.ask("bench", *view, *FAST, "--frames", "40")["frame_ms"]["median"])

    small_views = small.views()
    ratios = {name: [frame_ms(large, view) / frame_ms(small, small_views[name]) for _ in range(7)]
              for name, view in large.views().items()}
    return ", ".join(f"{name} {statistics.median(rounds):.2f}x" for name, rounds in ratios.items())


def main(program: str, folder: str, *given: str) -> None:
    maps = {samples: generated(program, Path(folder), samples) for samples in (2048, 4096, 8192)}
    print(maps[2048].ask("bench", "--frames", "1", *FAST)["renderer"] + "\n")
    row("Map and view", "Fast, ms", "High, ms", "Triangles", "Every triangle, ms", "Speed-up", "First frame",
        "Peak MB", "Error, px: p99 / max")
    row(*["---"] * 9)
    if given:
        measure(given_map(program, given), with_baseline=True)
    measure(island(program), with_baseline=True)
    for samples, terrain in maps.items():
        measure(terrain, with_baseline=samples == 4096)
    print(f"\nFrame time, 8192² against 2048²: {growth(maps[2048], maps[8192])}")


if __name__ == "__main__":
    main(*sys.argv[1:])
