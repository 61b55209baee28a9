"""The formats that every build reads by itself. GDAL's tools write them, and its library is the second opinion."""

import gzip
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import ROOT, attempt, difference, refusal, render, run_json, same_when_sanitized
from maps import BYTES, METRES, check, cut_off, gis_file, heights_of, needs_gdal, says
from test_gis import real_files

FOOT = 0.3048
PLAIN = "-co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO"


@pytest.fixture(autouse=True)
def without_gdal(monkeypatch):
    monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")


@pytest.fixture
def agree(monkeypatch):
    """Reads a file both ways, and compares all that info says. A side file hands a TIFF over to GDAL."""

    def compare(name, *options):
        arguments = ["info", name, "--probe", "40,-70", *options]
        own = run_json(*arguments)
        Path(f"{name}.aux.xml").write_text("<PAMDataset/>")
        with monkeypatch.context() as patch:
            patch.delenv("VANTAGE_GDAL_LIBRARY")
            patch.setenv("LD_DEBUG", "files")
            patch.setenv("LD_DEBUG_OUTPUT", "loaded")
            gdals = run_json(*arguments)
        assert any("libgdal" in log.read_text() for log in Path().glob("loaded.*"))
        places = [info["probe"].pop("longitude_latitude", None) for info in (own, gdals)]
        assert places[0] == pytest.approx(places[1], abs=1e-7)
        assert own.pop("probe")["height"] == pytest.approx(gdals.pop("probe")["height"])
        assert own.keys() == gdals.keys()
        for key in own:
            assert own[key] == pytest.approx(gdals[key]), key
        return own

    return compare


@pytest.mark.parametrize("options", [
    "-ot Int16 -co BLOCKYSIZE=10", "-ot UInt16 -co NBITS=12", "-ot Float32 -co NBITS=16", "-ot UInt32 -co BIGTIFF=YES",
    "-ot Int32 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG", "-ot Int16 -co COMPRESS=PACKBITS",
    "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32",
    "-ot Float64 -co COMPRESS=LZW -co BLOCKYSIZE=77", "-of COG -co BLOCKSIZE=64",
    "-b 1 -b mask -co INTERLEAVE=PIXEL", "-b 1 -b mask -co INTERLEAVE=BAND"])
def test_each_way_to_store_a_geotiff_and_that_part_of_one_is_an_error(options):
    assert check(METRES, gis_file("a.tif", options))["cell_size"] == [30, 30]
    assert "cut-off" in refusal(1, "info", cut_off("a.tif", 0.9))


def test_a_file_cut_in_the_tags_at_its_end_does_not_lose_its_place():
    subprocess.run(["gdal_edit.py", "-a_srs", "EPSG:32633", gis_file("a.tif")], check=True)
    Path("a.tif").write_bytes(Path("a.tif").read_bytes()[:-20])
    assert "cut-off" in refusal(1, "info", "a.tif")


@needs_gdal
@pytest.mark.parametrize("crs, corner, cell", [
    ("EPSG:32632", (700000, 5000000), 30), ("EPSG:32760", (810000, 8100000), 30), ("EPSG:26711", (300000, 4e6), 30),
    ("EPSG:26923", (4e5, 7e6), 30), ("EPSG:6348", (4e5, 5e6), 30), ("EPSG:25837", (4e5, 7e6), 30),
    ("EPSG:28358", (4e5, 7e6), 30), ("EPSG:7859", (4e5, 7e6), 30), ("EPSG:31976", (4e5, 1e5), 30),
    ("EPSG:31985", (4e5, 9e6), 30), ("EPSG:3857", (1e6, 8e6), 30), ("EPSG:3395", (-1e6, -6e6), 30),
    ("EPSG:4326", (10, 46), 0.001), ("EPSG:4807", (1, 50), 0.001), ("EPSG:26914+6360", (5e5, 4e6), 30),
    ("+proj=utm +zone=19 +south +ellps=intl", (4e5, 7e6), 30), ("+proj=longlat +R=3396190", (10, 46), 0.001),
    ("+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996 +x_0=4e5 +y_0=-1e5 +ellps=airy +units=ft", (1e6, 2e6), 30),
    ("+proj=lcc +lat_0=-30 +lat_1=-28 +lat_2=-36 +lon_0=135 +x_0=1e6 +y_0=2e6 +units=us-ft", (1e6, 7e6), 30),
    ("+proj=lcc +lat_0=18 +lat_1=18 +lon_0=-77 +k_0=0.999", (2e5, 1e5), 30),
    ("+proj=merc +lat_ts=42 +lon_0=51", (2e5, 5e6), 30), ("+proj=eqc +lat_ts=10 +R=3396190", (2e5, 3e6), 30),
    (None, (5e5, 5e6), 30)])
def test_coordinate_systems(agree, crs, corner, cell):
    agree(gis_file("a.tif", crs=crs, corner=corner, cell=cell))


@needs_gdal
@pytest.mark.parametrize("options, crs", [
    ("-mo AREA_OR_POINT=Point", "EPSG:32632"), ("-a_scale 0.5 -a_offset 900", "EPSG:32632"),
    ("-a_scale 0.5 -a_offset 900", "EPSG:32632+5703"), ("-a_ullr 501310 5000000 500000 5001540", "EPSG:32632"),
    ("-a_nodata 1100", "EPSG:32632"), ("-outsize 39300 30", "EPSG:32632"), ("-outsize 39300 30 -of COG", "EPSG:32632"),
    ("-co GEOTIFF_KEYS_FLAVOR=ESRI_PE", "EPSG:3857"), (f"-ot UInt16 {PLAIN}", None), (f"{PLAIN} -co TFW=YES", None),
    ("-ot Byte -scale -b 1 -b 1 -b 1 -co PHOTOMETRIC=YCBCR -co COMPRESS=JPEG", "EPSG:32632")])
def test_what_else_the_tags_say(agree, options, crs):
    agree(gis_file("a.tif", options, crs=crs))


@needs_gdal
@pytest.mark.parametrize("options", [
    "-mask mask -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES",
    "-ot UInt16 -b 1 -b mask -co ALPHA=YES -a_nodata none",
    "-co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16"])
def test_voids_by_mask_by_alpha_and_by_tiles_left_out(agree, options):
    holed = METRES.copy()
    holed[:20, :40] = -9999
    assert agree(gis_file("a.tif", options, holed))["voids"] == 800


@needs_gdal
@pytest.mark.parametrize("path", [ROOT / "samples/jacksboro.tif"]
                         + [row.values[0] for row in real_files() if row.id.endswith(".tif")], ids=os.path.basename)
@same_when_sanitized
def test_real_files(agree, path):
    agree(shutil.copy(path, "real.tif"))


def test_feet_by_the_bands_unit_by_the_systems_name_and_by_a_prj():
    subprocess.run(["gdal_edit.py", "-units", "ft", gis_file("band.tif")], check=True)
    check(METRES * FOOT, "band.tif")
    info = check(METRES, gis_file("named.tif", crs="EPSG:2276+5703", corner=(2e6, 7e6)))
    assert info["cell_size"] == pytest.approx([30 * FOOT] * 2, rel=1e-5) and says(info, "projection needs GDAL")
    info = check(METRES * FOOT, gis_file("a.asc", "-of AAIGrid", crs="EPSG:2276", corner=(2e6, 7e6)), tolerance=0.01)
    assert not says(info, "GDAL")


@needs_gdal
@pytest.mark.parametrize("name, side", [("S09W078", 1201), ("n46e007.SRTMGL1", 3601)])
@same_when_sanitized
def test_an_srtm_tile_is_placed_as_gdal_places_it(name, side):
    np.array(Image.fromarray(METRES).resize((side, side), Image.BILINEAR)).astype(">i2").tofile(f"{name}.hgt")
    subprocess.run(["gdal_translate", "-q", f"{name}.hgt", "a.tif"], check=True)
    tile, tiff = (run_json("info", each, "--probe", "9000,-20000") for each in (f"{name}.hgt", "a.tif"))
    assert tile["probe"]["longitude_latitude"] == pytest.approx(tiff["probe"]["longitude_latitude"], abs=1e-7)
    assert tile["probe"]["height"] == pytest.approx(tiff["probe"]["height"])


def test_the_largest_map_in_a_zip_with_its_world_file():
    gis_file("a.tif", f"{PLAIN} -co TFW=YES", crs=None)
    with zipfile.ZipFile("a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(gis_file("small.tif", "-outsize 20 20"))
        archive.writestr("__MACOSX/._a.tif", "not a TIFF")
        archive.writestr("карты/", "")
        for name in ("a.tif", "a.tfw"):
            archive.write(name, f"карты/{name}")
    assert check(METRES, "a.zip")["cell_size"] == [30, 30]


@pytest.mark.parametrize("name", ["a.tif.gz", "a.zip"])
def test_one_wrong_byte_or_a_missing_end_in_an_archive_is_an_error(name):
    tiff = Path(gis_file("a.tif")).read_bytes()
    Path("a.tif.gz").write_bytes(gzip.compress(tiff[:999], 0) + gzip.compress(tiff[999:], 0))
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.write("a.tif")
    check(METRES, name)
    sound = Path(name).read_bytes()
    for damaged in (sound[:9000] + bytes([sound[9000] ^ 1]) + sound[9001:], sound[:-30]):
        Path(name).write_bytes(damaged)
        assert "damaged or cut-off" in refusal(1, "info", name)


@same_when_sanitized
def test_pictures_as_heights_and_as_a_texture(hills):
    colours = np.dstack([BYTES, BYTES[::-1], BYTES[:, ::-1]])
    for name in ("colours.png", "colours.tif"):
        Image.fromarray(colours).save(name)
    assert (heights_of("colours.tif")[1] == heights_of("colours.png")[1]).all()
    subprocess.run("gdal_translate -q -co INTERLEAVE=BAND colours.png planes.tif".split(), check=True)
    pictures = [render(*hills, "--texture", name) for name in ("colours.png", "colours.tif", "planes.tif")]
    assert difference(pictures[0], pictures[1]) == difference(pictures[0], pictures[2]) == 0


def test_what_only_gdal_reads_is_named_with_how_to_get_it():
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.write(gis_file("a.img", "-of HFA"))
    for name in ("a.img", "a.zip", gis_file("complex.tif", "-ot CFloat32")):
        assert "GDAL" in (words := refusal(1, "info", name)) and "install" in words
    with zipfile.ZipFile("a.zip", "a") as archive:
        archive.write(gis_file("preview.tif", "-outsize 20 20"))
    assert says(run_json("info", "a.zip"), "may be the real map")
    gis_file("a.tif", "-mask mask --config GDAL_TIFF_INTERNAL_MASK NO")
    assert says(run_json("info", "a.tif"), "a.tif.msk needs GDAL")


def test_a_common_file_does_not_load_gdal_where_there_is_one(monkeypatch):
    monkeypatch.delenv("VANTAGE_GDAL_LIBRARY")
    result = attempt("info", ROOT / "samples/jacksboro.json", env={**os.environ, "LD_DEBUG": "files"})
    assert result.returncode == 0 and "libtiff" in result.stderr and "libgdal" not in result.stderr
