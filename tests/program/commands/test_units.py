"""Units and vertical axes, in each way that a file can state them. Each is read with GDAL and without."""

import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, TiffImagePlugin

from harness import difference, render, run_json
from maps import METRES, ascii_grid, check, gis_file, needs_gdal, says

FOOT, SURVEY_FOOT = 0.3048, 1200 / 3937


@pytest.fixture(params=["with GDAL", "without"], autouse=True)
def either_way(request, monkeypatch):
    if request.param == "without":
        monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")


def geotiff(keys, samples=METRES, cell=30.0, unit=None, version=1, name="map.tif"):
    """With just these GeoKeys, as GeoTIFF 1.`version`."""
    tags = TiffImagePlugin.ImageFileDirectory_v2()
    keys = sorted({1024: 1, 1025: 1, **keys}.items())
    tags[33550], tags[33922] = (float(cell), float(cell), 0.0), (0.0, 0.0, 0.0, 600000.0, 700000.0, 0.0)
    tags[34735] = (1, 1, version, len(keys), *(each for key, code in keys for each in (key, 0, 1, code)))
    tags.tagtype.update({33550: 12, 33922: 12, 34735: 3})
    if unit:
        tags[42112] = f'<GDALMetadata><Item name="UNITTYPE" sample="0" role="unittype">{unit}</Item></GDALMetadata>'
    Image.fromarray(samples.astype(np.float32)).save(name, tiffinfo=tags)
    return name


def with_prj(text, samples=METRES, **grid):
    Path("map.asc").write_text(ascii_grid(samples, **grid))
    Path("map.prj").write_text(text)
    return "map.asc"


def written(crs, dialect):
    return subprocess.run(["gdalsrsinfo", "-o", dialect, crs], capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("code, metres", [(5866, -1), (5715, -1), (6358, -SURVEY_FOOT), (8051, -FOOT),
                                          (5754, 0.3048007491), (6360, SURVEY_FOOT), (5703, 1)])
def test_a_vertical_system_gives_its_unit_and_its_way(code, metres):
    info = check(METRES * metres, geotiff({3072: 32617, 4096: code}))
    assert says(info, "--vertical") == (metres < 0)
    # An unknown projection hands the file to GDAL, which passes over the vertical system of version 1.0.
    check(METRES * metres, geotiff({3072: 3035, 3076: 9001, 4096: code}, version=0))


def test_the_way_can_be_overruled():
    check(METRES, geotiff({3072: 32617, 4096: 5866}), "--vertical", "up")
    check(-METRES, geotiff({3072: 32617}), "--vertical", "down")
    Image.fromarray(METRES.astype(np.uint16)).save("map.png")
    check(65535 - METRES, "map.png", "--vertical", "down", "--height-range", "0,65535")


@pytest.mark.parametrize("unit, metres", [("fathoms", 6 * FOOT), ("British foot (1936)", FOOT), ("yard", 3 * FOOT),
                                          ("Foot_US", SURVEY_FOOT), ("m a.s.l.", 1), ("decimeter", 0.1)])
def test_a_unit_is_known_by_its_name(unit, metres):
    check(METRES * metres, geotiff({3072: 32617}, unit=unit))


@pytest.mark.parametrize("keys, metres", [({3072: 2264}, SURVEY_FOOT), ({3072: 2222}, FOOT),
                                          ({3072: 27291}, 0.9143984146), ({3072: 32767, 3076: 9005}, 0.3047972654)])
def test_cells_take_the_unit_that_a_code_stands_for(keys, metres):
    info = check(METRES, geotiff(keys, cell=100, unit="metre"))
    assert info["cell_size"] == pytest.approx([100 * metres] * 2, rel=1e-7)


@pytest.mark.parametrize("make", [lambda: geotiff({3072: 32617}, unit="cubit"),
                                  lambda: geotiff({3072: 32617}, unit="geometric shift"),
                                  lambda: geotiff({3072: 32617, 4096: 1234}),
                                  lambda: geotiff({3072: 32617, 4099: 9876}),
                                  lambda: geotiff({3072: 1234}),
                                  lambda: geotiff({3072: 32767, 3076: 9876}),
                                  lambda: with_prj("the county's own grid"),
                                  lambda: with_prj("Projection UTM\nZone 17\nUnits METERS\nZunits CUBITS\n")])
def test_what_is_not_known_is_said_to_be_and_is_not_called_metres(make):
    info = check(METRES, make())
    assert says(info, "is unknown") and not says(info, "metres")


@needs_gdal
@pytest.mark.parametrize("dialect", ["wkt2", "wkt2_2015", "wkt1", "wkt_esri"])
def test_every_dialect_of_wkt_gives_one_answer(dialect):
    name = with_prj(written("EPSG:2264+6358", dialect), corner=(2000000, 700000), cell=100)
    info = check(-METRES * SURVEY_FOOT, name)
    assert info["cell_size"] == pytest.approx([100 * SURVEY_FOOT] * 2)
    place = subprocess.run("gdaltransform -s_srs EPSG:2264 -t_srs EPSG:4269 -output_xy".split(), text=True,
                           input="2006550 703850", capture_output=True, check=True).stdout
    probe = run_json("info", name, "--probe", "0,0")["probe"]
    assert probe["longitude_latitude"] == pytest.approx([float(each) for each in place.split()], abs=1e-6)


@needs_gdal
def test_wkt2_in_degrees_and_in_a_projection_that_only_gdal_knows():
    degrees = check(METRES, with_prj(written("EPSG:4326", "wkt2"), corner=(7, 60), cell=0.001))
    assert degrees["cell_size"] == pytest.approx([55.7, 111.4], abs=0.1)
    oblique = check(METRES * SURVEY_FOOT, with_prj(written("EPSG:2964", "wkt2"), corner=(0, 4e6), cell=100))
    assert oblique["cell_size"] == pytest.approx([100 * SURVEY_FOOT] * 2)


@pytest.mark.parametrize("lines, cell, height", [
    ("Projection UTM\r\nZone 17\r\nZunits FEET\r\nUnits METERS\r\n", 1, SURVEY_FOOT),
    ("Projection STATEPLANE\nFipszone 3200\nDatum NAD83\nZunits METERS\nUnits FEET\n", SURVEY_FOOT, 1),
    ("Projection UTM\nZone 32\nZunits 100.0\nUnits METERS\n", 1, 0.01),
    ('LOCAL_CS["site",LOCAL_DATUM["site",0],UNIT["foot",0.3048]]', FOOT, FOOT)])
def test_an_arcinfo_or_a_local_prj(lines, cell, height):
    info = check(METRES * height, with_prj(lines, corner=(600000, 700000)))
    assert info["cell_size"] == pytest.approx([30 * cell] * 2, rel=1e-5)


@needs_gdal
def test_a_depth_in_netcdf(monkeypatch):
    monkeypatch.delenv("VANTAGE_GDAL_LIBRARY", raising=False)
    Path("map.vrt").write_text(Path(gis_file("map.vrt", "-of VRT")).read_text().replace(
        "<NoDataValue>", '<Metadata><MDI key="positive">down</MDI></Metadata><NoDataValue>'))
    Path("source.asc").write_text(ascii_grid())
    subprocess.run("gdal_translate -q map.vrt map.nc".split(), check=True)
    check(-METRES, "map.nc")
    subprocess.run("gdal_translate -q map.nc converted.tif".split(), check=True)
    check(-METRES, "converted.tif")


def test_the_notice_for_signed_raw_gives_the_values_that_the_range_is_for():
    samples = np.round((METRES - 1100) * 70).astype("<i2")
    samples.tofile("map.raw")
    raw = ["map.raw", "--raw-size", "131x77", "--raw-type", "i16le"]
    assert says(run_json("info", *raw), "values 0 to 32767 are")
    check(samples / 32.767, *raw, "--height-range", "0,1000", tolerance=0.01)


def test_raw_that_is_all_below_zero_is_signed():
    (-METRES).astype("<i2").tofile("map.raw")
    check(-METRES, "map.raw")


def test_a_map_that_is_all_sea_floor_is_bare_and_says_so():
    sea_floor = geotiff({3072: 32617}, -METRES)
    assert says(run_json("info", sea_floor), "--water 0")
    red, green, blue = render(sea_floor, "--tilt", 30)[90:].transpose(2, 0, 1)
    assert (green > 1.05 * np.maximum(red, blue)).mean() < 0.001
    assert difference(render(sea_floor), render(sea_floor, "--biome", "green")) > 5
    assert not says(run_json("info", geotiff({3072: 32617}, -METRES / 300)), "sea floor"), "a polder"
