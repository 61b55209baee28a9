"""Ground for a place, from a server on loopback."""

import io
import json
import os
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import attempt, difference, refusal, render, run, run_json
from maps import says
from tile_server import earth, send, write_gpx

SMALL = ["--place", "46.56,7.96", "--radius", 600]


def cached():
    return sorted(Path("cache").rglob("tiles/*/*"))


def assert_is_the_earth(latitude, longitude, *arguments):
    """At so many metres east and south of the middle, by the ellipsoid's radii of curvature."""
    offsets = np.random.default_rng(2).uniform(-550, 550, (40, 2))
    np.savetxt("probes.csv", offsets, delimiter=",")
    heights = np.array(run("info", *arguments, "--probe-file", "probes.csv").split(), float)
    flattened = 1 - 0.00669438 * np.sin(np.radians(latitude)) ** 2
    east = offsets[:, 0] * np.sqrt(flattened) / (6378137 * np.cos(np.radians(latitude)))
    south = offsets[:, 1] * flattened**1.5 / (6378137 * (1 - 0.00669438))
    # The middle is good to a quarter of a cell, which is about a metre.
    assert np.abs(heights - earth(longitude + np.degrees(east), latitude - np.degrees(south))).max() < 1.5


@pytest.mark.parametrize("latitude, longitude", [(46.56, 7.96), (-16.8, 179.999), (65, -180), (0, 0)])
def test_tiles_are_joined_round_the_place_at_their_true_scale(tiles, latitude, longitude):
    assert_is_the_earth(latitude, longitude, f"--place={latitude},{longitude}", "--radius", 600, *tiles.option)
    assert len(set(tiles.asked)) == len(tiles.asked)
    assert all(zoom == 15 and 0 <= x < 2**15 for zoom, x, _ in tiles.asked)
    if abs(longitude) > 179:
        assert {0, 2**15 - 1} <= {x for _, x, _ in tiles.asked}


def test_a_wide_radius_takes_a_coarser_zoom_and_a_slow_server_is_asked_for_few_at_a_time(tiles):
    in_hand, most, lock = set(), [0], threading.Lock()

    def slowly(reply, png, tile):
        with lock:
            in_hand.add(tile)
            most[0] = max(most[0], len(in_hand))
        send(reply, png[:1000], length=len(png))
        time.sleep(0.1)
        in_hand.remove(tile)
        reply.wfile.write(png[1000:])

    tiles.answer = slowly
    result = attempt("info", "--place", "46.56,7.96", "--radius", 30000, *tiles.option, "--json")
    info = json.loads(result.stdout)
    assert info["voids"] == 0 and (info["width"] - 1) * info["cell_size"][0] == pytest.approx(60000, rel=0.01)
    # A tile of zoom 12 is 6.7 km wide here, so it would take more than eight across.
    assert 2 <= most[0] <= 4 and len(tiles.asked) <= 64 and {tile[0] for tile in tiles.asked} == {11}
    assert "USGS" in info["credit"] or "Geological Survey" in info["credit"]
    assert "credit: " in result.stderr


def test_a_place_opens_again_with_no_network_and_a_new_one_gets_one_line(tiles):
    first = run_json("info", *SMALL, *tiles.option)
    tiles.stop()
    assert run_json("info", *SMALL, *tiles.option) == first
    assert "cannot be reached; check the network" in refusal(1, "info", "--place", "10,10", *tiles.option)


def white_png():
    data = io.BytesIO()
    Image.new("RGB", (256, 256), "white").save(data, "PNG")
    return data.getvalue()


BAD_REPLIES = {
    "cut": (lambda reply, png: send(reply, png[:5000], length=len(png)), "cut its reply off"),
    "cut, and said to be whole": (lambda reply, png: send(reply, png[:-6]), "not a Terrarium tile"),
    "missing": (lambda reply, png: send(reply, b"<Error/>", 404), "status 404"),
    "busy": (lambda reply, png: send(reply, png, 503), "status 503"),
    "a page": (lambda reply, png: send(reply, b"<html>Sign in to the Wi-Fi</html>"), "not a Terrarium tile"),
    "a picture": (lambda reply, png: send(reply, white_png()), "not a Terrarium tile"),
}


@pytest.mark.parametrize("kind", BAD_REPLIES)
def test_a_bad_reply_is_a_void_with_a_notice_and_is_not_cached(tiles, kind):
    badly, cause = BAD_REPLIES[kind]
    sound = tiles.answer
    tiles.answer = lambda reply, png, tile: badly(reply, png) if tile == tiles.asked[0] else send(reply, png)
    info = run_json("info", *SMALL, *tiles.option)
    bad, count = tiles.asked[0], len(set(tiles.asked))
    assert info["voids"] > 0 and says(info, f"1 of the {count} tiles is missing") and says(info, cause)
    assert 799 < info["min"] < info["max"] < 2201
    assert len(cached()) == count - 1 and tiles.asked.count(bad) == (1 if kind == "missing" else 3)

    tiles.answer = sound
    tiles.asked.clear()
    assert_is_the_earth(46.56, 7.96, *SMALL, *tiles.option)
    assert tiles.asked == [bad]


def test_a_failure_is_tried_again_after_a_pause(tiles):
    times = {}

    def at_the_second_time(reply, png, tile):
        times.setdefault(tile, []).append(time.monotonic())
        send(reply, png, 200 if len(times[tile]) == 2 else 500)

    tiles.answer = at_the_second_time
    assert run_json("info", *SMALL, *tiles.option)["voids"] == 0
    assert all(second - first >= 0.4 for first, second in times.values())


def test_a_damaged_tile_in_the_cache_is_fetched_again_and_the_oldest_go_when_it_is_full(tiles):
    run("info", *SMALL, *tiles.option)
    kept = cached()
    kept[0].write_bytes(kept[0].read_bytes()[:300])
    old = [kept[0].with_name(f"1-1-{age}.png") for age in range(3)]
    for age, file in enumerate(old):
        with file.open("wb") as sparse:
            sparse.truncate(100 << 20)
        os.utime(file, (1e9 - age, 1e9 - age))
    assert_is_the_earth(46.56, 7.96, *SMALL, *tiles.option)
    assert len(tiles.asked) == len(kept) + 1 and cached() == sorted(kept + old[:2])


def test_the_sea_floor_is_flooded(tiles):
    tiles.heights_at = lambda longitude, latitude: (longitude - 7.96) * 20000 + 0 * latitude
    info = run_json("info", *SMALL, *tiles.option)
    assert info["min"] < -100 and says(info, "sea floor")


def test_a_scene_asks_first_and_cannot_choose_the_server(tiles):
    terrain = {"place": [46.56, 7.96], "radius": 600, "tile_url": "http://127.0.0.1:9/{z}/{x}/{y}"}
    scene = {"version": 1, "terrain": terrain}
    Path("scene.json").write_text(json.dumps(scene))
    result = attempt("info", "scene.json", *tiles.option)
    assert result.returncode != 0 and "add --fetch" in result.stderr and tiles.asked == []
    assert_is_the_earth(46.56, 7.96, "scene.json", "--fetch", *tiles.option)


def test_a_route_with_no_map_fetches_ground_that_holds_it_and_is_saved(tiles):
    write_gpx("walk.gpx", [(179.99, -16.8), (-179.995, -16.805), (-179.99, -16.8)])
    shown = render("--route", "walk.gpx", "--radius", 1500, *tiles.option, "--save-scene", "scene.json")
    assert "127.0.0.1" not in Path("scene.json").read_text()
    tiles.stop()
    assert difference(render("scene.json", *tiles.option), shown) < 0.01
    info = run_json("info", "scene.json", *tiles.option)
    assert info["route"]["length"] == pytest.approx(1692.4 + 768.2, abs=1) and not says(info, "leaves the map")


def test_a_map_of_ones_own_asks_the_server_nothing(tiles):
    run("info", "--builtin", "sample", "--place", "36.6,-84.25", *tiles.option)
    assert tiles.asked == []
