"""The real window, worked with xdotool. Tests wait for what they expect, never for a fixed time."""

import json
import os
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from PIL import ImageGrab

from harness import PROGRAM, on_a_named_path, read_picture, read_poses


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], check=True, capture_output=True, text=True).stdout


def until(condition, seconds=40):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.01)
    return result


def heading(pose):
    return np.degrees(np.arctan2(pose["fx"], -pose["fz"]))


def place(pose):
    return np.array([pose["x"], pose["y"], pose["z"]])


class App:
    def __init__(self, arguments, size="800x600", moved=True):
        xdotool("mousemove", 500, 300)
        self.launch("--size", size, *arguments)
        try:
            until(lambda: self.frames() > 0)
            window = xdotool("search", "--onlyvisible", "--class", "vantage").split()[0]
            if moved:
                xdotool("windowmove", window, 0, 0)
            self.window = window
            self.first = self.rest()
        except BaseException:
            self.process.kill()
            raise

    def launch(self, *arguments, **environment):
        self.log = Path("poses.csv")
        self.log.unlink(missing_ok=True)
        self.folder = tempfile.TemporaryDirectory()
        self.report_file = Path(self.folder.name, "report.json")
        self.window, self.pings, self.last_click = None, 0, (None, 0)
        self.process = subprocess.Popen([PROGRAM, "--pose-log", self.log, *map(str, on_a_named_path(arguments))],
                                        env={"VANTAGE_FILE_DIALOG": "own", **os.environ, "VANTAGE_WINDOW_REPORT": self.report_file, **environment})

    def report(self, when_idle=True):
        """The window's answer to a ping. src/app/window/window_report.h explains it."""

        def answer():
            assert self.process.poll() is None, "the program has stopped"
            report = json.loads(self.report_file.read_text())
            return report["pings"] > self.pings and (report["is_idle"] or not when_idle) and report

        until(self.report_file.exists)
        xdotool(*(["windowfocus", self.window] if self.window else []), "key", "--delay", 0, "Pause")
        report = until(answer)
        self.pings = report["pings"]
        return report

    def frames(self):
        assert self.process.poll() is None, "the program has stopped"
        return self.log.read_text().count("\n") - 1 if self.log.exists() else 0

    def poses(self):
        return read_poses(self.log.read_text())

    def pose(self):
        lines = self.log.read_text().split("\n")
        return read_poses(f"{lines[0]}\n{lines[-2]}\n")[0]

    def rest(self):
        """Waits until all input so far has had its effect, and gives the pose."""
        self.report()
        return self.pose()

    def areas(self, name="", panel=None):
        """Of the controls with this name, as x, y, width and height. With no name, of the panel itself."""
        return [(*each["corner"], *each["size"]) for each in self.report(when_idle=False)["controls"]
                if each["name"] == name and panel in (None, each["panel"])]

    def find(self, name, panel=None, nth=None, at=(0.5, 0.5)):
        """A point of a control, by its shares of the width and the height. `nth` chooses among several."""
        areas = until(lambda: self.areas(name, panel))
        assert nth is not None or len(areas) == 1, f"there are {len(areas)} controls named {name}"
        x, y, width, height = areas[nth or 0]
        return round(x + at[0] * width), round(y + at[1] * height)

    def use(self, name, times=1, **which):
        return self.click(*self.find(name, **which), times=times)

    def choose(self, menu, entry):
        self.use(menu, panel="Controls")
        return self.use(entry, nth=-1)

    def picture_of(self, name="", panel=None):
        (x, y, width, height), = np.round(self.areas(name, panel)).astype(int)
        return self.screen()[y:y + height, x:x + width]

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
        where, when = self.last_click
        if where == (x, y, button):  # Any sooner, it would make a double-click.
            time.sleep(max(when + 0.45 - time.monotonic(), 0))
        xdotool("mousemove", x, y, "click", "--repeat", times, "--delay", 40, button)
        self.report(when_idle=False)
        self.last_click = (x, y, button), time.monotonic()
        return self.rest()

    def keys(self, *names):
        xdotool("key", *names)
        return self.rest()

    def type_into(self, name, text):
        xdotool("keydown", "ctrl")
        self.use(name)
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
