"""Keyframes that are saved inside a scene."""

import json
from pathlib import Path

import pytest

from harness import attempt, difference, read_picture, refusal, run, same_when_sanitized

TOUR = {"seconds": 2, "keyframes": [{"eye": [-3, 1, 3], "target": [0, 0, 0]}, {"eye": [3, 2, 3], "target": [0, 1, 0]}]}
FRAME = ["--size", "64x36", "--frames", "30:31", "--quality", "fast"]


def write(name, **content):
    Path(name).write_text(json.dumps({"version": 1, **content}))


@same_when_sanitized
def test_a_scene_flies_its_own_keyframes_as_it_would_a_tour_file():
    write("plain.json", terrain={"builtin": "hills"})
    write("toured.json", terrain={"builtin": "hills"}, tour=TOUR)
    write("tour.json", **TOUR)
    assert "unknown" not in attempt("render", "toured.json", "--tour", *FRAME, "-o", "own.png").stderr
    run("render", "plain.json", "--tour", "tour.json", *FRAME, "-o", "apart.png")
    assert difference(read_picture("own0030.png"), read_picture("apart0030.png")) == 0


def test_saving_a_scene_again_keeps_them_and_carries_them_to_a_new_scale():
    write("a.json", terrain={"builtin": "hills", "height_range": [0, 0]}, tour=TOUR)
    run("render", "a.json", "--cell-size", 0.125, "--size", "8x8", "-o", "x.png", "--save-scene", "a.json")
    saved = json.loads(Path("a.json").read_text())["tour"]
    assert saved["seconds"] == 2
    assert [each["eye"] for each in saved["keyframes"]] == [pytest.approx([-6, 2, 6]), pytest.approx([6, 4, 6])]


@pytest.mark.parametrize("tour, key", [({}, "tour.keyframes"), ({**TOUR, "seconds": -1}, "tour.seconds"),
                                       ({"keyframes": [{"eye": [0, 0]}]}, "tour.keyframes[0].eye")])
def test_a_wrong_one_is_refused_by_its_key(tour, key):
    write("a.json", tour=tour)
    assert f'"{key}"' in refusal(1, "info", "a.json")


def test_an_earlier_scene_with_its_own_use_for_the_key_still_opens():
    write("a.json", terrain={"builtin": "hills"}, tour="see tour.json")
    result = attempt("info", "a.json")
    assert result.returncode == 0 and 'unknown key "tour"' in result.stderr
