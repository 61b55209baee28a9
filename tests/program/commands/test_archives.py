"""Archives and folders: what is found in them, and what they cannot be made to do."""

import gzip
import io
import os
import resource
import signal
import struct
import subprocess
import tarfile
import time
import zipfile
from pathlib import Path

import pytest

from harness import HILLS, PROGRAM, refusal, run_json, save_png
from maps import BYTES, METRES, ascii_grid, check, cut_off, gis_file, needs_gdal, says, zipped


@pytest.fixture(autouse=True)
def nothing_is_left_behind(tmp_path, monkeypatch):
    (tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    yield
    assert not os.listdir(tmp_path / "temporary")


def grid(name="a.asc"):
    Path(name).write_text(ascii_grid())
    return name


@pytest.mark.parametrize("kind", [tarfile.USTAR_FORMAT, tarfile.GNU_FORMAT, tarfile.PAX_FORMAT])
def test_a_tar_with_long_names_and_side_files(kind):
    save_png("a.png", HILLS)
    Path("a.pgw").write_text("7\n0\n0\n-7\n500000\n5000000\n")
    with tarfile.open("a.tgz", "w:gz", format=kind) as archive:
        for name in ("a.png", "a.pgw"):
            archive.add(name, f"{'folder/' * 20}{name}")
    assert run_json("info", "a.tgz")["cell_size"] == [7, 7]
    Path("a.tar").write_bytes(gzip.decompress(Path("a.tgz").read_bytes()))
    for name in ("a.tar", "a.tgz"):
        assert "damaged or cut-off" in refusal(1, "info", cut_off(name, 0.4))


def test_archives_nest_four_deep_and_no_deeper():
    name = grid()
    for depth in range(4):
        name = zipped(f"{depth}.zip", name)
    check(METRES, name)
    assert "over 4 deep" in refusal(1, "info", zipped("deeper.zip", name))


def test_an_archive_writes_nothing_outside_its_temporary_folder(tmp_path):
    names = ["../../../escaped.txt", str(tmp_path / "escaped.txt"), "..\\..\\..\\escaped.txt", "link/escaped.txt", ".."]
    zipped("a.zip", grid(), **dict.fromkeys(names, grid()))
    with tarfile.open("a.tar", "w") as archive:
        link = tarfile.TarInfo("link")
        link.type, link.linkname = tarfile.SYMTYPE, str(tmp_path)
        archive.addfile(link)
        for name in names:
            member = tarfile.TarInfo(name)
            member.size = len(ascii_grid())
            archive.addfile(member, io.BytesIO(ascii_grid().encode()))
    for name in ("a.zip", "a.tar"):
        assert run_json("info", name)["max"] == METRES.max()
    assert sorted(os.listdir()) == ["a.asc", "a.tar", "a.zip", "temporary"]


@pytest.mark.parametrize("interrupt", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_nothing_unpacked(interrupt):
    Path("long.gz").write_bytes(gzip.compress(bytes(1 << 20)) * 1900)
    process = subprocess.Popen([PROGRAM, "info", "long.gz"], stderr=subprocess.PIPE,
                               preexec_fn=lambda: signal.signal(interrupt, signal.SIG_DFL))
    while not any(Path("temporary").glob("*/*/*")) and process.poll() is None:
        time.sleep(0.002)
    process.send_signal(interrupt)
    assert (process.communicate()[1], process.returncode) == (b"", -interrupt)


def test_a_gzip_that_plainly_grows_past_the_limit_is_refused_before_it_gets_there():
    Path("a.tif.gz").write_bytes(gzip.compress(bytes(1 << 22)) * 2000)
    limit = (resource.RLIMIT_FSIZE, (200 << 20, 200 << 20))
    assert "over 2 GB" in refusal(1, "info", "a.tif.gz", preexec_fn=lambda: resource.setrlimit(*limit))


def patch_zip(name, in_header, in_directory, field):
    data = bytearray(Path(name).read_bytes())
    for at in (in_header, data.rindex(b"PK\1\2") + in_directory):
        data[at:at + len(field)] = field
    Path(name).write_bytes(data)
    return name


def test_a_zip_is_held_to_the_sizes_that_it_states():
    assert "over 2 GB" in refusal(1, "info", patch_zip(zipped("a.zip", grid()), 22, 24, struct.pack("<I", 2**32 - 9)))
    assert "damaged" in refusal(1, "info", patch_zip(zipped("a.zip", grid()), 22, 24, struct.pack("<I", 99)))
    with zipfile.ZipFile("many.zip", "w") as archive:
        for number in range(20001):
            archive.writestr(f"{number}.txt", "x")
    assert "over 20000 files" in refusal(1, "info", "many.zip")


@needs_gdal
def test_deflate64_which_windows_writes_is_read_if_this_gdal_can():
    with zipfile.ZipFile("a.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=0) as archive:
        archive.write(grid())  # At level 0, the two methods are the same.
    patch_zip("a.zip", 8, 10, struct.pack("<H", 9))
    if subprocess.run(["gdalinfo", "/vsizip/a.zip/a.asc"], capture_output=True).returncode == 0:
        check(METRES, "a.zip")
    else:
        assert "unpack it first" in refusal(1, "info", "a.zip")


def test_the_heights_are_chosen_among_members_or_by_the_user():
    save_png("preview.png", BYTES)
    Path("readme.txt").write_text("Made in 2020, at 30 m.")
    zipped("a.zip", gis_file("n46_num.tif", samples=METRES // 9), "preview.png", "readme.txt", gis_file("n46.tif"))
    [notice] = check(METRES, "a.zip")["notices"]
    assert "n46_num.tif" in notice and "--layer" in notice
    for name in ("n46_num.tif", "NUM"):
        check(METRES // 9, "a.zip", "--layer", name)
    assert "n46_num.tif, " in refusal(1, "info", "a.zip", "--layer", "nothing")


def test_what_is_wrong_inside_is_named_by_its_path():
    Path("a.las").write_bytes(b"LASF" + bytes(300))
    assert "holds no map: a.las is not a map, but a point cloud" in refusal(1, "info", zipped("a.zip", "a.las"))
    assert says(run_json("info", zipped("a.zip", grid(), **{"b.asc": "a.las"})), "b.asc is left out")
    words = refusal(1, "info", zipped("a.zip", gis_file("a.tif"), cut_off(gis_file("b.tif"))))
    assert "a.zip/b.tif: is a damaged" in words.replace("\\", "/")
    assert "a workbook" in refusal(1, "info", zipped("a.xlsx", grid()))
