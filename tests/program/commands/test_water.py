"""The sea and the lakes that a map has of its own, and the biome that it suggests."""

import json
from pathlib import Path

import numpy as np
import pytest

from harness import difference, read_pfm, render, run, run_json, same_when_sanitized, save_png

ROWS, COLS = np.mgrid[0:121, 0:121]
BUMPS = 3 * np.sin(COLS / 2.3) * np.cos(ROWS / 3.1)
FROM_MIDDLE = np.hypot(COLS - 60, ROWS - 60)
COAST = np.maximum(4 * (COLS - 40) + BUMPS, 0)
ABOVE = "--projection orthographic --bounds -1800,1800,-1800,1800 --eye 0,5000,0 --target 0,0,0 --up 0,0,-1".split()


def grid(heights):
    header = "ncols 121\nnrows 121\nxllcorner 500000\nyllcorner 4000000\ncellsize 30\nnodata_value -9999"
    np.savetxt("map.asc", np.nan_to_num(heights, nan=-9999), fmt="%.2f", header=header, comments="")
    return "map.asc"


def blue_from_above(*arguments):
    """One pixel to a cell."""
    picture = render(*arguments, *ABOVE, "--haze", 0, "--biome", "green", size="120x120")
    return picture[..., 2] > picture[..., 0] + 25


def water_notices(*arguments):
    return [notice for notice in run_json("info", *arguments)["notices"] if "--water" in notice]


def test_a_flat_area_at_zero_that_reaches_the_edge_is_sea():
    blue = blue_from_above(grid(COAST))
    assert blue[:, :37].all() and not blue[:, 43:].any()
    assert "drawn as sea" in water_notices("map.asc")[0]


def test_no_data_beside_a_coast_is_sea_and_beside_high_ground_is_not():
    assert blue_from_above(grid(np.where(COAST > 0, COAST, np.nan)))[:, :35].all()
    assert not water_notices(grid(np.where(COAST > 0, COAST + 300, np.nan)))


@pytest.mark.parametrize("heights", [
    COAST + 300,  # An inland plain.
    6 * FROM_MIDDLE - 150 + BUMPS,  # A basin below sea level.
    np.round((COLS + ROWS) / 30),  # The terraces of a gentle slope in whole metres, from 0.
    np.where(COLS > 100, 50.0, 0),  # A floor and a wall.
    np.zeros_like(BUMPS)], ids="plain basin terraces wall level".split())
def test_other_flat_or_low_ground_stays_land(heights):
    assert not blue_from_above(grid(heights)).any() and not water_notices("map.asc")


def test_land_below_sea_level_behind_a_coast_stays_land():
    polder = np.hypot(COLS - 80, ROWS - 60) < 15
    blue = blue_from_above(grid(np.where(polder, BUMPS / 10 - 6, COAST / 20)))
    assert blue[:, :37].all() and not blue[50:70, 70:90].any()


def test_an_exactly_flat_hollow_is_a_lake_at_any_height():
    blue = blue_from_above(grid(np.maximum(1000 + 8 * FROM_MIDDLE + BUMPS, 1200)))
    assert blue[FROM_MIDDLE[:120, :120] < 21].all() and not blue[FROM_MIDDLE[:120, :120] > 28].any()
    assert "drawn as a lake" in water_notices("map.asc")[0]


@same_when_sanitized
def test_a_sea_floor_gets_a_notice_and_no_water():
    assert "--water 0" in water_notices(grid(4 * (COLS - 40) + BUMPS))[0]
    assert not blue_from_above("map.asc").any() and not water_notices("map.asc", "--water", 0)


@same_when_sanitized
def test_off_and_null_mean_none_and_a_saved_scene_keeps_what_it_showed():
    assert not blue_from_above(grid(COAST), "--water", "off", "--save-scene", "off.json").any()
    Path("null.json").write_text(json.dumps({"version": 1, "terrain": {"file": "map.asc", "water": None}}))
    assert not blue_from_above("null.json").any() and not blue_from_above("off.json").any()
    shown = blue_from_above("map.asc", "--save-scene", "sea.json")
    assert shown.any() and (blue_from_above("sea.json") == shown).all()


def test_the_sea_and_the_scatter_change_no_depth_and_no_pick():
    view = [grid(COAST), "--eye", "-700,12,0", "--target", "0,30,0"]
    bare = [*view, "--water", "off", "--no-scatter"]
    assert difference(render(*view, "--depth", "all.pfm"), render(*bare, "--depth", "bare.pfm")) > 5
    assert (read_pfm("all.pfm") == read_pfm("bare.pfm")).all()
    for pixel in ("640,420", "300,700"):
        assert run("trace", *view, "--pixel", pixel) == run("trace", *bare, "--pixel", pixel)


@same_when_sanitized
def test_a_drive_starts_on_land():
    assert float(run("drive", grid(COAST / 4), "--seconds", 0).split()[1].split(",")[-1]) > 0


def biome_shown(*arguments):
    view = ["--eye", "0,4000,500", "--target", "0,0,0", "--fov", 12]
    pictures = {biome: render(*arguments, *view, "--biome", biome, "--quality", "fast", size="48x27")
                for biome in ("auto", "desert", "tundra")}
    return next((biome for biome in ("desert", "tundra") if difference(pictures["auto"], pictures[biome]) < 1), "other")


@same_when_sanitized
def test_the_shape_of_a_picture_suggests_its_biome():
    rough = 900 * np.sin(COLS / 1.7) * np.cos(ROWS / 2.1)
    canyon = np.minimum(2000 * np.abs(COLS - 60) + rough + 1000, 60000 + 10 * BUMPS)
    # A cap of ice on rough land, in a sea. The same dome inland could be any hill.
    land = 9000 * (FROM_MIDDLE < 56) + 8 * rough * (FROM_MIDDLE > 16) * (FROM_MIDDLE < 52)
    ice_cap = land + 45000 * (1 - np.clip(FROM_MIDDLE / 4 - 3.2, 0, 1)) - 5 * FROM_MIDDLE * (land > 0)
    peaks = 2000 + 60000 * np.exp(-FROM_MIDDLE / 20) + rough
    for heights, biome in ((canyon, "desert"), (peaks, "other"), (ice_cap, "tundra"), (ice_cap + 900, "other")):
        save_png("shape.png", np.clip(heights, 0, 65535).astype(np.uint16))
        assert biome_shown("shape.png") == biome


@pytest.mark.parametrize("latitude, lowest, biome", [(37, 1000, "desert"), (37, 200, "other"), (47, 1000, "other"),
                                                     (65, 600, "tundra")])
@same_when_sanitized
def test_latitude_and_height_suggest_a_biome(latitude, lowest, biome):
    header = f"ncols 121\nnrows 121\nxllcorner 10\nyllcorner {latitude}\ncellsize 0.001"
    np.savetxt("place.asc", lowest + 10 + (85 - FROM_MIDDLE) ** 2 / 30 + BUMPS, fmt="%.2f", header=header, comments="")
    assert biome_shown("place.asc") == biome
