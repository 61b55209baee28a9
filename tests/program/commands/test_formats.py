"""Formats and encodings beyond plain pictures and GeoTIFF."""

import struct
import subprocess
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
    (np.array([[print, 1], [2, 3]]), "could run code"), (METRES * 1j, "plain numbers"), (np.ones((2, 3, 4)), "(2, 3, 4)")])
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
