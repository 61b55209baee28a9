"""Tables and text grids whose numbers could be taken in a wrong sense."""

from pathlib import Path

import numpy as np
import pytest

from harness import refusal, run_json
from maps import METRES, ascii_grid, check, says

SMALL = METRES[:30, :40]


def points(row_for, heading="", by_columns=False):
    """`row_for` gets a point's number, its column, its row counted from the south, and its height."""
    places = [(col, row) for row in range(30) for col in range(40)]
    rows = [row_for(index + 1, col, row, SMALL[29 - row, col])
            for index, (col, row) in enumerate(sorted(places) if by_columns else places)]
    Path("points.csv").write_text(heading + "".join(",".join(map(str, row)) + "\n" for row in rows))
    return "points.csv"


def matrix(rows):
    Path("matrix.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return "matrix.csv"


@pytest.mark.parametrize("title, sign, metres", [("depth", 1, -1), ("Water depth (ft)", 1, -0.3048),
                                                 ("Tiefe [m]", 1, -1), ("depth_fathoms", 1, -1.8288),
                                                 ("WaterDepthFt", 1, -0.3048), ("depth", -1, -1)])
def test_a_column_of_depths_lies_below_the_sea(title, sign, metres):
    name = points(lambda _, col, row, z: (30 * col, 30 * row, sign * z), f"x,y,{title}\n")
    assert says(check(SMALL * metres, name), "--vertical")


@pytest.mark.parametrize("heading, metres", [("x,y,Elevation (depth corrected)", 1), ("x,y,Height (10 ft grid)", 1),
                                             ("E (ft),N (ft),Elevation (NAVD88)", 0.3048)])
def test_a_remark_in_a_heading_is_no_unit_and_no_depth(heading, metres):
    info = check(SMALL * metres, points(lambda _, col, row, z: (30 * col, 30 * row, z), heading + "\n"))
    assert not says(info, "unknown")


def test_heights_go_before_a_depth_of_something_else():
    check(SMALL, points(lambda _, col, row, z: (30 * col, 30 * row, z / 99, z), "x,y,snow_depth,z\n"))


@pytest.mark.parametrize("row_for", [
    lambda n, col, row, z: (n, 5000000 + 30 * row, 500000 + 30 * col, z, "GND"),
    lambda n, col, row, z: (n, 5000000 + 30 * row, 500000 + 30 * col, z),
    lambda n, col, row, z: (n, 500000 + 30 * col, 5000000 + 30 * row, z, "GND"),
    lambda n, col, row, z: (f"P{n}", 5000 + 30 * row, 1000 + 30 * col, z, "TOPO"),
    lambda n, col, row, z: (n, 440000 + 30 * col, 110000 + 30 * row, z, "GND"),
    lambda n, col, row, z: (5000000 + 30 * row, 500000 + 30 * col, z),
    lambda n, col, row, z: (2000000 + 30 * col, 700000 + 30 * row, z)],
    ids=["PNEZD", "PNEZ", "PENZD", "on a local grid", "PENZD in Britain", "NEZ", "XYZ in a state's plane"])
def test_northing_and_easting_are_told_apart_without_headings(row_for):
    info = check(SMALL, points(row_for))
    is_plain = row_for(1, 0, 0, 0)[1] == 500000 and len(row_for(1, 0, 0, 0)) == 5
    assert says(info, "is the easting") != is_plain


@pytest.mark.parametrize("first, wrap", [(179.99, lambda lon: (lon + 180) % 360 - 180), (-0.01, lambda lon: lon % 360)])
@pytest.mark.parametrize("form", ["lon,lat,z\n", "x,y,z\n", "", "latitude first", "matrix"])
def test_a_grid_runs_on_where_longitude_starts_again(first, wrap, form):
    longitudes = [f"{wrap(round(first + col / 2000, 4)):.4f}" for col in range(40)]
    latitudes = [f"{-16.2 + row / 2000:.4f}" for row in range(30)]
    if form == "matrix":
        name = matrix([["lat/lon", *longitudes], *([latitudes[29 - row], *SMALL[row]] for row in range(30))])
    elif form == "latitude first":
        name = points(lambda _, col, row, z: (latitudes[row], longitudes[col], z))
    else:
        name = points(lambda _, col, row, z: (longitudes[col], latitudes[row], z), form)
    assert check(SMALL, name)["cell_size"] == pytest.approx([53.5, 55.3], abs=0.1)


@pytest.mark.parametrize("odd", ["#ERR", "x", ">900", "%"])
def test_one_odd_cell_does_not_cost_a_matrix_its_first_row(odd):
    rising = SMALL + 2 * np.arange(40) ** 2 + 40 * np.arange(40)
    info = run_json("info", matrix([[odd, *rising[0, 1:]], *rising[1:]]))
    assert (info["width"], info["height"], info["voids"]) == (40, 30, 1) and says(info, "first cell")


@pytest.mark.parametrize("name, text", [
    ("map.asc", ascii_grid(SMALL)), ("whole.asc", ascii_grid(SMALL).replace(".00", "")),
    ("powers.asc", "ncols 40 nrows 30 cellsize 9\n" + " ".join(f"{z:.4e}" for z in SMALL.flat)),
    ("map.pgm", "P2 40 30 9999\n" + " ".join(f"{z:.0f}" for z in SMALL.flat) + "\n"),
    ("map.xyz", "".join(f"{col} {-row} {SMALL[row, col]:.2f}\n" for row in range(30) for col in range(40)))],
    ids=["ASCII grid", "of whole numbers", "with exponents", "PGM", "XYZ"])
def test_a_text_that_is_cut_inside_its_last_number_is_refused_but_it_needs_no_last_line_break(name, text):
    last = text.split()[-1]
    Path(name).write_text(text.rstrip())
    assert run_json("info", name)["width"] == 40
    for cut in range(1, len(last)):
        Path(name).write_text(text.rstrip()[:-cut])
        line = refusal(1, "info", name)
        assert "cut off" in line or "is not a number" in line
