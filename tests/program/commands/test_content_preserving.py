"""The content-preserving projection, from the command line and in scene files."""

import json
from pathlib import Path

import numpy as np
import pytest

from harness import refusal, run_json, same_when_sanitized

VIEW = ["--builtin", "hills", "--height-range", "0,0", "--eye", "0,1,3", "--target", "0,1,0", "--fov", 100]
SOLVED = [*VIEW, "--projection", "content-preserving"]
LINES = ["--lines", "-3,0,2,3,0,2,horizontal/2,0,2,2,2,2,vertical"]


def heights_along_the_line(*options):
    return [run_json("trace", *options, "--point", f"{x},0,2")["window"][1] for x in (-2.5, -1, 0, 1.5, 2.5)]


@same_when_sanitized
def test_the_trace_goes_through_the_mapping():
    assert np.ptp(heights_along_the_line(*SOLVED, *LINES)) < 1
    bent = heights_along_the_line(*VIEW, "--projection", "stereographic")
    assert np.ptp(bent) > 10
    assert heights_along_the_line(*SOLVED) == bent


def test_a_picked_pixel_is_traced_back_to_itself():
    for column, row in [(100, 600), (640, 500), (1100, 650)]:
        trace = run_json("trace", *SOLVED, *LINES, "--pixel", f"{column},{row}")
        assert trace["world"][1] == pytest.approx(0, abs=1e-6)
        assert trace["window"][:2] == pytest.approx([column + 0.5, 720 - row - 0.5], abs=1e-3)


def scene_with(lines):
    Path("scene.json").write_text(json.dumps({"version": 1, "projection": {"lines": lines}}))
    return "scene.json"


@same_when_sanitized
def test_a_scene_holds_the_same_lines_as_the_option():
    scene = scene_with([{"from": [-3, 0, 2], "to": [3, 0, 2], "hold": "horizontal"},
                        {"from": [2, 0, 2], "to": [2, 2, 2], "hold": "vertical"}])
    assert heights_along_the_line(scene, *SOLVED) == heights_along_the_line(*SOLVED, *LINES)


@pytest.mark.parametrize("lines", [
    "straight", [1, 2], [{"from": [0, 0, 0]}], [{"from": [0, 0], "to": [1, 1]}], [{"from": [1, 1, 1], "to": [1, 1, 1]}],
    [{"from": [0, 0, 0], "to": [1, 1, 1], "hold": "level"}], [{"from": [0, 0, 0], "to": [1, 1, 1], "held": "vertical"}],
    [{"from": [0, 0, 0], "to": [1, 1, 1]}] * 101])
def test_wrong_lines_in_a_scene_are_refused_by_their_key(lines):
    assert '"projection.lines"' in refusal(1, "info", scene_with(lines))


@pytest.mark.parametrize("lines", ["1,2,3", "0,0,0,1,1,1,level", "0,0,0,1,1,1;2,2,2,3,3,3", "vertical"])
def test_wrong_lines_in_the_option_are_refused(lines):
    assert "--lines must" in refusal(2, "trace", "--point", "0,0,0", "--lines", lines)
