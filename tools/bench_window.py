"""Times a drive in the real window, on a virtual screen. It needs Xvfb and xdotool."""

import csv
import math
import os
import shutil
import signal
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

# W is held throughout. Each step holds one more key, or none, for some seconds.
ROUTE = [(None, 3), ("Left", 1), (None, 3), ("Right", 2), (None, 3), ("Left", 1), (None, 2)]
TURN_SECONDS = 0.25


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


@dataclass
class OpenWindow:
    process: "subprocess.Popen[bytes]"
    log: Path
    environment: dict[str, str]

    def xdotool(self, *words: str) -> None:
        subprocess.run(["xdotool", *words], env=self.environment, check=True)


@contextmanager
def open_window(program: str) -> Iterator[OpenWindow]:
    """On the island, asleep at the opening view, with the default settings and a screen of its own."""
    screen_command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"]
    with ExitStack() as stack:
        log = Path(stack.enter_context(tempfile.TemporaryDirectory()), "frames.csv")
        screen = stack.enter_context(
            subprocess.Popen(screen_command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
        stack.callback(screen.terminate)
        assert screen.stdout is not None
        environment = {**os.environ, "DISPLAY": f":{int(screen.stdout.readline())}"}
        environment.pop("WAYLAND_DISPLAY", None)
        process = stack.enter_context(
            subprocess.Popen([program, "--size", "1280x720", "--frame-log", log], env=environment))
        stack.callback(process.kill)  # It may be paused.
        while not frames_in(log):
            if process.poll() is not None:
                raise RuntimeError("the window closed before it drew a frame")
            time.sleep(0.1)
        window = OpenWindow(process, log, environment)
        window.xdotool("mousemove", "800", "400")
        time.sleep(2)
        yield window


def drive(program: str) -> Drive:
    with open_window(program) as window:
        before = len(frames_in(window.log))
        started, stolen_before = time.monotonic(), stolen_seconds()
        window.xdotool("keydown", "w")
        for key, seconds in ROUTE:
            window.xdotool(*(["keydown", key, "sleep", str(seconds), "keyup", key] if key else ["sleep", str(seconds)]))
        frames = frames_in(window.log)[before:]
        stolen_share = (stolen_seconds() - stolen_before) / (time.monotonic() - started)
    times = sorted(float(frame["ms"]) for frame in frames)
    return Drive(median_ms=times[len(times) // 2], p99_ms=times[math.ceil(0.99 * len(times)) - 1],
                 per_second=(len(frames) - 1) / (float(frames[-1]["t"]) - float(frames[0]["t"])),
                 least_resolution=min(float(frame["resolution"]) for frame in frames), stolen_share=stolen_share)


def time_one_turn(window: OpenWindow) -> list[float]:
    """Lets a paused window run for a moment. The pause spoils the times of the first three frames."""
    before = len(frames_in(window.log))
    window.process.send_signal(signal.SIGCONT)
    time.sleep(TURN_SECONDS)
    window.process.send_signal(signal.SIGSTOP)
    return [float(frame["ms"]) for frame in frames_in(window.log)[before + 3:]]


def speed_up(earlier: str, program: str) -> float:
    """Both drive the route twice, by turns, so that a machine's slow spells fall on both alike."""
    ratios = []
    with open_window(earlier) as old, open_window(program) as new:
        for window in (old, new):
            window.process.send_signal(signal.SIGSTOP)
            window.xdotool("keydown", "w")
        for key, seconds in 2 * ROUTE:
            for window in (old, new) if key else ():
                window.xdotool("keydown", str(key))
            for _ in range(round(seconds / (2 * TURN_SECONDS))):
                before, now = time_one_turn(old), time_one_turn(new)
                if before and now:
                    ratios.append(statistics.mean(before) / statistics.mean(now))
            for window in (old, new) if key else ():
                window.xdotool("keyup", str(key))
    return statistics.median(ratios) if ratios else math.nan
