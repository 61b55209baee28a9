"""A texture, seen from straight above, is compared with the same colours given plainly."""

import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageOps

from harness import difference, refusal, render, run_json, same_when_sanitized
from maps import METRES, gis_file, needs_gdal, says, zipped

ROWS, COLS = np.indices(METRES.shape)
PALETTE = np.uint8([[255, 20, 20], [20, 200, 20], [30, 30, 220], [240, 240, 60], [90, 90, 90]])
INDICES = np.uint8((COLS // 17 + 2 * (ROWS // 13)) % 5)
COLOURS = PALETTE[INDICES]
CORNERS = "-a_srs EPSG:32632 -a_ullr 500000 5002310 503930 5000000"


def from_above(texture, *options):
    view = "--projection orthographic --bounds -1965,1965,-1155,1155 --eye 0,5000,0 --target 0,0,0 --up 0,0,-1 --haze 0"
    return render("map.tif", *(["--texture", texture] if texture else []), *view.split(), *options, size="131x77")


def gdal(command):
    subprocess.run(command.split(), check=True, capture_output=True)
    return command.split()[-1]


@pytest.fixture
def plain():
    gis_file("map.tif")
    Image.fromarray(COLOURS).save("plain.png")
    return from_above("plain.png")


def test_a_texture_with_coordinates_is_placed_by_them(plain):
    Image.fromarray(np.pad(COLOURS, [(10, 30), (50, 20), (0, 0)], "edge")).save("wide.png")
    assert difference(from_above("wide.png"), plain) > 20
    Path("wide.pgw").write_text("30\n0\n0\n-30\n498515\n5002595\n")
    assert difference(from_above("wide.png"), plain) < 0.1
    gdal("gdal_translate -a_srs EPSG:32632 -outsize 400% 400% wide.png wide.tif")
    warped = [gdal(f"gdalwarp -t_srs EPSG:{code} wide.tif {code}.tif") for code in (4326, 3857, 32633)]
    for name in (zipped("wide.zip", "wide.tif"), *warped):
        # Its edges are softer. Half a cell out of place, it would be as like a shifted picture as the right one.
        picture = from_above(name)
        shifted = [difference(picture, np.roll(plain, step, axis)) for step in (-1, 1) for axis in (0, 1)]
        assert difference(picture, plain) < 0.75 * min(shifted), name
    Image.fromarray(COLOURS[::-1]).save("flipped.png")
    assert difference(from_above("wide.png", "--flip", "y"), from_above("flipped.png", "--flip", "y")) < 0.1


def test_ground_shows_where_a_texture_is_transparent_or_absent(plain):
    Image.fromarray(np.dstack([COLOURS, np.uint8(COLS + ROWS == 0)])).save("clear.png")
    bare = from_above("clear.png")
    assert difference(bare, from_above(None)) < 0.1 * difference(bare, plain)
    Image.fromarray(np.dstack([COLOURS, np.uint8(255) * (COLS < 60)])).save("half.png")
    for name in ("half.png", gdal(f"gdal_translate {CORNERS} half.png half.tif"),
                 gdal("gdal_translate -b 1 -b 2 -b 3 -srcwin 0 0 60 77 half.tif west.tif")):
        picture = from_above(name)
        assert max(difference(picture[:, :58], plain[:, :58]), difference(picture[:, 62:], bare[:, 62:])) < 0.1


@same_when_sanitized
def test_a_texture_of_another_place_is_stretched_with_a_notice(plain):
    gdal("gdal_translate -a_srs EPSG:32632 -a_ullr 100 200 200 100 plain.png far.tif")
    assert says(run_json("info", "map.tif", "--texture", "far.tif"), "stretched")
    assert difference(from_above("far.tif"), plain) == 0


@pytest.mark.parametrize("name, options", [
    ("a.tif", "-ot UInt16 -scale 0 255 0 3060 -co PHOTOMETRIC=MINISBLACK"), ("a.png", "-ot UInt16 -scale 0 255 0 4095"),
    ("a.tif", "-ot UInt16 -scale 0 255 0 4095 -co NBITS=12"), ("a.png", "-ot UInt16 -scale 0 255 0 65535"),
    ("a.tif", "-ot Float32 -scale 0 255 0 0.3"), ("a.webp", "-co LOSSLESS=YES"),
    pytest.param("a.jp2", f"{CORNERS} -co REVERSIBLE=YES -co QUALITY=100", marks=needs_gdal)])
def test_other_depths_and_formats(plain, name, options):
    assert difference(from_above(gdal(f"gdal_translate {options} plain.png {name}")), plain) < 0.2


@pytest.mark.parametrize("name", ["a.tif", pytest.param("a.img", marks=needs_gdal)])
def test_a_palette(plain, name):
    indexed = Image.fromarray(INDICES, "P")
    indexed.putpalette(PALETTE.tobytes())
    indexed.save("indexed.png")
    assert difference(from_above(gdal(f"gdal_translate indexed.png {name}")), plain) == 0


def test_infrared_that_is_labelled_as_alpha_is_ignored(plain):
    Image.fromarray(np.dstack([COLOURS, np.uint8(COLS + ROWS)])).save("four.png")
    assert difference(from_above(gdal(f"gdal_translate {CORNERS} four.png four.tif")), plain) == 0


@pytest.mark.parametrize("name, orientation", [
    ("a.jpg", 6), ("a.webp", 8), *(("a.png", each) for each in (2, 3, 4, 5, 7))])
def test_exif_says_which_way_is_up(name, orientation):
    gis_file("map.tif")
    exif = Image.Exif()
    exif[274] = orientation
    Image.fromarray(COLOURS).save(name, exif=exif)
    ImageOps.exif_transpose(Image.open(name)).save("upright.bmp")
    assert difference(from_above(name), from_above("upright.bmp")) < 1


def test_what_is_no_picture_is_refused():
    Path("a.txt").write_text("No picture.")
    assert "a.txt: is not a picture" in refusal(1, "info", "--texture", "a.txt")
