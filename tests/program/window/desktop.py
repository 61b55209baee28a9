"""The real window, worked with xdotool. Tests wait for what they expect, never for a fixed time."""

import subprocess
import time
from pathlib import Path

import numpy as np
from PIL import ImageGrab

from harness import PROGRAM, read_picture, read_poses


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], check=True, capture_output=True, text=True).stdout


def until(condition, seconds=40):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.02)
    return result


def heading(pose):
    return np.degrees(np.arctan2(pose["fx"], -pose["fz"]))


def place(pose):
    return np.array([pose["x"], pose["y"], pose["z"]])


class App:
    def __init__(self, arguments, size="800x600", moved=True):
        self.log = Path("poses.csv")
        self.log.unlink(missing_ok=True)
        xdotool("mousemove", 500, 300)
        self.process = subprocess.Popen([PROGRAM, "--size", size, "--pose-log", self.log, *map(str, arguments)])
        try:
            until(lambda: self.frames() > 0)
            self.window = xdotool("search", "--onlyvisible", "--class", "vantage").split()[0]
            xdotool(*(["windowmove", self.window, 0, 0] if moved else []), "windowfocus", self.window)
            self.first = self.rest()
        except BaseException:
            self.process.kill()
            raise

    def frames(self):
        assert self.process.poll() is None, "the program has stopped"
        return self.log.read_text().count("\n") - 1 if self.log.exists() else 0

    def poses(self):
        return read_poses(self.log.read_text())

    def pose(self):
        lines = self.log.read_text().split("\n")
        return read_poses(f"{lines[0]}\n{lines[-2]}\n")[0]

    def cpu_ticks(self):
        return sum(map(int, Path(f"/proc/{self.process.pid}/stat").read_text().split()[13:15]))

    def rest(self):
        """Waits until it neither draws nor works, and gives the pose."""

        def is_idle():
            before = self.cpu_ticks()
            time.sleep(0.25)
            return self.cpu_ticks() == before and self.frames()

        until(is_idle)
        return self.pose()

    def press(self, start, end, button=1):
        xdotool("mousemove", *start, "mousedown", button, "mousemove", *end)

    def drag(self, start, end, button=1, hold_until=lambda: True):
        self.press(start, end, button)
        try:
            until(hold_until)
        finally:
            xdotool("mouseup", button)
        return self.rest()

    def click(self, x, y, times=1, button=1):
        xdotool("mousemove", x, y, "click", "--repeat", times, "--delay", 40, button)
        return self.rest()

    def keys(self, *names):
        xdotool("key", *names)
        return self.rest()

    def type_into(self, x, y, text):
        xdotool("mousemove", x, y, "keydown", "ctrl")
        self.click(x, y)
        xdotool("keyup", "ctrl")
        self.rest()
        xdotool("type", text)
        self.rest()
        self.keys("Return")

    def use_dialog(self, shortcut, name):
        self.keys(shortcut)
        xdotool("type", name)
        self.rest()
        self.keys("Return")

    def screenshot(self):
        """The view without panels, by F12."""
        before = set(Path().glob("vantage-*.png"))
        xdotool("key", "F12")
        return read_picture(until(lambda: set(Path().glob("vantage-*.png")) - before).pop())

    def screen(self):
        return np.asarray(ImageGrab.grab(xdisplay="").convert("RGB")).astype(float)

    def quit(self):
        try:
            if self.process.poll() is None:
                xdotool("windowfocus", self.window, "key", "ctrl+q")
            assert self.process.wait(60) == 0
        finally:
            self.process.kill()
