"""What files declare about their samples: places, scales and voids, in themselves or in files beside them."""

from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import HILLS, refusal, run_json, save_png
from maps import BYTES, METRES, check, gis_file, says

AS_BYTES = ["--height-range", "0,255"]


@pytest.fixture(autouse=True)
def without_gdal(monkeypatch):
    monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")


def test_a_rendered_export_keeps_its_cell_size():
    gis_file("grey.tif", "-ot Byte -a_nodata none -b 1 -b 1 -b 1 -co PHOTOMETRIC=RGB", BYTES)
    assert check(BYTES, "grey.tif", *AS_BYTES)["cell_size"] == [30, 30]
    assert says(run_json("info", "grey.tif"), "--height-range")
