"""Times a drive in the real window, on a virtual screen. It needs Xvfb and xdotool."""

import csv
import math
import os
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

# W is held throughout. Each step holds one more key, or none, for some seconds.
ROUTE = [(None, 3), ("Left", 1), (None, 3), ("Right", 2), (None, 3), ("Left", 1), (None, 2)]


@dataclass
class Drive:
    median_ms: float
    p99_ms: float
    per_second: float
    least_resolution: float
    stolen_share: float  # Of the cores' time, which a virtual machine's host gave to others.


def can_drive() -> bool:
    return all(shutil.which(tool) for tool in ("Xvfb", "xdotool"))


def stolen_seconds() -> float:
    """Since start-up, on an average core. Only Linux tells."""
    counters = Path("/proc/stat")
    if not counters.exists():
        return 0
    return int(counters.read_text().split()[8]) / os.sysconf("SC_CLK_TCK") / (os.cpu_count() or 1)


def frames_in(log: Path) -> list[dict[str, str]]:
    """The rows that are whole: the program may be writing the last."""
    return list(csv.DictReader(log.read_text().split("\n")[:-1])) if log.exists() else []


def follow_route(window: "subprocess.Popen[bytes]", log: Path, environment: dict[str, str]) -> list[dict[str, str]]:
    """The frames that were drawn on the way."""
    def xdotool(*words: str) -> None:
        subprocess.run(["xdotool", *words], env=environment, check=True)

    while not frames_in(log):
        if window.poll() is not None:
            raise RuntimeError("the window closed before it drew a frame")
        time.sleep(0.1)
    xdotool("mousemove", "800", "400")
    time.sleep(2)  # It draws its still picture, and sleeps.
    before = len(frames_in(log))
    xdotool("keydown", "w")
    for key, seconds in ROUTE:
        xdotool(*(["keydown", key, "sleep", str(seconds), "keyup", key] if key else ["sleep", str(seconds)]))
    frames = frames_in(log)[before:]
    xdotool("keyup", "w")
    return frames


def drive(program: str) -> Drive:
    """On the island, from the opening view, with the default settings."""
    screen_command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"]
    with tempfile.TemporaryDirectory() as folder, subprocess.Popen(screen_command, stdout=subprocess.PIPE) as screen:
        try:
            assert screen.stdout is not None
            environment = {**os.environ, "DISPLAY": f":{int(screen.stdout.readline())}"}
            environment.pop("WAYLAND_DISPLAY", None)
            log = Path(folder, "frames.csv")
            started, stolen_before = time.monotonic(), stolen_seconds()
            with subprocess.Popen([program, "--size", "1280x720", "--frame-log", log], env=environment) as window:
                try:
                    frames = follow_route(window, log, environment)
                    stolen_share = (stolen_seconds() - stolen_before) / (time.monotonic() - started)
                finally:
                    window.terminate()
        finally:
            screen.terminate()
    times = sorted(float(frame["ms"]) for frame in frames)
    return Drive(median_ms=times[len(times) // 2], p99_ms=times[math.ceil(0.99 * len(times)) - 1],
                 per_second=(len(frames) - 1) / (float(frames[-1]["t"]) - float(frames[0]["t"])),
                 least_resolution=min(float(frame["resolution"]) for frame in frames), stolen_share=stolen_share)
