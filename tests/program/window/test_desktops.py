"""Other people's desktops: their keyboards, their scale, their task bars and their trackpads."""

import re
import subprocess
from contextlib import contextmanager

import numpy as np
import pytest

from desktop import heading, place, until, xdotool
from harness import same_when_sanitized
from panel import saved

W_POSITION, S_POSITION = 25, 39  # X's key codes.


def call(*arguments):
    return subprocess.run(arguments, check=True, capture_output=True, text=True).stdout


@pytest.fixture
def layout(start):
    """The display is shared, so the keyboard is put back afterwards."""

    def choose(*names):
        xdotool("key", "shift")  # Until it is first used, xdotool's keyboard takes no layout.
        call("setxkbmap", "-layout", *names)

    yield choose
    call("setxkbmap", "-layout", "us", "-variant", "")


def drives_by(app, key):
    """How far the key takes the camera along its gaze."""
    before = app.pose()
    xdotool("keydown", key)
    try:
        until(lambda: np.linalg.norm(place(app.pose()) - place(before)) > 0.01)
    finally:
        xdotool("keyup", key)
    return np.dot(place(app.rest()) - place(before), [before["fx"], before["fy"], before["fz"]])


def test_on_a_french_keyboard_shortcuts_go_by_letter_and_driving_by_position(start, layout):
    layout("fr")
    app = start("--builtin", "hills", "--fov", 50)
    assert drives_by(app, W_POSITION) > 0
    app.type_into("FOV", "70")
    app.keys("ctrl+z", "ctrl+a")
    assert saved(app)["projection"]["fov"] == 50
    app.keys("ctrl+y")
    assert saved(app)["projection"]["fov"] == 70
    with_map = app.screen()
    app.keys("comma")
    assert np.abs(app.screen() - with_map)[:500, 600:].mean() < 0.1
    app.keys("m")
    assert np.abs(app.screen() - with_map)[:500, 600:].mean() > 1
    xdotool("key", "ctrl+q")
    assert app.process.wait(20) == 0


@same_when_sanitized
def test_a_letter_that_lies_on_a_driving_key_drives_and_is_a_shortcut_with_alt(start, layout):
    layout("us", "-variant", "colemak")
    app = start("--builtin", "hills")
    assert drives_by(app, S_POSITION) < 0
    assert place(app.keys("alt+r")) == pytest.approx(place(app.first))


def test_cmd_works_as_ctrl_and_a_sideways_swipe_looks(start):
    app = start("--builtin", "hills", "--fov", 50)
    assert (heading(app.click(600, 400, times=5, button=7)) - heading(app.first)) % 360 == pytest.approx(15, abs=1.5)
    xdotool("keydown", "super", "click", 4, "keyup", "super")
    assert saved(app)["projection"]["fov"] == pytest.approx(50 / 1.1)
    app.keys("super+z")
    assert saved(app)["projection"]["fov"] == 50


@contextmanager
def laptop(task_bar, dots_per_inch):
    call("xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", f"Xft.dpi: {dots_per_inch}")
    manager = subprocess.Popen(["openbox"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        until(lambda: "=" in call("xprop", "-root", "_NET_WORKAREA"))
        call("xprop", "-root", "-f", "_NET_WORKAREA", "32c", "-set", "_NET_WORKAREA", f"0,0,1400,{900 - task_bar}")
        yield
    finally:
        manager.terminate()
        manager.wait()
        for name in ("RESOURCE_MANAGER", "_NET_WORKAREA", "_NET_SUPPORTING_WM_CHECK"):  # GLFW trips on a stale one.
            call("xprop", "-root", "-remove", name)


def area_of(app):
    facts = call("xwininfo", "-id", app.window)
    names = ("Absolute.*X", "Absolute.*Y", "Width", "Height")
    return [int(re.search(name + r": +(-?\d+)", facts)[1]) for name in names]


def test_at_150_percent_the_window_fits_above_the_task_bar_and_comes_back_from_full_screen(start):
    with laptop(task_bar=200, dots_per_inch=144):
        app = start("--builtin", "hills", "--quality", "fast", size="1280x720", moved=False)
        x, y, width, height = fitted = area_of(app)
        assert x >= 0 and y > 10 and x + width <= 1400 and y + height <= 700
        assert height > 650 and width / height == pytest.approx(16 / 9, abs=0.01)
        app.keys("F11")
        until(lambda: area_of(app) == [0, 0, 1400, 900])
        app.keys("ctrl+f")
        until(lambda: area_of(app)[2:] == fitted[2:])
        app.quit()
