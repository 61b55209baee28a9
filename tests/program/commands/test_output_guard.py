"""No output replaces an input, whatever name it is reached by."""

import json
import os
import shutil
from pathlib import Path

import pytest

from harness import HILLS, ROOT, refusal, run, same_when_sanitized, save_png

INPUTS = "scene.json --tour tour.json --shaders glsl".split()
WRITERS = ["--pose-log", "--frame-log", "render -o", "render -o new.png --save-scene", "render -o new.png --save-tour"]
TARGETS = ["map.png", "./glsl/../map.png", "soft link", "hard link", "paint.png", "map.prj", "glsl/air.glsl"]


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture
def inputs():
    save_png("map.png", HILLS)
    save_png("paint.png", HILLS)
    Path("map.prj").write_text("LOCAL_CS[]")
    os.symlink("map.png", "soft link")
    os.link("map.png", "hard link")
    Path("scene.json").write_text(json.dumps({"version": 1, "terrain": {"file": "map.png", "texture": "paint.png"}}))
    shutil.copy(ROOT / "tests/fixtures/tour-v1.json", "tour.json")
    Path("glsl").mkdir()
    shutil.copy(ROOT / "shaders/air.glsl", "glsl")
    return contents()


@pytest.mark.parametrize("writer", WRITERS)
def test_an_input_is_never_written_over(inputs, writer):
    updated = {"--save-scene": "scene.json", "--save-tour": "tour.json"}.get(writer.split()[-1])
    for target in {*TARGETS, "scene.json", "tour.json"} - {updated}:
        assert "would be lost" in refusal(2, *writer.split(), target, *INPUTS)
    assert contents() == inputs


def test_the_file_that_waits_behind_a_lesson_is_an_input_too(inputs):
    for file in ("map.png", "scene.json"):
        with pytest.raises(AssertionError, match="is the map, and would be lost"):
            run(file, "--lesson", "step1", "--pose-log", "map.png")
    assert contents() == inputs


def test_two_outputs_cannot_share_a_file_but_can_share_a_device():
    assert "both name" in refusal(2, "--pose-log", "log.csv", "--frame-log", "./log.csv")
    assert "both name" in refusal(2, "render", "-o", "out", "--depth", "out")
    assert os.listdir() == []
    run("render", "--builtin", "hills", "--size", "16x9", "-o", os.devnull, "--depth", os.devnull)


@same_when_sanitized
def test_a_scene_and_a_tour_can_be_saved_over_themselves(inputs):
    saves = "--save-scene scene.json --save-tour tour.json".split()
    run("render", *INPUTS, *saves, *"--fov 33 --seconds 1 --fps 1 --size 16x9 -o frame.png".split())
    assert json.loads(Path("scene.json").read_text())["projection"]["fov"] == 33
    assert json.loads(Path("tour.json").read_text())["seconds"] == 1
