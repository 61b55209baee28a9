"""An instructor's own lessons, from the command line."""

import json
import shutil
from pathlib import Path

import pytest

from harness import HILLS, ROOT, attempt, difference, refusal, render, run_json, same_when_sanitized, save_png

FIXTURE = ROOT / "tests/fixtures/lesson-v1.json"


def lesson(file, **members):
    Path(file).parent.mkdir(exist_ok=True)
    plain = {"version": 1, "name": Path(file).stem, "title": "T", "text": "", "try": "",
             "scene": {"terrain": {"builtin": "hills"}}}
    Path(file).write_text(json.dumps(plain | members))
    return file


def test_a_lesson_starts_by_its_file_or_by_its_name_in_a_folder():
    Path("course").mkdir()
    shutil.copy(FIXTURE, "course")
    for way in (["--lesson", FIXTURE], [FIXTURE], ["--lesson", "telephoto", "--lessons", "course"]):
        # 0.25 m up at 5 m, in a view of 90 degrees.
        assert run_json("trace", *way, "--part", 2)["ndc"][1] == pytest.approx(0.05)


def test_its_map_is_found_beside_it_and_the_next_lesson_may_continue_it():
    lesson("course/week9.json", scene={"terrain": {"file": "map.png", "cell_size": 7}})
    lesson("course/week10.json", continues=True, scene={"terrain": {"height_range": [5, 5]}})
    Path("course/scene.json").write_text('{"version": 1}')
    save_png("course/map.png", HILLS)
    info = run_json("info", "--lessons", "course", "--lesson", "week10")
    assert (info["width"], info["cell_size"], info["max"]) == (131, [7, 7], 5)


def test_a_mistake_is_named_with_its_file_and_its_key():
    wrong = lesson("course/a.json", scene={"projection": {"fov": 0}})
    for way in (["--lesson", wrong], ["--lessons", "course"]):
        assert 'a.json: "projection.fov"' in refusal(1, "info", *way)
    off_the_map = lesson("b.json", scene={"terrain": {"builtin": "hills"}, "camera": {"position": [99, 0]}})
    assert 'b.json: "camera.position"' in refusal(1, "drive", "--seconds", 1, "--lesson", off_the_map)
    assert "newer Vantage" in refusal(1, "info", "--lesson", lesson("c.json", version=2))
    assert "absent.json" in refusal(1, "info", "--lesson", "absent.json")
    assert "step1" in refusal(2, "info", "--lesson", "absent")
    Path("empty").mkdir()
    assert "holds no lesson" in refusal(1, "info", "--lessons", "empty")
    assert '"titel" is ignored' in attempt("info", "--lesson", lesson("d.json", titel="T")).stderr


def test_a_lesson_is_never_written_over():
    assert "is a lesson" in refusal(2, "render", "--lesson", lesson("a.json"), "-o", "a.png", "--save-scene", "a.json")


@pytest.mark.parametrize("key", ["part", *(pytest.param(key, marks=same_when_sanitized)
                                           for key in ("title", "text", "try", "slider"))])
def test_its_words_are_shown_whatever_they_hold(key):
    def card(words):
        members = {"part": {"parts": [{"label": words}, {"label": words}]},
                   "slider": {"sliders": [{"label": words, "setting": "fov", "range": [1, 90]}]}}.get(key, {key: words})
        return render("--lesson", lesson("a.json", **members), "--ui", "--quality", "fast", size="640x300")

    assert difference(card("%n##\0A"), card("%n##\0B")) > 0


def test_a_lesson_in_an_old_code_page_is_told_to_be_saved_as_utf8():
    lesson = {"version": 1, "name": "a", "title": "Größe", "text": "", "try": "", "scene": {}}
    Path("old.json").write_bytes(json.dumps(lesson, ensure_ascii=False).encode("cp1252"))
    assert "save it as UTF-8" in refusal(1, "info", "--lesson", "old.json")
