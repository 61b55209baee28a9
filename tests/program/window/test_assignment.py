"""examples/assignment, as a student runs it. Its window's title gives the camera's pose."""

import os
import re
import subprocess
import time
from collections import namedtuple
from pathlib import Path

import numpy as np
import pytest
from PIL import ImageGrab

from desktop import until, xdotool
from harness import HILLS, ROOT, difference, save_png

ASSIGNMENT = os.environ["VANTAGE_ASSIGNMENT"]
SKY = np.round(np.array([0.62, 0.76, 0.92]) * 255)
SLIDER_Y = {"FOV": 46, "Near": 69, "Far": 92}
Pose = namedtuple("Pose", "x y z pitch roll")


class Window:
    def __init__(self, *arguments):
        self.process = subprocess.Popen([ASSIGNMENT, *arguments])
        self.id = xdotool("search", "--sync", "--name", "^Assignment: eye").split()[0]
        xdotool("windowmove", self.id, 0, 0, "windowfocus", self.id)

    def pose(self):
        assert self.process.poll() is None, "the program has stopped"
        return Pose(*map(float, re.findall(r"-?\d+\.\d+", xdotool("getwindowname", self.id))))

    def view(self):
        """The picture, right of the panel."""
        return np.asarray(ImageGrab.grab(xdisplay="").convert("RGB")).astype(float)[:600, 330:1024]

    def drag(self, start, end, condition, button=1):
        """The program reads the mouse once a frame, so the button must be down for a while before it moves."""
        xdotool("mousemove", *start, "sleep", 0.4, "mousedown", button, "sleep", 0.4, "mousemove", *end)
        try:
            until(condition)
        finally:
            xdotool("mouseup", button)

    def rest(self):
        def is_still():
            before = self.pose()
            time.sleep(0.5)
            return self.pose() == before

        until(is_still)
        return self.pose()


@pytest.fixture
def open_assignment(display, monkeypatch, empty_working_folder):
    monkeypatch.setenv("DISPLAY", display)
    windows = []

    def start(*arguments):
        windows.append(Window(*arguments))
        return windows[-1]

    yield start
    for window in windows:
        try:
            xdotool("keydown", "Escape")
            assert window.process.wait(60) == 0
        finally:
            xdotool("keyup", "Escape")
            window.process.kill()


def test_a_left_drag_drives_and_the_camera_follows_the_slope(open_assignment):
    rows, cols = np.mgrid[0:101, 0:101]
    save_png("slope.png", (200 * (100 - rows) + 100 * cols).astype(np.uint16))  # 40 m up northward, 20 eastward.
    window = open_assignment("slope.png")
    assert window.pose() == pytest.approx((0, 33, 0, 4.6, -2.3), abs=0.051)

    window.drag((600, 400), (600, 280), lambda: window.pose().z < -15)
    ahead = window.rest()
    assert (ahead.x, ahead.y) == pytest.approx((0, 33 - 0.08 * ahead.z), abs=0.02)
    window.drag((600, 300), (600, 420), lambda: window.pose().z > ahead.z + 5)
    window.drag((600, 300), (690, 300), lambda: window.pose().roll > 2)  # Facing east, the slope is on the left.


def test_the_default_map_is_found_from_any_folder_and_the_panel_changes_the_lens(open_assignment):
    window = open_assignment()

    def sky_share():
        return (np.abs(window.view() - SKY).max(axis=2) <= 1).mean()

    until(lambda: 0.15 < sky_share() < 0.6)
    first, pose = window.view(), window.pose()
    assert first[350:].mean(axis=(0, 1)).argmax() == 1, "green ground below"
    window.drag((120, SLIDER_Y["FOV"]), (210, SLIDER_Y["FOV"]), lambda: difference(window.view(), first) > 5)
    for name, x in (("Near", 150), ("Far", 110)):
        before = sky_share()
        window.drag((x - 10, SLIDER_Y[name]), (x, SLIDER_Y[name]), lambda: sky_share() > before + 0.01)
    assert window.pose() == pose, "a drag on the panel does not drive"
    assert os.listdir() == []


def test_a_right_drag_looks_without_moving(open_assignment):
    window = open_assignment()
    first = window.pose()
    window.drag((500, 300), (800, 300), lambda: window.pose().pitch != first.pitch, button=3)
    assert window.pose()[:3] == first[:3]


@pytest.mark.parametrize(
    "name, cause",
    [("absent.png", "missing"), ("cut.png", "not a whole"), ("thin.png", "too thin"), ("deep.pgm", "16-bit PGM")],
)
def test_a_bad_file_is_named_with_the_reason(name, cause):
    save_png("thin.png", HILLS[:1])
    save_png("cut.png", HILLS)
    os.truncate("cut.png", 2000)
    Path("deep.pgm").write_bytes(b"P5 2 2 65535\n" + bytes(8))
    result = subprocess.run([ASSIGNMENT, name], capture_output=True, text=True)
    assert result.returncode == 1 and result.stderr.count("\n") == 1
    assert name in result.stderr and cause in result.stderr


def test_without_a_display_it_says_so():
    result = subprocess.run([ASSIGNMENT], capture_output=True, text=True)
    assert result.returncode == 1 and "no display" in result.stderr


def test_it_is_short_stands_alone_and_has_the_lessons_steps_in_order():
    source = "".join(file.read_text() for file in sorted((ROOT / "examples/assignment").iterdir()))
    assert source.count("\n") <= 450 and '#include "' not in source
    titles = [re.search(r'"title": "(.*)"', file.read_text())[1] for file in sorted(ROOT.glob("assets/lessons/*step*"))]
    headings = re.findall(r"^// ---- (Step .*) ----$", source, re.M)
    assert len(headings) == 9 and all(heading.startswith(title) for heading, title in zip(headings, titles))
