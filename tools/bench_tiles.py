"""Times the joining of one-second SRTM tiles, for docs/performance.md. scripts/bench --tiles runs it."""

import itertools
import math
import os
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIDE = 3601


def write_tiles(folder: Path, across: int) -> None:
    """Ridges that run on from tile to tile. Each row is the one above, moved by a sample."""
    length = 2 * across * SIDE
    heights = (round(1500 + 900 * math.sin(at / 310) + 200 * math.sin(at / 47)) for at in range(length))
    profile = struct.pack(f">{length}h", *heights)
    for east, south in itertools.product(range(across), repeat=2):
        first = (east + south) * (SIDE - 1)
        rows = (profile[2 * (first + row):2 * (first + row + SIDE)] for row in range(SIDE))
        with open(folder / f"N{47 - south}E{7 + east:03}.hgt", "wb") as tile:
            tile.writelines(rows)


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main(program: str) -> None:
    print("| Tiles | Million samples | Seconds | Peak MB | ns a sample | Bytes a sample |\n" + "|---" * 6 + "|")
    for across in (1, 2, 3, 4):
        with tempfile.TemporaryDirectory() as folder:
            write_tiles(Path(folder), across)
            seconds, megabytes = sorted(measure([program, "info", folder]) for _ in range(3))[1]
        samples = (across * (SIDE - 1) + 1) ** 2
        print(f"| {across**2} | {samples / 1e6:.0f} | {seconds:.1f} | {megabytes:.0f} | {1e9 * seconds / samples:.0f} "
              f"| {2**20 * megabytes / samples:.1f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
