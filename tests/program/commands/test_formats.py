"""Formats and encodings beyond plain pictures and GeoTIFF."""

import struct
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import HILLS, refusal, run_json, save_png
from maps import BYTES, METRES, check, cut_off, gis_file, needs_gdal, says


@pytest.fixture
def without_gdal(monkeypatch):
    monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")


def digits_of(number):
    number = np.round(number).astype(int)
    return np.dstack([number >> 16, number >> 8, number]).astype(np.uint8)


def test_japans_tiles_are_signed_centimetres():
    metres = METRES - 900.25
    colours = digits_of(100 * metres)
    save_png("a.png", colours)
    check(metres, "a.png", "--encoding", "gsi")
    colours[:3, :5] = [128, 0, 0]
    save_png("a.png", colours)
    info = run_json("info", "a.png")
    assert (info["voids"], info["min"], info["max"]) == (15, metres.min(), metres.max()) and says(info, "GSI")


@pytest.mark.parametrize("options", [[], ["--encoding", "red-green"]])
@pytest.mark.parametrize("levels", [HILLS // 8, HILLS], ids=["gentle", "steep"])
def test_16_bits_in_red_and_green(options, levels):
    save_png("a.png", digits_of(levels * 256.0))
    assert says(check(levels, "a.png", "--height-range", "0,65535", *options), "--encoding") == (not options)
