"""Formats and encodings beyond plain pictures and GeoTIFF."""

import struct
import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from harness import HILLS, refusal, run_json, same_when_sanitized, save_png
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


@pytest.mark.parametrize("array", [
    METRES, METRES.astype(">f4"), METRES.astype("f2"), (METRES - 900).astype("i2"), np.asfortranarray(METRES, "u4"),
    METRES[None, :, :, None].astype(">i8")], ids=lambda array: array.dtype.str)
def test_numpy_arrays(without_gdal, array):
    np.save("a.npy", array)
    check(array.squeeze(), "a.npy")
    assert "cut-off" in refusal(1, "info", cut_off("a.npy", 0.99))


def test_numpy_archives_pictures_and_points(without_gdal):
    rows, cols = np.indices(METRES.shape)
    np.savez_compressed("a.npz", x=5.0 * cols, y=-5.0 * rows, elevation=METRES)
    check(METRES, "a.npz")
    check(5 * cols, "a.npz", "--layer", "x")
    np.save("a.npy", digits_of(10 * METRES + 100000))
    check(METRES, "a.npy")
    np.save("a.npy", np.dstack([5 * cols, -5 * rows, METRES]).reshape(-1, 3))
    assert check(METRES, "a.npy")["cell_size"] == [5, 5]


@pytest.mark.parametrize("array, cause", [
    (np.array([[print, 1], [2, 3]]), "could run code"), (METRES * 1j, "plain numbers"),
    (np.ones((2, 3, 4)), "(2, 3, 4)")])
def test_other_numpy_arrays_are_named(array, cause):
    np.save("a.npy", array)
    assert cause in refusal(1, "info", "a.npy")


def test_webp_as_a_tile_with_a_mask_and_as_grey(without_gdal):
    colours = digits_of(10 * METRES + 100000)
    Image.fromarray(colours).save("a.webp", lossless=True)
    check(METRES, "a.webp")
    assert "cut-off WebP" in refusal(1, "info", cut_off("a.webp"))
    Image.fromarray(np.dstack([colours, np.uint8(255) * (METRES < 1400)])).save("a.webp", lossless=True)
    assert run_json("info", "a.webp")["voids"] == (METRES >= 1400).sum()
    Image.fromarray(BYTES).save("a.webp", quality=95)
    check(BYTES, "a.webp", "--height-range", "0,255", tolerance=4)
    assert says(run_json("info", "a.webp", "--encoding", "terrain-rgb"), "lossy")


@pytest.mark.parametrize("options", ["-compression zip16", "-compression rle -format half"])
@pytest.mark.parametrize("form, planes", [("grayf32le", [METRES]), ("gbrapf32le", [METRES] * 3 + [1 + 0 * METRES])])
def test_exr_as_another_program_writes_it(without_gdal, options, form, planes):
    np.array(planes, "<f4").tofile("planes")
    command = f"ffmpeg -v error -f rawvideo -pix_fmt {form} -s 131x77 -i planes {options} a.exr"
    subprocess.run(command.split(), check=True)
    assert not says(check(METRES, "a.exr"), "--layer")
    assert "cut-off" in refusal(1, "info", cut_off("a.exr"))


def save_exr(channels, tile=None, line_order=0, compression=0):
    """Unpacked floats, in rows or in square tiles."""
    height, width = METRES.shape
    window = struct.pack("<4i", 0, 0, width - 1, height - 1)
    attributes = [
        ("channels", "chlist", b"".join(key.encode() + struct.pack("<xi4xii", 2, 1, 1) for key in channels) + b"\0"),
        ("compression", "compression", bytes([compression])), ("dataWindow", "box2i", window),
        ("displayWindow", "box2i", window), ("lineOrder", "lineOrder", bytes([line_order])),
        ("pixelAspectRatio", "float", struct.pack("<f", 1)), ("screenWindowCenter", "v2f", bytes(8)),
        ("screenWindowWidth", "float", struct.pack("<f", 1)),
        *([("tiles", "tiledesc", struct.pack("<IIx", tile, tile))] if tile else [])]
    header = struct.pack("<II", 20000630, 0x202 if tile else 2) + b"".join(
        f"{key}\0{kind}\0".encode() + struct.pack("<I", len(value)) + value for key, kind, value in attributes) + b"\0"
    rows = np.stack(list(channels.values()), 1).astype("<f4")
    parts = [((row,), rows[row]) for row in range(height)] if not tile else [
        ((x // tile, y // tile, 0, 0), rows[y:y + tile, :, x:x + tile])
        for y in range(0, height, tile) for x in range(0, width, tile)]
    chunks = [struct.pack(f"<{len(place) + 1}i", *place, part.nbytes) + part.tobytes() for place, part in parts]
    offsets = len(header) + 8 * len(chunks) + np.cumsum([0, *map(len, chunks[:-1])])
    Path("a.exr").write_bytes(header + offsets.astype("<u8").tobytes() + b"".join(chunks))
    return "a.exr"


def test_exr_tiles_line_order_channels_and_alpha(without_gdal):
    check(METRES, save_exr({"Y": METRES}, tile=32))
    check(METRES, save_exr({"Y": METRES}, line_order=1))
    assert says(check(METRES, save_exr({"R": METRES // 9, "Z": -METRES, "height": METRES})), "--layer")
    check(-METRES, "a.exr", "--layer", "z")
    assert run_json("info", save_exr({"A": METRES < 1400, "Y": METRES}))["voids"] == (METRES >= 1400).sum()
    assert "save it with ZIP" in refusal(1, "info", save_exr({"Y": METRES}, compression=8))


@needs_gdal
@pytest.mark.parametrize("name, options", [
    ("a.gpkg", "-ot Float32"), ("a.gpkg", "-ot Int16"), ("a.jp2", "-ot Int16 -co REVERSIBLE=YES -co QUALITY=100"),
    ("a.rst", "-ot Int16"), ("a.cub", "-of ISIS3"), ("a.xml", "-of PDS4"), ("a.vic", "-of VICAR")])
def test_more_gis_formats(name, options):
    gis_file(name, options, crs="+proj=eqc +R=3396190", corner=(3000, 3000))
    assert check(METRES, name)["cell_size"] == pytest.approx([30, 30])
    assert "GDAL" in refusal(1, "info", cut_off("a.img" if name == "a.xml" else name, 0.5))


@needs_gdal
@pytest.mark.parametrize("scale, offset", [(0.5, 1737400), (0.0005, 1737.4)])
def test_a_pds_image_beside_its_label_is_measured_from_the_surface(scale, offset):
    (2 * METRES).astype("<i2").tofile("moon.img")
    Path("moon.lbl").write_text(f"""PDS_VERSION_ID = PDS3\nRECORD_TYPE = FIXED_LENGTH\nRECORD_BYTES = 262
        ^IMAGE = "moon.img"\nOBJECT = IMAGE\nLINES = 77\nLINE_SAMPLES = 131\nSAMPLE_TYPE = LSB_INTEGER
        SAMPLE_BITS = 16\nSCALING_FACTOR = {scale}\nOFFSET = {offset}\nEND_OBJECT = IMAGE
        OBJECT = IMAGE_MAP_PROJECTION\nMAP_PROJECTION_TYPE = "SIMPLE CYLINDRICAL"\nMAP_SCALE = 30 <METERS/PIXEL>
        A_AXIS_RADIUS = 1737.4\nC_AXIS_RADIUS = 1737.4\nLINE_PROJECTION_OFFSET = 9\nSAMPLE_PROJECTION_OFFSET = 9
        END_OBJECT = IMAGE_MAP_PROJECTION\nEND\n""")
    for name in ("moon.img", "moon.lbl"):
        assert says(check(METRES, name), "radius 1737.4 km")


@needs_gdal
def test_an_esri_binary_grid_by_its_folder_or_any_of_its_files():
    height, width = METRES.shape
    start = b"\0\0\x27\x0a\xff\xff\xfc\x14" + bytes(16)
    files = {
        "hdr": struct.pack(">8s8xii232x2d16x5i", b"GRID1.2", 2, 1, 30, 30, 1, 1, width, 1, height),
        "dblbnd": struct.pack(">4d", 5e5, 5e6, 5e5 + 30 * width, 5e6 + 30 * height),
        "sta": struct.pack(">4d", METRES.min(), METRES.max(), METRES.mean(), METRES.std()),
        "w001001": start + struct.pack(">i72xH", 51 + 2 * METRES.size, 2 * METRES.size)
        + METRES.astype(">f4").tobytes(),
        "w001001x": start + struct.pack(">i72xii", 54, 50, 2 * METRES.size)}
    Path("grid").mkdir()
    for name, data in files.items():
        Path(f"grid/{name}.adf").write_bytes(data)
    for name in ("grid", "grid/hdr.adf", "grid/w001001.adf"):
        assert check(METRES, name)["cell_size"] == [30, 30]


@same_when_sanitized
def test_half_second_srtm_and_32_bit_whole_numbers(without_gdal):
    with open("N46E007.hgt", "wb") as tile:
        tile.seek(2 * 7201 * 7201 - 4)
        tile.write(struct.pack(">2h", 6, 7))
    info = run_json("info", "N46E007.hgt")
    assert (info["width"], info["max"]) == (7201, 7) and info["cell_size"][1] == pytest.approx(15.44, abs=0.01)
    levels = HILLS * 65537.0
    gis_file("a.tif", "-ot UInt32 -oo DATATYPE=Float64 -co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO", levels)
    assert says(run_json("info", "a.tif"), "--height-range")
    check(HILLS, "a.tif", "--height-range", f"{HILLS.min()},{HILLS.max()}", tolerance=0.02)


@pytest.mark.parametrize("name", ["a.png", "a.pgm", "a.tif", "a.r8"])
@same_when_sanitized
def test_info_gives_the_step_of_an_8_bit_map(name):
    BYTES.tofile(name) if name == "a.r8" else Image.fromarray(BYTES).save(name)
    info = run_json("info", name, "--height-range", "100,1120")
    assert info["height_step"] == 4 and says(info, "steps of 4 m") and says(info, "--smooth")
    assert not says(run_json("info", name, "--smooth"), "--smooth") and "height_step" not in run_json("info")
