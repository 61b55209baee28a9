"""The window under sway, which itself runs in Xvfb so that xdotool can work it. scripts/wayland sets that up."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pytest

from harness import ROOT, read_picture

sys.path.append(str(ROOT / "tests/program/window"))
from desktop import App, heading, place, until, xdotool  # noqa: E402


def sway(*words):
    return subprocess.run(["swaymsg", *words], check=True, capture_output=True, text=True).stdout


@pytest.fixture
def desktop(monkeypatch, empty_working_folder):
    """1024 x 768 pixels."""
    server = subprocess.Popen("Xvfb -displayfd 1 -screen 0 1024x768x24 -nolisten tcp -noreset".split(),
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    monkeypatch.setenv("DISPLAY", ":" + server.stdout.readline().strip())
    sockets = Path(tempfile.mkdtemp())
    (sockets / "config").write_text("default_border none\nxwayland disable\noutput X11-1 mode 1024x768\n")
    user = {"user": "nobody", "group": "nogroup"} if os.geteuid() == 0 else {}  # sway will not run as root.
    if user:
        shutil.chown(sockets, "nobody")
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(sockets))
    compositor = subprocess.Popen(["sway", "-c", sockets / "config"], stderr=subprocess.DEVNULL, cwd=sockets, **user,
                                  env={**os.environ, "WLR_BACKENDS": "x11", "WLR_RENDERER": "pixman"})
    try:
        monkeypatch.setenv("SWAYSOCK", str(until(lambda: list(sockets.glob("sway-ipc*")))[0]))
        monkeypatch.setenv("WAYLAND_DISPLAY", until(lambda: list(sockets.glob("wayland-?")))[0].name)
        until(lambda: "X11-1" in sway("-t", "get_outputs"))
        yield
    finally:
        for process in (compositor, server):
            process.terminate()
            process.wait()
        shutil.rmtree(sockets)


class WaylandApp(App):
    def __init__(self):
        self.launch("--builtin", "hills", "--quality", "fast", LD_LIBRARY_PATH=os.environ["VANTAGE_GLFW"], DISPLAY="")
        until(lambda: self.frames() > 0 and '"name": "Practice hills - Vantage"' in sway("-t", "get_tree"))
        self.first = self.rest()

    def __enter__(self):
        return self

    def __exit__(self, *problem):
        try:
            sway("kill")
            assert self.process.wait(30) == 0
        finally:
            self.process.kill()

    def screen(self):
        self.rest()
        subprocess.run(["grim", "screen.png"], check=True)
        return read_picture("screen.png")


def panel_width(screen):
    """In pixels, along its top margin. It is the first dark thing there."""
    runs = (np.flatnonzero(np.diff(row.max(axis=1) < 60)) for row in screen[:40])
    return max(edges[1] - edges[0] for edges in runs if len(edges) > 1)


def sharpness(screen):
    """The steepest steps across the panel's letters. A font made for scale 1 and stretched has half as much."""
    return np.percentile(np.abs(np.diff(screen[40:300, 30:500, 0], axis=0)), 99.7)


def test_the_panels_follow_the_scale_when_it_changes_and_stay_sharp(desktop):
    sway("output", "X11-1", "scale", "2")
    with WaylandApp() as app:
        started_at_2 = app.screen()
        shutil.copy("screen.png", ROOT / "build/wayland-scale-2.png")
        sway("output", "X11-1", "scale", "1")
        until(lambda: panel_width(app.screen()) == pytest.approx(290, abs=8))
        at_1 = app.screen()
        shutil.copy("screen.png", ROOT / "build/wayland-scale-1.png")
    assert panel_width(started_at_2) == pytest.approx(2 * panel_width(at_1), abs=4)
    assert sharpness(started_at_2) > 0.9 * sharpness(at_1)


@pytest.mark.parametrize("scale", [1, 2])
def test_a_press_with_no_move_before_it_drives_straight_ahead(desktop, scale):
    sway("output", "X11-1", "scale", str(scale))
    xdotool("mousemove", 800, 550, "sleep", 0.3)
    with WaylandApp() as app:
        xdotool("mousedown", 1)
        for _ in range(10):
            xdotool("mousemove_relative", "--", 0, -20)
            time.sleep(0.02)
        until(lambda: np.linalg.norm(place(app.pose()) - place(app.first)) > 0.05)
        xdotool("mouseup", 1)
        last = app.rest()
    assert np.dot(place(last) - place(app.first), [last["fx"], last["fy"], last["fz"]]) > 0
    assert abs((heading(last) - heading(app.first) + 180) % 360 - 180) < 1


@pytest.mark.skipif(subprocess.run("pkg-config --atleast-version 3.4 glfw3".split()).returncode != 0,
                    reason="an earlier GLFW cannot give one")
def test_the_window_has_the_app_id_of_its_desktop_entry(desktop):
    with WaylandApp():
        assert '"app_id": "vantage"' in sway("-t", "get_tree")
