"""Tiles whose samples or names could mislead, and tar members that are stored in rarer ways."""

import shutil
import subprocess
import tarfile
from pathlib import Path

import numpy as np
import pytest

from harness import HILLS, refusal, run, save_png
from maps import METRES, ascii_grid, check, cut_off, says

LAND = HILLS[:72, :120]
AS_STORED = ["--height-range", "0,65535"]


def write_grid(name, samples, col):
    Path(name).write_text(ascii_grid(samples, corner=(500000 + 30 * col, 5000000)))


def write_tiles(name_at, changed=lambda col, row, tile: tile):
    """Four across and three down."""
    Path("tiles").mkdir()
    for row in range(3):
        for col in range(4):
            tile = LAND[24 * row:24 * row + 24, 30 * col:30 * col + 30]
            save_png(f"tiles/{name_at(col, row)}.png", changed(col, row, tile))
    return "tiles"


@pytest.mark.parametrize("heights", [METRES, METRES - METRES.min() + 1], ids=["upland", "lowland"])
@pytest.mark.parametrize("names", ["ab", "ba"])
def test_a_collar_of_zeros_gives_way_to_the_neighbours_heights(heights, names):
    west, east = heights[:, :80].copy(), heights[:, 50:].copy()
    west[:, 70:] = 0
    east[np.add.outer(np.arange(77) // 6, -np.arange(81)) > 0] = 0
    write_grid(names[0] + ".asc", west, 0)
    write_grid(names[1] + ".asc", east, 50)
    assert check(heights, "a.asc", "b.asc")["voids"] == 0


def test_the_sea_stays_where_two_tiles_agree_on_it():
    coast = np.maximum(METRES - 1100, 0)
    write_grid("a.asc", coast[:, :80], 0)
    write_grid("b.asc", coast[:, 50:], 50)
    assert check(coast, "a.asc", "b.asc")["voids"] == 0


@pytest.mark.parametrize("place", [(0, 0), (2, 1)])
def test_a_tile_of_8_bits_among_those_of_16_is_scaled_to_them(place):
    def changed(col, row, tile):
        return np.round(tile / 257).astype(np.uint8) if (col, row) == place else tile

    assert says(check(LAND, write_tiles("l_x{}_y{}".format, changed), *AS_STORED, tolerance=129), "fewer levels")


def test_unless_its_edges_show_that_it_holds_the_same_numbers():
    def changed(col, row, tile):
        return (tile // 200).astype(np.uint8 if col == 1 else np.uint16)

    check(LAND // 200, write_tiles("l_x{}_y{}".format, changed), *AS_STORED)


@pytest.mark.parametrize("name_at", [
    lambda col, row: f"l.{1001 + col + 10 * (2 - row)}", lambda col, row: f"l_u{col + 1}_v{3 - row}",
    lambda col, row: f"l_x{col - 2}_y{row - 1}", lambda col, row: f"l_{col - 1}_{1 - row}",
    lambda col, row: f"l-{col - 1}-{row - 2}", lambda col, row: f"l-{col}-{row}",
    lambda col, row: f"l_{4 * row + col + 1}", lambda col, row: f"l_{3 * col + 2 - row}",
    lambda col, row: f"l_{999 + 4 * row + col}"],
    ids=["UDIM", "u and v", "x and y below 0", "below 0", "dashes and signs", "dashes", "by rows", "by columns",
         "counted from 999"])
def test_a_layout_is_found_and_said_to_be_a_guess(name_at):
    assert says(check(LAND, write_tiles(name_at), *AS_STORED), "guessed that they lie 4 across and 3 down")


def test_a_layout_that_no_edge_bears_out_is_said_to_rest_on_names_alone():
    tiles = write_tiles("l_x{}_y{}".format, lambda col, row, tile: np.full_like(tile, 100 * col + row))
    expected = np.add.outer(np.arange(72) // 24, np.arange(120) // 30 * 100)
    assert says(check(expected, tiles, *AS_STORED), "names alone")


def test_a_size_that_is_only_in_a_pax_record():
    Path("map.asc").write_text(ascii_grid())
    member = tarfile.TarInfo("map.asc")
    member.pax_headers = {"comment": "1 path=other\n", "size": str(Path("map.asc").stat().st_size)}
    data = Path("map.asc").read_bytes()
    Path("map.tar").write_bytes(member.tobuf(tarfile.PAX_FORMAT) + data + bytes(-len(data) % 512 + 1024))
    assert tarfile.open("map.tar").extractfile("map.asc").read() == data
    check(METRES, "map.tar")


@pytest.mark.skipif(not shutil.which("tar") or b"GNU" not in subprocess.run(
    ["tar", "--version"], capture_output=True).stdout, reason="needs GNU tar")
@pytest.mark.parametrize("form", ["-H gnu", *(f"-H pax --sparse-version={each}" for each in ("0.0", "0.1", "1.0"))])
def test_a_sparse_member(form):
    samples = np.tile(HILLS[:, :128], (8, 8))[:600]
    samples[np.arange(600) % 20 >= 8] = 0
    with open("map.r16", "wb") as file:
        for row in samples:
            file.write(row.astype("<u2").tobytes()) if row.any() else file.seek(row.nbytes, 1)
        file.truncate()
    subprocess.run(["tar", "--sparse", "--hole-detection=raw", *form.split(), "-cf", "map.tar", "map.r16"], check=True)
    if Path("map.tar").stat().st_size > samples.nbytes / 2:
        pytest.skip("this file system keeps no holes")
    raw = ["--raw-size", "1024x600", "--raw-type", "u16le", "--cell-size", 1, *AS_STORED]
    rows = np.arange(600)
    np.savetxt("probes.csv", np.stack([rows - 511.5, rows - 299.5], -1), delimiter=",")
    assert list(map(float, run("info", "map.tar", *raw, "--probe-file", "probes.csv").split())) == pytest.approx(
        samples[rows, rows], abs=1e-3)
    assert "cut-off tar" in refusal(1, "info", cut_off("map.tar"), *raw)
