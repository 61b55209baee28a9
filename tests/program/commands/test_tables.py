"""A matrix of numbers and a table of points, in the ways that people and programs write them."""

from pathlib import Path

import numpy as np
import pytest

from harness import refusal, run_json
from maps import METRES, check, heights_of, says

HEIGHTS = METRES[:19, :23] + 0.25
ROWS, COLS = np.indices(HEIGHTS.shape)
X, Y = 500015.0 + 30 * COLS, 5199985.0 - 20 * ROWS
POINTS = np.dstack([X, Y, HEIGHTS]).reshape(-1, 3)
SHUFFLED = np.random.default_rng(1).permutation(POINTS)


@pytest.fixture(autouse=True)
def without_gdal(monkeypatch):
    monkeypatch.setenv("VANTAGE_GDAL_LIBRARY", "none")


def lines(rows, separator=",", form="{:.2f}"):
    return "".join(separator.join(each if isinstance(each, str) else form.format(each) for each in row) + "\n"
                   for row in rows)


def save(text):
    Path("a.csv").write_bytes(text.encode() if isinstance(text, str) else text)
    return "a.csv"


def german(text):
    return text.translate(str.maketrans(".,", ",."))


SPELLINGS = {
    "aligned": lambda rows: lines(rows, " ", "{:12.2f}"),
    "numpy": lambda rows: "# Made by savetxt, 19 23\n" + lines(rows, " ", "{:.18e}"),
    "utf-16": lambda rows: lines(rows, "\t").replace("\n", "\r\n").encode("utf-16"),
    "old mac": lambda rows: lines(rows, ", ").replace("\n", "\r").encode("utf-8-sig"),
    "decimal commas": lambda rows: "sep=;\n" + german(lines(rows, ";")),
    "decimal commas and spaces": lambda rows: german(lines(rows, " ", "{:.3f}")),
    "quoted decimal commas": lambda rows: lines(rows, ";", '"{:.2f}"').replace(".", ",").replace(";", ","),
    "thousands": lambda rows: lines(rows, ",", '"{:,.2f}"'),
    "german thousands": lambda rows: german(lines(rows, "|", "{:,.2f}")),
    "french thousands": lambda rows: german(lines(rows, ";", "{:,.2f}")).replace(".", "\xa0").encode("cp1252"),
    "title and gaps": lambda rows: "Hill of 2024,,\n,,\n" + lines(rows).replace("\n", ",\n\n,,\n", 5) + "Total,9,\n",
    "off the corner": lambda rows: ";;;\n" + lines([["", *row, "", ""] for row in rows], ";"),
    "wide digits": lambda rows: lines(rows).replace("5", "５"),
    "whole rows quoted": lambda rows: "".join(f'"{line}"\n' for line in lines(rows).split()),
}


@pytest.mark.parametrize("spell", SPELLINGS.values(), ids=SPELLINGS)
def test_every_spelling_of_a_matrix_and_of_points(spell):
    check(HEIGHTS, save(spell(HEIGHTS)))
    assert check(HEIGHTS, save(spell(SHUFFLED)))["cell_size"] == [30, 20]


@pytest.mark.parametrize("text, scale", [
    (lines(HEIGHTS - 0.25, "\t", "{:,.0f}"), 1), (german(lines(HEIGHTS - 0.25, ";", "{:,.0f}")), 1),
    (lines((HEIGHTS - 0.25) / 1000, ",", "{:.3f}"), 1e-3),
    (german(lines((HEIGHTS - 0.25) / 1000, ";", "{:.3f}")), 1e-3)],
    ids=["1,234 is thousands", "1.234 is thousands", "1.234 is decimal", "1,234 is decimal"])
def test_a_doubtful_mark_is_settled_by_the_other_numbers(text, scale):
    assert HEIGHTS.min() < 1000 < HEIGHTS.max()
    check((HEIGHTS - 0.25) * scale, save(text), tolerance=1e-3 * scale)


def indexed(labels):
    return [[label, *row] for label, row in zip(labels, HEIGHTS)]


LABELLED = {
    "pandas": lines([["", *range(23)], *indexed(range(19))], form="{:g}"),
    "a label missing": lines([["", 0, "", *range(2, 23)], *indexed(range(19))], form="{:g}"),
    "only a header": lines([range(23), *HEIGHTS], form="{:g}"),
    "only an index": lines(indexed(range(1, 20)), form="{:g}"),
    "R": lines([[f'"V{n}"' for n in range(23)], *indexed(f'"{n + 1}"' for n in range(19))], " "),
    "letters": lines([["", *"ABCDEFGHIJKLMNOPQRSTUVW"], *indexed(f"row {n}" for n in range(19))]),
    "size first": "19 23\n" + lines(HEIGHTS, " "),
    "json": str(HEIGHTS.tolist()).replace("], ", "],\n"),
}


@pytest.mark.parametrize("text", LABELLED.values(), ids=LABELLED)
def test_a_matrixs_labels_are_not_heights(text):
    check(HEIGHTS, save(text))


@pytest.mark.parametrize("rows", [
    [["y\\x", *X[0]], *indexed(Y[:, 0])], [[23, *X[0]], *indexed(Y[:, 0])[::-1]],
    [["x", *Y[:, 0]], *([x, *column] for x, column in zip(X[0], HEIGHTS.T))]], ids=["north up", "gnuplot", "x down"])
def test_coordinates_as_labels_place_a_matrix(rows):
    assert check(HEIGHTS, save(lines(rows)))["cell_size"] == [30, 20]


@pytest.mark.parametrize("heights", [
    1.0 * COLS, 2.0 * COLS + 3 * ROWS, 1.0 * COLS * ROWS, METRES[:, :3], METRES[:2], np.array([[2.0, 3], [9, 4]]),
    np.array([[5.0, 5, 5], [5, 9, 5], [5, 5, 5]])], ids=["ramp", "plane", "saddle", "strip", "two rows", "2x2", "3x3"])
def test_plain_shapes_are_not_taken_for_labels_or_points(heights):
    check(heights, save(lines(heights)))


COLUMNS = {
    "named": "Note;Height (m);Northing;Easting\n" + lines([['"a;\nb"', z, y, x] for x, y, z in SHUFFLED], ";"),
    "units below": "N,E,Z\nm,m,ft\n" + lines([[y, x, z / 0.3048] for x, y, z in POINTS], form="{:.4f}"),
    "spaced units": "# id x (m) y (m) count z (m)\n"
    + lines([[n, x, y, z // 9, z] for n, (x, y, z) in enumerate(POINTS)], " "),
    "numbered": lines([[n, *point, 255] for n, point in enumerate(SHUFFLED)]),
    "height first": lines(POINTS[:, [2, 0, 1]]),
    "two files": ("x y z\n" + lines(POINTS[:230], " ")) + ("x y z\n" + lines(POINTS[207:], " ")),
}


@pytest.mark.parametrize("text", COLUMNS.values(), ids=COLUMNS)
def test_columns_in_any_order_and_among_others(text):
    assert check(HEIGHTS, save(text))["cell_size"] == [30, 20]


def test_the_user_may_choose_the_column():
    assert says(run_json("info", save(COLUMNS["spaced units"])), "--layer")
    check(HEIGHTS // 9, "a.csv", "--layer", "count")


@pytest.mark.parametrize("header, west", [("Latitude,Longitude,Elevation\n", 9), ("", -121)])
def test_rounded_degrees_with_latitude_first(header, west):
    points = np.dstack([47 - ROWS / 3600, west + COLS / 3600, HEIGHTS]).reshape(-1, 3)
    info = check(HEIGHTS, save(header + lines(points, form="{:.4f}")))
    assert info["cell_size"] == pytest.approx([21.1, 30.9], rel=0.01)


def test_points_that_are_a_little_off_or_missing():
    dice = np.random.default_rng(2)
    kept = (dice.random(HEIGHTS.shape) > 0.3) & ((COLS < 5) | (COLS > 11))
    points = (POINTS + dice.uniform(-1, 1, POINTS.shape) * [1, 1, 0])[kept.ravel()]
    info, heights = heights_of(save(lines(points)))
    assert info["voids"] == (~kept).sum() and np.abs(heights - HEIGHTS)[kept].max() < 1e-3
    assert info["cell_size"] == pytest.approx([30, 20], rel=0.01)


@pytest.mark.parametrize("blank", ["", "NaN", "#N/A"])
def test_blank_cells_are_voids(blank):
    for rows in (HEIGHTS, POINTS):
        info = run_json("info", save(lines(rows).replace(f"{HEIGHTS[4, 4]:.2f}", blank)))
        assert (info["width"], info["height"], info["voids"]) == (23, 19, (HEIGHTS == HEIGHTS[4, 4]).sum())


@pytest.mark.parametrize("count, form", [(20, "{:.2f}"), (3000, "{:.2f}"), (3000, "{:.0f}")])
def test_scattered_points_are_said_to_be_that(count, form):
    points = np.random.default_rng(3).uniform(0, 300, (count, 3))
    assert f"{count} points that lie on no grid" in refusal(1, "info", save(lines(points, form=form)))


@pytest.mark.parametrize("rows", [HEIGHTS, POINTS], ids=["matrix", "points"])
def test_a_slip_or_a_missing_end_is_named_by_its_line(rows):
    for line in (0, 7, len(rows) - 1):
        wrong = [[*row[:-1], "11o0"] if number == line else row for number, row in enumerate(rows)]
        assert f'line {line + 1} has "11o0"' in refusal(1, "info", save(lines(wrong)))
    assert "cut off" in refusal(1, "info", save(lines(rows)[:-12]))
    assert 'line 2 has "about' in refusal(1, "info", save(lines([["name"] * rows.shape[1]]) + "about " + lines(rows)))
