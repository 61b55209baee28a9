"""A drive in the real window, on each render path."""

import numpy as np
import pytest

from desktop import until, xdotool
from harness import difference, hills_height, render, same_when_sanitized

SIZE = "800x600"


@pytest.mark.parametrize("path, threads", [("gpu", True), ("software", True), ("gpu", False)])
def test_a_drive_ends_on_the_picture_that_render_draws(start, hills, monkeypatch, path, threads):
    if not threads:
        monkeypatch.setenv("VANTAGE_NO_THREADS", "1")
    view = [*hills, "--render-path", path, "--quality", "fast"]
    app = start(*view, "--position", "0,60", "--heading", 0, "--eye-height", 9, size=SIZE)
    end = app.drag((500, 400), (500, 290), hold_until=lambda: app.pose()["z"] < 52)
    assert end["y"] == pytest.approx(hills_height(end["x"], end["z"]) + 9, abs=1e-3)

    eye, gaze, up = (np.array([end[name] for name in names.split()]) for names in ("x y z", "fx fy fz", "ux uy uz"))
    pose = [word for name, point in [("--eye", eye), ("--target", eye + 50 * gaze), ("--up", up)]
            for word in (name, ",".join(map(str, point)))]
    clear_of_panels = np.s_[200:500, 320:620]
    assert difference(app.screen()[clear_of_panels], render(*view, *pose, size=SIZE)[clear_of_panels]) < 1


@same_when_sanitized
def test_a_slow_gpu_gets_a_lower_resolution_while_it_moves_and_the_full_picture_when_still(start, monkeypatch):
    """llvmpipe on one thread is that GPU."""
    monkeypatch.setenv("LP_NUM_THREADS", "1")
    monkeypatch.setenv("LIBGL_ALWAYS_SOFTWARE", "1")
    app = start("--render-path", "gpu", "--frame-log", "frames.csv", size="1000x700")

    def resolutions():
        return [float(row.split(",")[2]) for row in open("frames.csv").read().split("\n")[1:-1]]

    assert set(resolutions()) == {1}
    xdotool("keydown", "Left")
    try:
        until(lambda: resolutions()[-1] < 1, seconds=90)
    finally:
        xdotool("keyup", "Left")
    app.rest()
    assert resolutions()[-1] == 1
