"""What a demo uses."""

import json
import os
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import panel
from desktop import until, xdotool
from harness import difference, render, run, same_when_sanitized

FAR_COLOUR, ROVER_COLOUR, TOUR_COLOUR = (255, 219, 102), (220, 120, 33), (255, 217, 77)


@pytest.fixture
def ground(hills):
    return [*hills, "--position", "0,60", "--heading", 0, "--eye-height", 2, "--quality", "fast"]


def test_chase_a_follow_switch_and_the_instrument_need_one_click_each(start, ground):
    app = start(*ground)
    app.use("See the rover")
    chased = app.screenshot()
    assert difference(chased, render(*ground, "--view", "chase", size="800x600")) == 0
    assert panel.count(chased, ROVER_COLOUR, within=40) > 500
    app.keys("c")
    assert panel.count(app.screenshot(), ROVER_COLOUR, within=40) == 0

    def sky_in_the_dial():
        return panel.count(app.picture_of(panel="Instruments"), (64, 107, 163), within=2)

    tipped = sky_in_the_dial()
    assert app.use("Pitch")["fy"] == 0
    assert (tipped - sky_in_the_dial()) * np.sign(app.first["fy"]) > 100


def test_a_cut_is_marked_only_while_its_slider_is_held(start, hills):
    app = start(*hills, "--eye", "0,120,150", "--target", "0,30,0", "--quality", "fast")

    def marked():
        return panel.count(app.screen()[:600, 310:620], FAR_COLOUR, within=3)

    app.drag(app.find("Far"), app.find("Far", at=(0.6, 0.5)), hold_until=lambda: marked() > 300)
    assert marked() == 0 and panel.count(app.screen()[:600, 310:620], (51, 51, 51), within=0) > 5000


def test_at_the_edge_the_driver_is_told_and_turned_round(start, ground):
    app = start(*ground, "--position", "0,-105", "--tilt", 30)
    app.drag((500, 400), (500, 290), hold_until=lambda: app.pose()["z"] < -109 and panel.has_message(app))
    assert app.pose()["fz"] > 0.8, "it faces south"


def test_the_split_view_is_drawn_beside_the_panels_as_render_draws_it(start, ground):
    app = start(*ground, "--ui-scale", 1.125, size="1024x600")
    app.keys("o", "ctrl+equal", "ctrl+0", "ctrl+minus")
    expected = render(*ground, "--view", "split", "--ui", size="1024x600")
    assert difference(app.screen()[:560, 305:1024], expected[:560, 305:]) == 0
    assert difference(render(*ground, "--view", "split", "--ui", "--ui-scale", 1.5, size="1024x600"), expected) > 5


@same_when_sanitized
def test_f11_fills_the_screen_and_goes_back(start, ground):
    app = start(*ground, "--shading", "checker")
    for size in ("1400x900", "800x600"):
        xdotool("windowfocus", app.window, "key", "F11")
        until(lambda: f"Geometry: {size}" in xdotool("getwindowgeometry", app.window))
        app.rest()


def test_a_gif_is_that_of_render_and_a_cancelled_film_leaves_nothing(start, ground):
    keyframes = [{"eye": [x, 90, z], "target": [0, 30, 0]} for x, z in ((-100, 80), (0, -90), (100, 80))]
    Path("a.json").write_text(json.dumps({"version": 1, "seconds": 0.5, "keyframes": keyframes}))
    app = start(*ground)
    app.use_dialog("ctrl+o", "a.json")
    assert panel.count(app.picture_of("Travel"), TOUR_COLOUR, within=30) > 150, "the minimap shows the flight"
    app.choose("File", "Export a film")

    def export(entry):
        app.use(entry, nth=0)
        xdotool("key", "Return")

    export("320 x 180")
    until(Path("tour.gif").exists)
    run("render", *ground, "--tour", "a.json", "--size", "320x180", "--fps", 20, "-o", "command.gif")
    assert Path("tour.gif").read_bytes() == Path("command.gif").read_bytes() and Image.open("tour.gif").n_frames == 10

    app.type_into("Length", "600")
    before = set(os.listdir())
    export("640 x 360")
    app.use("Cancel", panel="Export")
    assert set(os.listdir()) == before
    panel.saved(app)
