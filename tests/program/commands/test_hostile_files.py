"""Files that are wrong in every way get one line, promptly, and in little memory. Outputs are never half written."""

import resource
import struct
import zlib

from maps import *


def capped(kind, limit):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (limit, limit))}


LITTLE_MEMORY = {} if SANITIZED else capped(resource.RLIMIT_AS, 1500 << 20)  # ASan reserves terabytes.


def png_header(width, height):
    chunk = b"IHDR" + struct.pack(">IIBBBBB", width, height, 16, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n\0\0\0\r" + chunk + struct.pack(">I", zlib.crc32(chunk))


FILES = {
    "empty.png": (b"", "is empty"),
    "words.png": (b"These are not heights.", "is not"),
    "page.tif": (b"<!DOCTYPE html><title>404</title>", "is not"),
    "huge.png": (png_header(100000, 100000), "16384"),
    "wide.png": (png_header(16385, 2), "16384"),
    "thin.png": (png_header(1, 50), "2 x 2"),
    "hollow.png": (png_header(16000, 16000), "cut-off"),
    "huge.pgm": (b"P5 99999 99999 255 ", "16384"),
    "hollow.pgm": (b"P5 16000 16000 65535 abc", "cut off"),
    "huge.tga": (struct.pack("<3B9xHH2B", 0, 0, 3, 65535, 65535, 8, 0) + bytes(99), "16384"),
    "huge.asc": (b"ncols 2000000000\nnrows 2000000000\ncellsize 1\n1 2 3", "cut off"),
    "nan.r32": (struct.pack("<f", float("nan")) * 4096, "no heights"),
    "odd.r16": (bytes(1001), "1001 bytes"),
    "line\nbreak.json": (b"{", "not valid JSON"),
}


@pytest.mark.parametrize("name", FILES)
def test_a_wrong_file(name):
    contents, cause = FILES[name]
    Path(name).write_bytes(contents)
    assert cause in refusal(1, "info", name, **LITTLE_MEMORY)


@pytest.mark.parametrize("name", ["vast.raw", "vast.json"])
def test_a_vast_file_is_refused_unread(name):
    with open(name, "wb") as file:
        file.truncate(50 << 30)
    assert "limit" in refusal(1, "info", name, **LITTLE_MEMORY)


def test_a_folder_or_a_pipe_for_a_file():
    os.mkfifo("pipe.png")
    assert "folder" in refusal(1, "info", ".")
    assert "regular file" in refusal(1, "info", "pipe.png")


@pytest.mark.parametrize("arguments", [["render", "--size", "320x180"], ["generate", "--samples", 129], ["render", "--size", "320x180", "--tour", "--seconds", 1, "--fps", 4]])
@same_when_sanitized
def test_a_write_that_fails_half_way_leaves_the_old_file(arguments):
    name = "old.gif" if "--tour" in arguments else "old.png"
    Path(name).write_text("old")
    result = attempt(*arguments, "-o", name, env={**os.environ, "MESA_SHADER_CACHE_DISABLE": "true"}, **capped(resource.RLIMIT_FSIZE, 9000))
    assert result.returncode == 1 and "cannot be written" in result.stderr
    assert os.listdir() == [name] and Path(name).read_text() == "old"


def test_outputs_that_cannot_be_written_or_would_destroy_the_map(hills):
    for output in ("/dev/full", "/proc/no.png", "missing/x.png"):
        assert "cannot be written" in refusal(1, "render", *hills, "--size", "32x18", "-o", output)
    assert "would be lost" in refusal(2, "render", *hills, "-o", "./hills.png")
