"""Times a route's first frame of film against its number of points. scripts/bench --routes runs it."""

import math
import sys
import tempfile
from pathlib import Path

from bench_tiles import measure


def write_walk(file: Path, points: int) -> None:
    """Switchbacks across the sample map. More points make it both finer and longer."""
    bends = math.sqrt(points) / 4
    with file.open("w") as out:
        out.write("<gpx><trk><trkseg>\n")
        for each in range(points):
            share = each / points
            longitude = -84.25 + 0.05 * math.sin(bends * share)
            out.write(f'<trkpt lat="{36.5 + 0.2 * share:.7f}" lon="{longitude:.7f}"><ele>300</ele></trkpt>\n')
        out.write("</trkseg></trk></gpx>\n")


def main(program: str) -> None:
    print("| Points | Seconds | Peak MB |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        walk = Path(folder, "walk.gpx")
        command = [program, "render", "--builtin", "sample", "--route", str(walk), "--tour", "--frames", "0:1",
                   "--size", "320x180", "-o", f"{folder}/frame.png"]
        for points in (2_000, 200_000, 400_000, 800_000):
            write_walk(walk, points)
            seconds, megabytes = sorted(measure(command) for _ in range(3))[1]
            print(f"| {points:,} | {seconds:.2f} | {megabytes:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1])
