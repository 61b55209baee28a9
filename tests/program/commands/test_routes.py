"""Routes on a map, and tours that keep time."""

import gzip
import json
from pathlib import Path

import numpy as np
import pytest

from harness import difference, read_picture, refusal, render, run, run_json, same_when_sanitized
from maps import says, zipped
from tile_server import write_gpx

SAMPLE = ["--builtin", "sample"]
WALK = [(-84.26, 36.58), (-84.26, 36.59), (-84.25, 36.59)]
LENGTH = 1109.7 + 894.9  # A hundredth of a degree north, and then east, on WGS 84.


def line_in(picture):
    red, green, blue = np.moveaxis(picture, 2, 0)
    return (red > 220) & (green < 130) & (blue < 80)


def test_every_format_gives_the_same_route():
    Path("a.gpx.gz").write_bytes(gzip.compress(Path(write_gpx("a.gpx", WALK)).read_bytes()))
    coordinates = " ".join(f"{lon},{lat},0" for lon, lat in WALK)
    Path("doc.kml").write_text(f"<kml><LineString><coordinates>{coordinates}</coordinates></LineString></kml>")
    Path("a.geojson").write_text(json.dumps({"type": "LineString", "coordinates": WALK}), "utf-8-sig")
    Path("a.csv").write_text("lat,lon\n" + "".join(f"{lat},{lon}\n" for lon, lat in WALK), "utf-16")
    files = ["a.gpx", "a.gpx.gz", "doc.kml", zipped("a.kmz", "doc.kml"), "a.geojson", "a.csv"]
    first, *others = [run_json("info", *SAMPLE, "--route", file)["route"] for file in files]
    assert first["points"] == 3 and first["length"] == pytest.approx(LENGTH, abs=0.3)
    assert all(other == first for other in others)


def test_gaps_are_not_counted_and_what_leaves_the_map_is_cut_with_a_notice():
    write_gpx("two.gpx", WALK, [(-84.2, 36.7), (-84.2, 36.8)])
    info = run_json("info", *SAMPLE, "--route", "two.gpx")
    assert info["route"]["length"] == pytest.approx(LENGTH + 11097, abs=1) and says(info, "leaves the map")
    write_gpx("away.gpx", [(-84.2, 37.7325), (-84.2, 37.8)])
    assert "111 km north of the map" in refusal(1, "info", *SAMPLE, "--route", "away.gpx")


def test_a_row_with_half_a_fix_gets_a_notice():
    Path("a.csv").write_text("lat,lon\n36.58,-84.26\nabout 36.585,-84.26\n,\n36.59,-84.26\n")
    info = run_json("info", *SAMPLE, "--route", "a.csv")
    assert info["route"]["points"] == 2 and says(info, "left out 1 of the route's points")


@same_when_sanitized
def test_a_long_recording_is_read_whole():
    steps = np.linspace(0, 0.1, 200000)
    route = run_json("info", *SAMPLE, "--route", write_gpx("long.gpx", zip(0 * steps - 84.25, 36.5 + steps)))["route"]
    assert route["points"] == 200000 and route["length"] == pytest.approx(11097, abs=1)


@pytest.mark.parametrize("path", ["software", "gpu"])
def test_the_line_is_drawn_where_the_route_is_and_grows_in_the_film(path):
    route = [*SAMPLE, "--route", write_gpx("walk.gpx", WALK), "--render-path", path]
    line = line_in(render(*route, "--save-scene", "scene.json"))
    assert difference(render("scene.json", "--render-path", path), read_picture("rendered.png")) < 0.01
    # North is up, so it goes up the left and then along the top.
    rows, cols = np.nonzero(line)
    upper, left = rows < (rows.min() + rows.max()) / 2, cols < (cols.min() + cols.max()) / 2
    assert np.ptp(rows) > 40 and (upper | left).all() and (~upper).any() and (~left).any()

    run("render", *route, "--tour", "--seconds", 20, "--fps", 0.15, "--size", "320x180", "-o", "f%d.png")
    drawn = [line_in(read_picture(f"f{frame}.png")).sum() for frame in range(3)]
    assert 0 < 2 * drawn[0] < min(drawn[1:])


def test_two_keyframes_alike_make_a_pause_at_their_times():
    eyes = [(4000, 0), (0, 2), (0, 4), (-4000, 6)]
    keyframes = [{"eye": [x, 1800, -4000], "target": [0, 500, 0], "time": time} for x, time in eyes]
    Path("pause.json").write_text(json.dumps({"version": 1, "keyframes": keyframes}))
    run("render", *SAMPLE, "--tour", "pause.json", "--fps", 1, "--size", "64x36", "-o", "f%d.png")
    frames = [read_picture(f"f{second}.png") for second in range(6)]
    assert [difference(one, next_one) > 1 for one, next_one in zip(frames, frames[1:])] == [1, 1, 0, 0, 1]
