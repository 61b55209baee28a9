"""ASCII grids, and GIS files."""

import csv
import gzip
import socket
import zipfile

from maps import *

FOOT = 0.3048


@pytest.mark.parametrize(
    "encode",
    [str.encode, lambda text: text.encode("utf-8-sig"), lambda text: text.encode("utf-16"), lambda text: text.replace("\n", "\r\n").encode(),
     lambda text: text.upper().encode(), lambda text: text.replace(".", ",").encode(), lambda text: text.replace(" ", "\t").replace("corner", "center").encode()],
)
def test_ascii_grids_however_they_are_written(encode):
    Path("grid.txt").write_bytes(encode(ascii_grid(METRES + 0.25, cell=2.5)))
    assert check(METRES + 0.25, "grid.txt")["cell_size"] == [2.5, 2.5]


@pytest.mark.parametrize("old, new, cause", [("nrows 77", "nrows 78", "cut off"), ("nrows 77", "nrows 76", "more than"), ("1100.00", "11o0", "line 7"), ("cellsize 30", "", "no cellsize")])
def test_a_wrong_ascii_grid_is_refused(old, new, cause):
    Path("grid.asc").write_text(ascii_grid().replace(old, new))
    assert cause in refusal(1, "info", "grid.asc")


def test_degrees_with_no_coordinate_system_are_recognised_and_a_fine_local_grid_is_left_alone():
    Path("degrees.asc").write_text(ascii_grid(corner=(10, 60 - 38.5 / 1200), cell=1 / 1200))
    info = run_json("info", "degrees.asc", "--probe", "0,0")
    assert info["cell_size"] == pytest.approx([55800 / 1200, 111412 / 1200], rel=1e-4) and says(info, "degrees")
    assert info["probe"]["longitude_latitude"] == pytest.approx([10 + 65.5 / 1200, 60])
    Path("sandbox.asc").write_text(ascii_grid(METRES / 1000, corner=(0, 0), cell=0.02))
    assert run_json("info", "sandbox.asc")["cell_size"] == [0.02, 0.02]


@pytest.mark.parametrize("declared", [-9999, 1])
def test_voids_are_counted_filled_or_laid_flat_and_the_camera_starts_on_real_ground(declared):
    rows, cols = np.mgrid[0:77, 0:131]
    plane = 1000 + 2.0 * cols + 3.0 * rows
    holed = plane.copy()
    holed[10:17, 10:19] = holed[:, 40:] = -9999
    Path("holed.asc").write_text(ascii_grid(holed, nodata=declared))
    info, heights = heights_of("holed.asc")
    assert (info["voids"], info["min"], info["max"]) == (63 + 77 * 91, 1000, plane[76, 39])
    assert np.abs(heights - plane)[:, :40].max() < 0.01
    assert (heights[:, 44:] == plane[0, 39]).all()
    assert read_poses(run("drive", "holed.asc", "--seconds", 0))["x"][0] < (39.5 - 65) * 30
    Path("empty.asc").write_text(ascii_grid(0 * plane - 9999, nodata=declared))
    assert "no heights" in refusal(1, "info", "empty.asc")


def test_an_ascii_grid_past_the_limit_is_thinned():
    Path("long.asc").write_text(ascii_grid(np.tile(np.arange(20000.0), (4, 1))))
    info = run_json("info", "long.asc")
    assert (info["width"], info["height"], info["cell_size"]) == (10000, 2, [60, 60]) and says(info, "reduced")


@needs_gdal
@pytest.mark.parametrize(
    "name, options",
    [("a.tif", "-ot Int16"), ("a.tif", "-ot Float64 -co COMPRESS=DEFLATE -co TILED=YES"), ("a.img", "-of HFA"), ("a.bil", "-of EHdr"), ("a.dat", "-of ENVI"),
     ("a.bt", "-of BT"), ("a.xyz", "-of XYZ"), ("a.nc", "-of netCDF -co FORMAT=NC4"), ("a.dem", "-of USGSDEM -ot Int16"), ("a.grd", "-of GS7BG")],
)
def test_gis_formats_and_that_half_a_file_is_an_error(name, options):
    assert check(METRES, gis_file(name, options, corner=(499995, 4999995)))["cell_size"] == pytest.approx([30, 30])
    if name != "a.xyz":  # It does not say how long it is.
        refusal(1, "info", cut_off(name, 0.5))


@needs_gdal
def test_srtm_tiles_plain_packed_and_renamed_and_dted():
    tile = np.array(Image.fromarray(METRES).resize((1201, 1201), Image.BILINEAR)).astype(">i2")
    tile[5, 5] = -32768
    for name in ("N44E010.hgt", "renamed.hgt"):
        tile.tofile(name)
    Path("N44E010.hgt.gz").write_bytes(gzip.compress(tile.tobytes(), 1))
    with zipfile.ZipFile("download (1).zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write("N44E010.hgt", "tiles/N44E010.hgt")
    subprocess.run("gdal_translate -q -of DTED N44E010.hgt a.dt1".split(), check=True, capture_output=True)
    before = sorted(os.listdir())
    for name in ("N44E010.hgt", "N44E010.hgt.gz", "download (1).zip", "a.dt1", "renamed.hgt"):
        info = run_json("info", name, "--cell-size", 1, "--probe", "300,-400")
        assert (info["voids"], info["probe"]["height"]) == (1, tile[200, 900]), name
    assert run_json("info", "N44E010.hgt")["cell_size"] == pytest.approx([66.27, 92.6], rel=1e-3)
    assert sorted(os.listdir()) == before
    for name in ("N44E010.hgt.gz", "download (1).zip", "N44E010.hgt"):
        refusal(1, "info", cut_off(name))


def test_scale_offset_south_up_and_oblong_cells():
    check(METRES, gis_file("scaled.tif", "-ot Int16 -a_scale 0.5 -a_offset 900", 2 * (METRES - 900)))
    info = check(METRES, gis_file("south-up.tif", "-a_ullr 500000 5000000 501310 5001540", METRES[::-1]))
    assert info["cell_size"] == [10, 20]


@needs_gdal
def test_a_header_is_not_applied_to_another_file_of_the_same_name():
    gis_file("dem.bil", "-of EHdr -ot Int16")
    assert "GIF" in refusal(1, "info", gis_file("dem.gif", "-of GIF -ot Byte"))
    assert "does not fit" in refusal(1, "info", gis_file("dem.pix", "-of PCIDSK"))


def test_web_mercator_is_corrected():
    sixty_north = 6378137 * np.log(np.tan(np.radians(75)))
    info = check(METRES, gis_file("tile.tif", crs="EPSG:3857", corner=(0, sixty_north - 38.5 * 30)))
    assert info["cell_size"] == pytest.approx([15, 15], rel=0.004) and says(info, "latitude 60.00")


@same_when_sanitized
def test_feet():
    info = check(METRES * FOOT, gis_file("state-plane.tif", crs="EPSG:2276", corner=(2e6, 7e6)), tolerance=0.01)
    assert info["cell_size"] == pytest.approx([30 * FOOT] * 2, rel=1e-5) and says(info, "--height-unit")
    check(METRES, "state-plane.tif", "--height-unit", "m")
    check(METRES, gis_file("metre-heights.tif", crs="EPSG:2276+5703", corner=(2e6, 7e6)))
    check(METRES * FOOT, gis_file("foot-heights.tif", crs="EPSG:26914+6360"), tolerance=0.01)
    check(METRES * FOOT, gis_file("with-prj.asc", "-of AAIGrid", crs="EPSG:2276", corner=(2e6, 7e6)), tolerance=0.01)


def test_plain_tiffs_and_nan():
    Image.fromarray(HILLS).save("plain.tif")
    check(HILLS, "plain.tif", "--height-range", "0,65535")
    Image.fromarray(np.where(HILLS % 97 == 0, np.nan, METRES).astype(np.float32)).save("floats.tif")
    assert check(METRES, "floats.tif", tolerance=9)["voids"] == (HILLS % 97 == 0).sum()


def test_a_raster_past_the_limit_is_thinned_and_keeps_its_extent():
    info = run_json("info", gis_file("long.tif", "-outsize 39300 30"))
    assert (info["width"], info["height"], info["min"] > 700) == (13100, 10, True) and says(info, "reduced")
    assert info["cell_size"] == pytest.approx([0.3, 231])


@needs_gdal
def test_opening_a_file_never_touches_the_network():
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"/vsicurl/http://127.0.0.1:{server.getsockname()[1]}/a.tif"
        vrt = f'<VRTDataset rasterXSize="9" rasterYSize="9"><VRTRasterBand dataType="Byte" band="1"><SimpleSource><SourceFilename>{url}</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>'
        Path("remote.tif").write_text(vrt)
        refusal(1, "info", "remote.tif")
        refusal(1, "info", url)
        gis_file("long.tif", "-outsize 39300 30")
        Path("long.tif.msk").write_text(vrt)
        Path("long.tif.aux.xml").write_text(f'<PAMDataset><Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">{url}</MDI></Metadata></PAMDataset>')
        attempt("info", "long.tif")
        aux = Path("long.tif.aux.xml")
        aux.write_text(aux.read_text().replace(url, f'NETCDF:"{url[9:]}":z'))
        attempt("info", "long.tif")
        for address in (url, url[9:]):
            Path("a.lbl").write_text(f'PDS_VERSION_ID = PDS3\nOBJECT = COMPRESSED_FILE\nFILE_NAME = "{address}"\nENCODING_TYPE = JP2\nEND_OBJECT\nEND\n')
            refusal(1, "info", "a.lbl")
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def real_files():
    folder = os.environ.get("VANTAGE_REAL_TERRAIN")
    rows = csv.DictReader(Path(folder, "expected.tsv").read_text().splitlines(), delimiter="\t") if folder else []
    return [pytest.param(Path(folder, row["file"]), row, id=row["file"]) for row in rows]


@pytest.mark.parametrize("path, row", real_files())
def test_real_files_read_as_their_table_says(path, row, monkeypatch):
    if SANITIZED and int(row["width"]) * int(row["height"]) > 10**7:
        pytest.skip("smaller tiles run the same code")
    monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")
    info = run_json("info", path, *row["options"].split())
    assert [info[key] for key in ("width", "height", "voids")] == [int(row[key]) for key in ("width", "height", "voids")]
    assert [info["min"], info["max"]] == pytest.approx([float(row["min"]), float(row["max"])], abs=0.1)
    if row["cell_x"]:
        assert info["cell_size"] == pytest.approx([float(row["cell_x"]), float(row["cell_z"])], rel=0.01)
