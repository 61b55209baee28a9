"""What a newcomer does first, with the mouse alone."""

import json
import os
from pathlib import Path

import numpy as np
import pytest

import panel
from desktop import heading, place, xdotool
from harness import HILLS, same_when_sanitized, save_png

PLAIN = ["--quality", "fast", "--shading", "checker"]
LAND = np.s_[330:450, 400:600]


def names(app, of_panel):
    return [each["name"] for each in app.report()["controls"] if each["panel"] == of_panel and each["name"]]


@same_when_sanitized
def test_on_the_island_far_walks_across_the_land_and_a_flight_takes_off_turns_and_lands(start):
    app = start(*PLAIN, size="800x480")
    assert len(names(app, "Controls")) <= 18 and "Speed 0 m/s" in names(app, "Status")
    assert not any(name.startswith("Frame") for name in names(app, "Status"))
    x, y = app.find("Far", at=(0.95, 0.5))
    app.drag((x, y), (x - 40, y))
    far = panel.saved(app)["projection"]["far"]
    assert 2000 < far < 5000 and far == float(f"{far:.3g}")
    app.use("Put back")

    hovering = app.use("Fly")
    assert hovering["y"] - hovering["ground"] > 60 and names(app, "Hint")[0].startswith("To fly")
    app.drag((500, 300), (600, 220), hold_until=lambda: heading(app.pose()) > heading(hovering) + 25)
    poses = app.poses()
    right_wing = np.cross(*(np.column_stack([poses[kind + axis] for axis in "xyz"]) for kind in "fu"))
    assert right_wing[:, 1].min() < -0.25 and right_wing[-1, 1] == pytest.approx(0, abs=1e-5)
    assert app.pose()["y"] > hovering["y"] + 20
    landed = app.use("Land")
    assert landed["y"] == pytest.approx(landed["ground"] + 5, abs=1e-3)


@same_when_sanitized
def test_an_orbit_starts_above_the_hills_and_the_depth_range_changes_the_greys(start, hills):
    app = start(*hills, *PLAIN, "--position", "0,60", "--eye-height", 1, "--viewport", "0,0,800,600")
    (label,) = [each for each in app.report()["controls"] if each["name"].startswith("glViewport")]
    (x, _, width, _), = app.areas(panel="Controls")
    assert label["corner"][0] > x + width

    orbiting = app.use("Orbit")
    assert orbiting["y"] > app.poses()["ground"].max() + 15 and orbiting["fy"] < -0.2
    app.choose("View", "The depth buffer and its range")
    before = app.screen()[LAND]
    app.use("Depth at far", at=(0.25, 0.5))
    assert (app.screen()[LAND] / before).mean() == pytest.approx(0.25, abs=0.08)
    assert place(app.pose()) == pytest.approx(place(orbiting)) and app.areas(panel="Legend")


def test_the_sample_opens_and_there_is_a_way_back_even_from_a_lesson(start):
    app = start("--lesson", "step1", size="800x400")
    for entry, builtin in ("The sample: Jacksboro, Tennessee", "sample"), ("Practice hills", "hills"):
        app.choose("File", entry)
        assert entry in xdotool("getwindowname", app.window) and not app.areas("Leave")
        assert panel.saved(app)["terrain"]["builtin"] == builtin


def test_a_layer_is_chosen_from_the_menu_and_the_message_names_no_option(start):
    os.mkdir("maps")
    save_png("maps/dem.png", HILLS)
    save_png("maps/other.png", HILLS[::-2, ::2].copy())
    app = start("--builtin", "hills", *PLAIN, size="800x480")
    app.choose("File", "A folder of tiles...")
    app.use("maps")
    app.use("Join this folder")
    (words,) = names(app, "Message")
    assert "choose with Layer" in words and "Cell size" in words and "--" not in words
    for layer in "other.png", "dem.png":
        app.choose("File", "Another layer of this file")
        app.use(layer)
        app.use_dialog("ctrl+s", f"{layer}.json")
        assert json.loads(Path("maps", f"{layer}.json").read_text())["terrain"]["layer"] == layer


def test_a_raw_file_is_read_again_at_another_width(start):
    np.tile(np.arange(64, dtype="<u2") * 500, 64).tofile("slope.raw")
    app = start("slope.raw", *PLAIN, "--cell-size", 10, "--position", "0,300", size="800x700")
    app.choose("Settings", "Map")
    app.use("RAW width")
    xdotool("type", "128")
    app.rest()
    app.keys("Return")
    assert panel.saved(app)["terrain"]["raw_size"] == [128, 32]


def test_the_systems_dialog_is_used_and_one_that_fails_gives_way_to_our_own(start, hills, monkeypatch):
    Path("bin").mkdir()
    Path("bin/zenity").write_text('#!/bin/sh\necho "$@" >asked\necho "Gtk-WARNING: /a/b" >&2\n. ./answer\n')
    Path("bin/zenity").chmod(0o755)
    monkeypatch.setenv("PATH", f"{Path('bin').absolute()}:{os.environ['PATH']}")
    monkeypatch.setenv("VANTAGE_FILE_DIALOG", "system")
    monkeypatch.setenv("XDG_CURRENT_DESKTOP", "GNOME")
    app = start(*hills, *PLAIN, size="640x400")

    def save(answer):
        Path("answer").write_text(answer)
        app.choose("File", "Save the scene...")
        return bool(app.areas(panel="File"))

    assert not save("echo \"$PWD\"/'my $scene'")
    assert json.loads(Path("my $scene.json").read_text())["version"] == 1 and "--save" in Path("asked").read_text()
    assert not save("exit 1")
    assert save("echo \"$PWD\"/'my $scene'"), "the system has not asked about the name with .json"
    app.use("Cancel")
    assert save("exit 255")
    app.use("Cancel")
