"""The first twenty seconds of a drive, and the scenes that were saved before it was low."""

import json
from pathlib import Path

import numpy as np
import pytest

from harness import difference, read_picture, read_poses, render, run, same_when_sanitized, save_png


def drive(*arguments, seconds=20):
    """The poses at 60 a second, with their pitch and roll in degrees."""
    poses = read_poses(run("drive", *arguments, "--seconds", seconds))
    right_y = poses["fz"] * poses["ux"] - poses["fx"] * poses["uz"]
    return poses, np.degrees(np.arcsin(poses["fy"])), np.degrees(np.arctan2(-right_y, poses["uy"]))


def speed(poses):
    return np.hypot(np.diff(poses["x"]), np.diff(poses["z"])).max() * 60


def assert_rolls_gently(pitch, roll):
    assert pitch.min() < -8 and pitch.max() > 8
    assert roll.min() < -5 and roll.max() > 5
    assert np.ptp(pitch[: 8 * 60]) > 12
    assert max(np.abs(pitch).max(), np.abs(roll).max()) < 25


def test_the_island_opens_on_a_dry_rolling_drive():
    poses, pitch, roll = drive()
    assert (poses["y"] - poses["ground"]).max() <= 6 and speed(poses) <= 40
    assert poses["ground"].min() > 0
    assert_rolls_gently(pitch, roll)
    # For comfort: degrees a second, and degrees a second squared.
    assert max(np.abs(np.diff(angle)).max() for angle in (pitch, roll)) * 60 < 12
    assert max(np.abs(np.diff(angle, 2)).max() for angle in (pitch, roll)) * 60**2 < 40


@same_when_sanitized
def test_another_map_opens_on_its_rolling_part_and_not_in_its_lake_or_on_its_plain():
    rows, cols = np.mgrid[0:301, 0:301]
    rolling = 7 * np.sin(cols / 3.1) * np.cos(rows / 4.3) * (cols > 150)
    save_png("map.png", (100 * (30 + rolling - 25 * (rows > 200))).astype(np.uint16))
    poses, pitch, roll = drive("map.png", "--cell-size", 8, "--height-range", "0,655.35", "--water", 15)
    assert poses["ground"].min() > 15 and (poses["y"] - poses["ground"]).max() < 3
    assert_rolls_gently(pitch, roll)


@pytest.mark.parametrize("camera", [{"position": [4848, -2832], "heading": 250, "eye_height": None, "speed": None}, {}])
@same_when_sanitized
def test_an_earlier_scene_keeps_its_place_its_height_and_its_speed(camera):
    Path("old.json").write_text(json.dumps({"version": 1, "camera": camera}))
    run("render", "old.json", "--size", "8x8", "-o", "x.png", "--save-scene", "again.json")
    for scene in ("old.json", "again.json"):
        poses, _, _ = drive(scene, seconds=0.1)
        assert (poses["x"][0], poses["z"][0], speed(poses)) == pytest.approx((4848, -2832, 110))
        assert poses["y"][0] - poses["ground"][0] == pytest.approx(25, abs=0.5)


@same_when_sanitized
def test_a_scene_saved_now_stays_low():
    run("render", "--size", "8x8", "-o", "x.png", "--save-scene", "new.json")
    assert run("drive", "new.json", "--seconds", 1) == run("drive", "--seconds", 1)


def test_a_film_of_the_drive_shows_the_poses_that_drive_prints(hills):
    start = [*hills, "--position", "0,60", "--heading", 20, "--speed", 15, "--near", 0.1, "--quality", "high"]
    start += ["--lod-error", 0]  # Otherwise the driving camera has a finer mesh round it than the other.
    film = ["--drive", "--seconds", 3, "--fps", 60, "--frames", "120:121"]
    run("render", *start, *film, "--size", "160x90", "-o", "f.png")
    pose = drive(*start, seconds=2)[0][120]
    eye, gaze, up = (np.array([pose[prefix + axis] for axis in "xyz"]) for prefix in ("", "f", "u"))
    exact = [word for name, value in (("--eye", eye), ("--target", eye + gaze), ("--up", up))
             for word in (name, ",".join(map(str, value)))]
    assert difference(read_picture("f0120.png"), render(*start, *exact, size="160x90")) < 0.3
