"""Readings that would be absurd are not believed, and ordinary ones are left alone."""

from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import HILLS, run, run_json, save_png
from maps import BYTES, METRES, ascii_grid, check, gis_file, heights_of


def notices_naming(option, info):
    return sum(option in notice for notice in info["notices"])


@pytest.mark.parametrize("crs, corner, cell, expected", [
    ("EPSG:3857", (10, 60 - 38.5 / 3600), 1 / 3600, [55800 / 3600, 111412 / 3600]),
    ("EPSG:32632", (10, 60 - 38.5 / 120), 1 / 120, [55800 / 120, 111412 / 120]),
    ("EPSG:4326", (500000, 5200000), 30, [30, 30]), ("EPSG:4326", (0, 0), 30, [30, 30]),
    (None, (500, 5200), 0.03, [30, 30])])
def test_coordinates_that_cannot_be_what_they_are_labelled(crs, corner, cell, expected):
    info = check(METRES, gis_file("a.tif", crs=crs, corner=corner, cell=cell))
    assert info["cell_size"] == pytest.approx(expected, rel=1e-4) and notices_naming("--cell-size", info) == 1


def test_a_fine_survey_in_a_projection_is_left_alone():
    info = check(METRES / 100, gis_file("a.tif", samples=METRES / 100, cell=0.004), tolerance=0.006)
    assert info["cell_size"] == [0.004, 0.004] and not info["notices"]
