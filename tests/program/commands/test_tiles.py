"""Tiles are joined into one map."""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from harness import HILLS, refusal, run, run_json, same_when_sanitized, save_png
from maps import METRES, ascii_grid, check, gis_file, heights_of, says, zipped

QUARTERS = [(0, 40, 0, 60), (0, 40, 60, 131), (40, 77, 0, 60), (40, 77, 60, 131)]


@pytest.fixture(autouse=True)
def without_gdal(monkeypatch):
    monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")
    os.mkdir("tiles")


def tile(name, box, options="", samples=METRES, overlap=0, **more):
    north, south, west, east = box
    part = samples[north:south + overlap, west:east + overlap]
    return gis_file(f"tiles/{name}", options, part, corner=(5e5 + 30 * west, 5e6 - 30 * (north + len(part))), **more)


def quarters(**options):
    return [tile(f"t{number}.tif", box, **options) for number, box in enumerate(QUARTERS)]


@pytest.mark.parametrize("overlap", [0, 1, 9])
@same_when_sanitized
def test_a_folder_or_a_zip_of_zips_is_one_map_with_shared_edges_counted_once(overlap):
    zipped("all.zip", *(zipped(f"{number}.zip", name) for number, name in enumerate(quarters(overlap=overlap))))
    for name in ("tiles", "all.zip"):
        info = check(METRES, name)
        assert (info["cell_size"], info["notices"], info["format"]) == ([30, 30], [], "GeoTIFF, 4 tiles")


def test_a_missing_tile_is_void_and_an_overlap_fills_a_void():
    holed = METRES.copy()
    holed[:40, 60:65] = -9999
    tile("a.tif", (0, 40, 0, 65), samples=holed), tile("b.tif", QUARTERS[1]), tile("c.tif", QUARTERS[2])
    info, heights = heights_of("tiles")
    assert info["voids"] == 37 * 71 and (heights[:40] == METRES[:40]).all()
    assert (heights[:, :60] == METRES[:, :60]).all()


def test_tiles_may_differ_in_type_scale_unit_direction_and_format():
    tile("a.tif", QUARTERS[0], "-ot Int16 -a_scale 0.5 -a_offset 900", 2 * (METRES - 900))
    tile("b.tif", QUARTERS[1], samples=METRES / 0.3048, crs="EPSG:32632+8228")
    gis_file("tiles/c.tif", "-a_ullr 500000 4997690 501800 4998800", METRES[40:, :60][::-1])
    Path("tiles/d.asc").write_text(ascii_grid(METRES[40:, 60:], corner=(501800, 4997690)))
    check(METRES, "tiles", tolerance=0.01)


def test_a_coarser_tile_is_interpolated_to_the_finest_cells():
    plane = 1000 + 2.0 * np.arange(80) + 3.0 * np.arange(40)[:, None]
    gis_file("tiles/a.tif", samples=plane[:, :40])
    gis_file("tiles/b.tif", samples=plane[::2, 40::2] + 2.5, corner=(501200, 5e6), cell=60)
    info, heights = heights_of("tiles")
    assert heights.shape == plane.shape and info["voids"] == 0
    assert np.abs(heights - plane)[1:-1, 41:-1].max() < 1e-3 and (heights[:, :40] == plane[:, :40]).all()


@pytest.mark.parametrize("west, east", [("N46E007", "N46E008"), ("S17E179", "S17W180"), ("N51W001", "N51E000")])
def test_srtm_tiles_share_an_edge_also_at_the_date_line(west, east):
    both = (np.arange(2401) + np.arange(1201)[:, None] // 2).astype(">i2")
    both[:, :1201].tofile(f"tiles/{west}.hgt")
    both[:, 1200:].tofile(f"tiles/{east}.hgt")
    info = run_json("info", "tiles", "--cell-size", 1, "--probe", "700,100")
    assert (info["width"], info["height"], info["voids"], info["probe"]["height"]) == (2401, 1201, 0, both[700, 1900])


def test_each_tiles_quality_layer_and_copy_is_left_out():
    for number, box in enumerate(QUARTERS):
        tile(f"{number}_num.tif", box, samples=METRES // 9)
        shutil.copy(tile(f"{number}_dem.tif", box), f"tiles/{number}_dem copy.tif")
    assert says(check(METRES, "tiles"), "--layer")
    check(METRES // 9, "tiles", "--layer", "num")


@pytest.mark.parametrize("odd, reason", [
    ({"crs": "EPSG:32633", "corner": (5e5, 5e6)}, "another coordinate system"), ({"corner": (7e5, 5e6)}, "too far")])
def test_a_tile_that_cannot_be_joined_is_named(odd, reason):
    quarters()
    gis_file("tiles/a_odd.tif", **odd)
    [notice] = check(METRES, "tiles")["notices"]
    assert "a_odd.tif" in notice and reason in notice


def test_tiles_past_the_limit_are_thinned():
    ramp = np.tile(np.arange(20000.0), (4, 1))
    tile("a.tif", (0, 4, 0, 9999), samples=ramp), tile("b.tif", (0, 4, 9999, 20000), samples=ramp)
    assert check(ramp[1::2, 1::2], "tiles", "--height-unit", "m")["cell_size"] == [60, 60]


def test_files_named_together_are_joined_and_a_scene_opens_them_again_from_elsewhere():
    names = quarters()
    shutil.move(names[3], "[a,b]")
    Path("a.prj").write_text("Not a map, and no cause for a notice.")
    assert check(METRES, "a.prj", *names[:2], "--smooth", names[2], "[a,b]", names[0], tolerance=0.5)["notices"] == []
    os.mkdir("scenes")
    for files in (["tiles", "[a,b]"], [*names[:3], "[a,b]"]):
        run("render", "--tour", *files, "--frames", "0:1", "--size", "16x16", "-o", "f%d.png")
        run("render", *files, "--size", "16x16", "-o", "a.png", "--save-scene", "scenes/a.json")
        check(METRES, "scenes/a.json")
        assert "part of the map" in refusal(2, "render", "scenes/a.json", "-o", "a.png", "--depth", names[1])
    assert "open it alone" in refusal(1, "info", names[0], "scenes/a.json")


def test_named_files_that_cannot_be_joined_are_refused(hills):
    odd = gis_file("odd.tif", crs="EPSG:32633")
    assert refusal(1, "info", odd, *quarters()).startswith("vantage: odd.tif: is in another coordinate system")
    assert "without coordinates" in refusal(1, "info", "hills.png", shutil.copy("hills.png", "other.png"))
    assert "absent.tif: no such file" in refusal(1, "info", odd, "absent.tif")


@pytest.mark.parametrize("shared", [0, 1])
@pytest.mark.parametrize("name", ["land_x{x}_y{y}.png", "land_y{up}_x{x}.png", "land{y}-{x}.png", "{x}_{up}.r16"])
def test_a_terrain_tools_tiles_are_placed_by_their_names_and_their_seams(name, shared):
    for x, y in np.ndindex(3, 2):
        part = HILLS[36 * y:36 * y + 36 + shared, 36 * x:36 * x + 36 + shared]
        path = "tiles/" + name.format(x=x, y=y, up=1 - y)
        save_png(path, part) if name.endswith("png") else part.tofile(path)
    check(HILLS[:72 + shared, :108 + shared], "tiles", "--height-range", "0,65535")


def test_numbered_maps_that_do_not_fit_together_are_not_tiles():
    save_png("tiles/map1.png", HILLS)
    save_png("tiles/map2.png", HILLS + 999)
    assert says(run_json("info", "tiles"), "--layer")


@pytest.mark.parametrize("row_of", [lambda y: y, lambda y: 4095 - y], ids=["from the north", "from the south"])
def test_web_tiles_are_placed_on_the_globe_and_share_one_encoding(row_of):
    metres = np.maximum(np.arange(512) + 2 * np.arange(512)[:, None] - 800, 0) * 1.5  # One tile is all sea.
    number = (10 * metres + 100000).astype(int)
    colours = np.dstack([number >> 16, number >> 8, number]).astype(np.uint8)
    for zoom, x, y in [(11, 0, 0), *((12, *each) for each in np.ndindex(2, 2))]:
        os.makedirs(folder := f"tiles/{zoom}/{2047 + x}", exist_ok=True)
        save_png(f"{folder}/{row_of(1023 + y)}.png", colours[256 * y:, 256 * x:][:256, :256])
    info = run_json("info", "tiles", "--probe", "0,0")
    assert (info["width"], info["height"], info["max"]) == (512, 512, metres.max())
    assert info["probe"]["longitude_latitude"] == pytest.approx([0, 66.51326], abs=1e-4)


def build_vrt(*arguments):
    subprocess.run(["gdalbuildvrt", "-q", "tiles/all.vrt", *arguments], check=True)
    return "tiles/all.vrt"


def test_a_vrt_joins_crops_scales_and_nests_as_gdal_does():
    names = [*quarters(overlap=3), tile("later.tif", (5, 30, 50, 70), samples=METRES + 9)]
    expected = METRES.copy()
    expected[5:30, 50:70] += 9
    assert check(expected, build_vrt(*names))["cell_size"] == [30, 30]
    check(expected, "tiles")
    assert "part of the map" in refusal(2, "render", "tiles/all.vrt", "-o", "a.png", "--depth", names[1])
    subprocess.run("gdal_translate -q -srcwin 9 7 99 55 -scale 0 1 5 7 tiles/all.vrt outer.vrt".split(), check=True)
    check(2 * expected[7:62, 9:108] + 5, "outer.vrt")
    os.remove(names[2])
    assert "names t2.tif, which is not there" in refusal(1, "info", "outer.vrt")


@pytest.mark.parametrize("name", ["como.tif", "aux/t0.tif", "$1.tif"])
def test_a_zipped_vrt_finds_a_tile_whose_name_windows_may_not_allow(name):
    first, *others = quarters()
    vrt = Path(build_vrt(first, *others))
    vrt.write_text(vrt.read_text().replace("t0.tif", name))
    check(METRES, zipped("a.zip", str(vrt), *others, **{f"tiles/{name}": first}), "--layer", "tiles/all.vrt")


@pytest.mark.parametrize("old, new, cause", [
    ("t0.tif", "all.vrt", "names itself"), ("t0.tif", "/vsizip/a.zip/t0.tif", "plain local files"),
    ("t0.tif", r"\\127.0.0.1\share\t0.tif", "plain local files"), ("</VRTDataset>", "", "cut-off"),
    ('band="1"', 'band="1" subClass="VRTDerivedRasterBand"', "runs a function")])
def test_a_vrt_does_no_more_than_join_local_files(old, new, cause):
    vrt = Path(build_vrt(*quarters()))
    vrt.write_text(vrt.read_text().replace(old, new))
    assert cause in refusal(1, "info", vrt)
