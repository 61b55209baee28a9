"""A file that is no map is called what it is."""

import struct
from pathlib import Path

import pytest
from PIL import Image

from harness import refusal
from maps import BYTES

FILES = {
    "N46E007.hgt": (b"<!DOCTYPE html>\n<html><title>Log in</title></html>", "web page"),
    "page.r16": (b"\xef\xbb\xbf\r\n<HTML><BODY>404 Not Found</BODY></HTML>", "web page"),
    "tile.png": (b'{"message":"Not Authorized - Invalid Token"}', "server's error"),
    "tile.webp": (b'{"status": 404}', "JSON"),
    "wcs.tif": (b'<?xml version="1.0"?><ServiceExceptionReport version="1.2"/>', "server's error"),
    "scan.laz": (b"LASF" + bytes(300), "point cloud"),
    "walk.gpx": (b'<?xml version="1.0"?>\n<gpx version="1.1"><trk/></gpx>', "GPX track"),
    "hill.obj": (b"v 0 0 1\nv 0 1 2\nv 1 0 3\nv 1 1 4\nf 1 2 3\n", "a mesh"),
    "hill.stl": (bytes(134), "a mesh"),
    "hill.gltf": (b'{"asset": {"version": "2.0"}}', "a mesh"),
    "hill.ply": (b"ply\nformat ascii 1.0\n", "a mesh"),
    "contours.json": (b'{"type": "FeatureCollection", "features": []}', "points and lines"),
    "big.tif": (b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
    "tiles.7z": (b"7z\xbc\xaf\x27\x1c", "unpack"),
    "heights.xlsx": (b"PK\x03\x04" + bytes(99), "CSV"),
}


@pytest.mark.parametrize("name", FILES)
def test_it_is_named_and_not_called_damaged(name):
    contents, words = FILES[name]
    Path(name).write_bytes(contents)
    line = refusal(1, "info", name)
    assert words in line and "damaged" not in line and "cut" not in line


def test_a_whole_picture_of_a_rare_kind_is_not_called_damaged():
    Image.fromarray(BYTES).save("a.jpg")
    Path("a.jpg").write_bytes(Path("a.jpg").read_bytes().replace(b"\xff\xc0\0\x0b\x08", b"\xff\xc1\0\x0b\x0c"))
    Image.fromarray(BYTES).save("a.bmp")
    with open("a.bmp", "r+b") as file:
        file.seek(30)
        file.write(struct.pack("<I", 1))  # Run-length coding.
    for name in ("a.jpg", "a.bmp"):
        assert "save it as a PNG" in refusal(1, "info", name)
