"""Nothing is lost, and nothing surprises."""

import json
import os
from pathlib import Path

import pytest

import panel
from desktop import place, until, xdotool
from harness import run_json


@pytest.fixture
def small(hills):
    return [*hills, "--position", "0,60", "--heading", 0, "--tilt", 15, "--quality", "fast", "--shading", "checker"]


def test_a_number_applies_when_it_is_finished_and_a_refused_one_says_why(start, small):
    app = start(*small, "--height-range", "0,45")
    app.choose("Settings", "Map")
    app.use("Heights", nth=0, times=2)
    xdotool("type", "46")
    app.rest()
    assert not panel.has_message(app)
    app.keys("Return")
    assert panel.has_message(app)
    assert place(app.pose()) == pytest.approx(place(app.first)), "it never went through 4"
    app.type_into("FOV", "wide")

    app.use("Heights", nth=0, times=2)
    xdotool("type", "7")
    app.keys("Tab")
    xdotool("type", "50")
    app.rest()
    app.use("Close")
    scene = panel.saved(app)
    assert (scene["terrain"]["height_range"], scene["projection"]["fov"]) == ([7, 50], 50)


def test_cell_size_guesses_the_heights_again_as_the_option_does_and_keyframes_follow(start, hills):
    app = start("hills.png", "--position", "50,60", "--quality", "fast", "--shading", "checker")
    app.keys("k")
    app.choose("Settings", "Map")
    app.type_into("Cell size", "100")
    assert panel.count(app.picture_of(panel="Controls"), (255, 194, 82)) > 100, "the warning is still there"
    app.choose("Edit", "Make your own tour")
    pose = app.use("1: at 500, 600")
    assert (pose["x"], pose["z"]) == pytest.approx((500, 600)) and pose["y"] > pose["ground"]
    option = run_json("info", "hills.png", "--cell-size", 100, "--probe", "500,600")
    assert pose["ground"] == pytest.approx(option["probe"]["height"])
    assert len(panel.saved(app)["tour"]["keyframes"]) == 1


def test_undo_and_redo_cover_a_drag_and_clear_and_a_keyframe_after_the_scenic_tour_is_the_first(start, small):
    app = start(*small)
    xdotool("key", "t")
    until(lambda: app.pose()["y"] != app.first["y"])
    app.keys("k")
    app.drag(app.find("FOV"), app.find("FOV", at=(1.1, 0.5)))
    app.choose("Edit", "Make your own tour")
    app.keys("Escape")
    assert not panel.has_message(app)
    app.use("Clear")
    assert panel.has_message(app)
    app.choose("Edit", "Undo")
    app.keys("ctrl+z")
    scene = panel.saved(app)
    assert (len(scene["tour"]["keyframes"]), scene["projection"]["fov"]) == (1, 50)
    app.choose("Edit", "Redo")
    assert panel.saved(app)["projection"]["fov"] == 170


def test_quitting_and_opening_ask_about_keyframes_and_a_scene_brings_its_own_back(start, small):
    app = start(*small)
    app.keys("k", "k")
    app.keys("ctrl+q")
    app.keys("Escape")
    app.use_dialog("ctrl+s", "both.json")
    app.keys("k")
    app.use_dialog("ctrl+o", "both.json")
    app.use("Discard")
    app.keys("k")
    app.keys("ctrl+q")
    app.keys("Return")
    app.keys("Return")  # It offers the scene's own name, and asks before it replaces it.
    xdotool("key", "Return")
    assert app.process.wait(60) == 0
    assert len(json.loads(Path("both.json").read_text())["tour"]["keyframes"]) == 3


def test_drive_after_top_is_in_perspective_and_escape_closes_only_a_menu(start, small):
    app = start(*small, "--point", "1,2,3")
    app.choose("Settings", "Projection")
    assert app.use("Top")["fy"] == -1
    app.use("Drive")
    for menu in ("Lessons", "Kind"):
        app.use(menu)
        app.keys("Escape")
    scene = panel.saved(app)  # An open menu would have kept the keys.
    assert [scene["projection"][key] for key in ("projection", "near", "fov")] == ["perspective", None, 50]
    assert scene["teaching"]["point"] == [1, 2, 3]


def test_the_file_dialog_keeps_its_name_and_the_keys_and_enter_replaces(start, small):
    os.mkdir("folder")
    Path("folder/mine.json").write_text("old")
    app = start(*small)
    app.keys("ctrl+s")
    xdotool("type", "mine")
    app.rest()
    app.use("folder")
    app.keys("Return")
    assert Path("folder/mine.json").read_text() == "old"
    app.click(*app.find("", panel="File", at=(0.9, 0.04)))  # Beside the title, so that no field has the keys.
    app.keys("2", "w", "o")
    app.keys("Return")
    scene = json.loads(Path("folder/mine.json").read_text())
    assert [scene["camera"]["mode"], scene["camera"]["position"]] == ["drive", [0, 60]]
    assert scene["teaching"]["view"] == "camera"
