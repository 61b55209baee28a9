"""Latitudes and longitudes on a map, held to GDAL's."""

import subprocess

import numpy as np
import pytest

from harness import read_poses, refusal, run, run_json
from maps import gis_file, needs_gdal

# 131 by 77 cells. The large ones are 400 km wide, so that the projection bends across them.
GRIDS = {
    "degrees": dict(crs="EPSG:4326", corner=(7.5, 61), cell=0.02),
    "degrees over the date line": dict(crs="EPSG:4326", corner=(179.9, -17), cell=0.002),
    "UTM": dict(crs="EPSG:32632", corner=(640000, 5100000), cell=2),
    "large UTM": dict(crs="EPSG:32719", corner=(400000, 4000000), cell=3000),
    "web Mercator": dict(crs="EPSG:3857", corner=(-2200000, 9300000), cell=3000),
    "Mercator": dict(crs="EPSG:3395", corner=(800000, 5700000), cell=40),
}


@needs_gdal
@pytest.mark.parametrize("grid", GRIDS)
def test_positions_agree_with_gdals_both_ways(grid):
    cell = np.array(run_json("info", gis_file("map.tif", **GRIDS[grid]))["cell_size"])
    samples = np.random.default_rng(1).uniform([3, 3], [127, 73], (4, 2))

    def by_gdal(points, *options):
        text = "".join(f"{x} {y}\n" for x, y in points)
        command = ["gdaltransform", *options, "-output_xy", "-t_srs", "EPSG:4326", "map.tif"]
        return np.loadtxt(subprocess.check_output(command, input=text, text=True).splitlines())

    worst = 0
    for sample, place, beside in zip(samples, by_gdal(samples + 0.5), by_gdal(samples + 1.5)):
        x, z = (sample - [65, 38]) * cell
        start = read_poses(run("drive", "map.tif", f"--place={place[1]},{(place[0] + 180) % 360 - 180}", "--seconds=0"))
        told = run_json("info", "map.tif", f"--probe={x},{z}")["probe"]["longitude_latitude"]
        errors = [[start["x"][0] - x, start["z"][0] - z] / cell, ((told - place + 180) % 360 - 180) / (beside - place)]
        worst = max(worst, np.abs(errors).max())
    assert worst < 0.1


def test_a_place_off_the_map_is_told_with_how_far_and_which_way():
    # The sample's north edge is at 36.7325, and a degree there is 111.0 km.
    assert "111 km north of the map" in refusal(2, "info", "--builtin", "sample", "--place", "37.7325,-84.25")
    assert "give the latitude first" in refusal(2, "info", "--builtin", "sample", "--place=-84.25,36.6")


def test_a_map_with_no_coordinates_has_no_places(hills):
    assert "needs a map with coordinates" in refusal(2, "info", *hills, "--place", "46,7")
