import os
import time

import numpy as np
import pytest

from desktop import *
from harness import *


@pytest.fixture
def ground(hills):
    return [*hills, "--position", "0,60", "--heading", 0, "--eye-height", 2, "--quality", "fast"]


@same_when_sanitized
def test_left_drag_drives_reverses_and_steers(start, ground):
    app = start(*ground)
    ahead = app.drag((500, 400), (500, 290), hold_until=lambda: app.pose()["z"] < 56)
    assert ahead["x"] == pytest.approx(0, abs=1e-3)
    assert ahead["y"] == pytest.approx(hills_height(ahead["x"], ahead["z"]) + 2, abs=1e-3)
    app.drag((500, 300), (500, 410), hold_until=lambda: app.pose()["z"] > ahead["z"] + 2)
    app.drag((500, 300), (580, 300), hold_until=lambda: heading(app.pose()) > 15)
    poses = app.poses()
    assert (poses["y"] > poses["ground"]).all() and (np.diff(poses["t"]) > 0).all()
    assert sorted(os.listdir()) == ["hills.png", "poses.csv"]


@same_when_sanitized
def test_right_drag_looks_without_moving_and_r_resets(start, ground):
    app = start(*ground)
    looked = app.drag((500, 300), (600, 240), button=3)
    assert 10 < heading(looked) < 30 and looked["fy"] > app.first["fy"] + 0.1
    assert place(looked) == pytest.approx(place(app.first))
    assert app.keys("r").tolist()[1:] == app.first.tolist()[1:]


@same_when_sanitized
def test_keys_drive_and_the_wheel_sets_the_speed(start, ground):
    app = start(*ground, "--speed", 2)
    app.click(500, 300, times=5, button=4)
    xdotool("keydown", "w")
    until(lambda: app.pose()["z"] < 48)
    xdotool("keyup", "w")
    poses = app.poses()
    cruising = poses[(poses["z"] < 54) & (poses["z"] > 48)]
    assert np.ptp(cruising["z"]) / np.ptp(cruising["t"]) == pytest.approx(2 * 1.25**5, rel=0.25)


@same_when_sanitized
def test_double_click_travels_to_the_spot(start, hills):
    app = start(*hills, "--eye", "0,120,100", "--target", f"20,{hills_height(20, -30)},-30", "--mode", "drive", "--quality", "fast", size="801x601")
    arrived = app.click(400, 300, times=2)
    assert (arrived["x"], arrived["z"]) == pytest.approx((20, -30), abs=0.01)


@same_when_sanitized
def test_the_panel_changes_fov_and_never_moves_the_camera(start, ground):
    app = start(*ground)
    wide = app.screenshot()
    slider = app.find("FOV")
    app.drag(slider, (500, 300))
    app.click(*slider, times=3, button=4)
    app.drag(slider, app.find("Far"), button=3)
    assert difference(app.screenshot(), render(*ground, "--fov", 170, size="800x600")) < 0.01
    app.type_into("FOV", "23")
    narrow = app.screenshot()
    assert difference(narrow, render(*ground, "--fov", 23, size="800x600")) < 0.01 < 3 < difference(narrow, wide)
    assert len({pose[1:] for pose in app.poses().tolist()}) == 1


@same_when_sanitized
def test_resizing_changes_the_aspect_and_the_screen_shows_the_picture(start, ground):
    app = start(*ground)
    xdotool("windowsize", app.window, 1, 1)
    app.rest()
    xdotool("windowsize", app.window, 901, 433)
    app.keys("Tab")
    assert difference(app.screen()[:433, :901], render(*ground, size="901x433")) < 0.01


@same_when_sanitized
def test_auto_quality_ends_on_the_full_picture_and_then_sleeps(start, hills):
    app = start(*hills)
    app.keys("Tab")
    full = render(*hills, "--quality", "high", size="800x600")
    until(lambda: difference(app.screen()[:600, :800], full) < 0.01)
    app.rest()

    def work_done():
        return app.frames(), Path(f"/proc/{app.process.pid}/stat").read_text().split()[13:15]

    time.sleep(0.1)
    before = work_done()
    time.sleep(1)
    assert work_done() == before, "it neither draws nor uses the processor"


@same_when_sanitized
def test_each_frame_of_a_turn_reaches_the_screen_with_its_panels(start, ground):
    app = start(*ground, "--frame-log", "frames.csv")
    x, y = app.find("Drive")
    seen = [app.screen()]
    xdotool("keydown", "Left")
    try:
        for _ in range(4):
            frames = app.frames()
            until(lambda: app.frames() > frames + 3)
            seen.append(app.screen())
    finally:
        xdotool("keyup", "Left")
    drive_button, view = np.s_[y - 9:y + 9, x - 39:x + 39], np.s_[200:500, 320:620]
    for before, after in zip(seen, seen[1:]):
        assert difference(before[view], after[view]) > 0.5
        assert difference(before[drive_button], after[drive_button]) == 0
    # These frames overlap, so their logged times leave no gaps.
    log = np.loadtxt("frames.csv", delimiter=",", skiprows=frames + 1, max_rows=4)
    assert np.median(1000 * np.diff(log[:, 0]) - log[1:, 1]) == pytest.approx(0, abs=0.2)


@same_when_sanitized
def test_one_key_starts_a_tour_and_any_input_takes_over(start, ground):
    app = start(*ground)
    xdotool("key", "t")
    until(lambda: app.pose()["y"] > app.pose()["ground"] + 3)
    flying = place(app.pose())
    until(lambda: np.linalg.norm(place(app.pose()) - flying) > 2)
    assert app.click(400, 500, button=3)["t"] < 50, "it came to rest before the tour's end"


def test_a_click_on_the_minimap_travels_there(start, ground):
    app = start(*ground)
    arrived = app.click(*app.find("Travel", at=(0.75, 0.25)))  # Half way to the north-east corner.
    assert (arrived["x"], arrived["z"]) == pytest.approx((65, -57), abs=4)
