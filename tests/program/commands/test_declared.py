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


BORDER = np.ones(BYTES.shape, bool)
BORDER[9:-9, 9:-9] = False
OPACITY = np.where(BORDER, 0, 255).astype(np.uint8)


def check_border_is_void(name, samples, *options):
    info = run_json("info", name, *options)
    assert info["voids"] == BORDER.sum()
    assert [info["min"], info["max"]] == pytest.approx([samples[~BORDER].min(), samples[~BORDER].max()], abs=0.06)


@pytest.mark.parametrize("mode", ["L", "P", "RGB"])
def test_a_transparent_colour_is_a_void(mode):
    picture = Image.fromarray(BYTES * ~BORDER).convert(mode)
    picture.save("a.png", transparency=(0, 0, 0) if mode == "RGB" else 0)
    check_border_is_void("a.png", BYTES, *AS_BYTES)


@pytest.mark.parametrize("name, colours", [("a.png", 1), ("a.png", 3), ("a.tga", 3), ("a.tif", 1), ("a.tif", 3)])
def test_alpha_is_a_void_if_it_is_a_mask_and_not_if_it_fades(name, colours):
    Image.fromarray(np.dstack([BYTES * ~BORDER] * colours + [OPACITY])).save(name)
    check_border_is_void(name, BYTES, *AS_BYTES)
    fading = np.broadcast_to(np.linspace(0, 255, BYTES.shape[1]).astype(np.uint8), BYTES.shape)
    Image.fromarray(np.dstack([BYTES] * colours + [fading])).save(name)
    assert check(BYTES, name, *AS_BYTES)["voids"] == 0


def test_a_web_tile_with_a_transparent_border_is_still_recognised():
    number = np.where(BORDER, 0xFFFFFF, (METRES + 10000) * 10).astype(int)
    save_png("a.png", np.dstack([number >> 16, number >> 8, number, OPACITY]).astype(np.uint8))
    check_border_is_void("a.png", METRES)


def test_a_plain_tiffs_no_data_tag():
    Image.fromarray(np.where(BORDER, 65535, HILLS).astype(np.uint16)).save("a.tif", tiffinfo={42113: "65535"})
    check_border_is_void("a.tif", HILLS, "--height-range", "0,65535")


WORLD_FILE = "30\n0\n0\n-20\n500015\n5199990\n"


@pytest.mark.parametrize("name, side, text", [
    ("a.png", "a.pgw", WORLD_FILE), ("a.png", "a.pngw", WORLD_FILE.replace("\n", ",000\r\n")),
    ("a.png", "a.wld", "\ufeff" + WORLD_FILE), ("A.PNG", "A.PGW", WORLD_FILE), ("a.tif", "a.tfw", WORLD_FILE)])
def test_a_world_file_gives_the_cells_and_16_bits_are_then_metres(name, side, text):
    Image.fromarray(METRES.astype(np.uint16)).save(name)
    Path(side).write_bytes(text.encode())
    assert check(METRES, name)["cell_size"] == [30, 20]


def test_a_height_range_still_runs_from_black_to_white_beside_a_world_file():
    save_png("a.png", HILLS)
    Path("a.pgw").write_text(WORLD_FILE)
    check(HILLS / 100, "a.png", "--height-range", "0,655.35")


def test_an_8_bit_picture_with_a_world_file_and_a_prj_has_a_place_but_no_heights():
    Image.fromarray(BYTES).save("a.jpg")
    Path("a.jgw").write_text(WORLD_FILE)
    gis_file("a.asc", "-of AAIGrid")  # For its a.prj.
    info = run_json("info", "a.jpg", "--probe", "-1950,-760")
    assert info["cell_size"] == [30, 20] and says(info, "--height-range")
    assert info["probe"]["longitude_latitude"] == pytest.approx([9.000197, 46.953439], abs=1e-5)


@pytest.mark.parametrize("name, options", [("a.png", "-of PNG"), ("a.tif", "-co PROFILE=BASELINE")])
def test_an_aux_xml_gives_the_place_the_scale_and_the_voids(name, options):
    stored = np.where(BORDER, 7, 2 * (METRES - 100))
    gis_file(name, f"{options} -ot UInt16 -a_scale 0.5 -a_offset 100 -a_nodata 7", stored, "EPSG:4326",
             corner=(10, 60 - 38.5 / 1200), cell=1 / 1200)
    check_border_is_void(name, METRES)
    assert run_json("info", name)["cell_size"] == pytest.approx([55800 / 1200, 111412 / 1200], rel=1e-4)
    assert "would be lost" in refusal(2, "render", name, "-o", f"{name}.aux.xml")
