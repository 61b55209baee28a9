"""Lessons that travel with their maps as one file."""

import json
import shutil
import zipfile
from pathlib import Path

import pytest

from harness import HILLS, ROOT, refusal, run, run_json, save_png
from test_own_lessons import lesson

FIXTURE = ROOT / "tests/fixtures/lessons-v1.zip"


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


def test_a_zip_of_version_1_opens_whole():
    first = run_json("info", "--lessons", FIXTURE, "--lesson", "ridge", "--probe", "0,0")
    assert (first["width"], first["height"], first["cell_size"], first["probe"]["height"]) == (5, 3, [10, 10], 7)
    assert run_json("info", "--lessons", FIXTURE, "--lesson", "ridge", "--part", 2)["width"] == 2
    assert run_json("info", "--lessons", FIXTURE, "--lesson", "steeper", "--probe", "0,0")["probe"]["height"] == 14
    for way in ([FIXTURE], ["--lesson", FIXTURE]):
        assert run_json("trace", *way)["ndc"][1] == pytest.approx(0.2)  # 2 m up at 10 m, in a view of 90 degrees.


def test_a_packed_folder_opens_with_nothing_else_left():
    Path("maps").mkdir()
    save_png("maps/höhe #1.png", HILLS)
    save_png("maps/colour.png", (HILLS // 256).astype("uint8"))
    Path("maps/höhe #1.pgw").write_text("7\n0\n0\n-7\n500000\n4000000\n")
    Path("maps/private.png").write_text("not for students")
    lesson("course/week9.json", read=["answer.py", "shown"],
           scene={"terrain": {"file": "../maps/höhe #1.png", "texture": str(Path("maps/colour.png").resolve())}})
    lesson("course/week10.json", continues=True, scene={"terrain": {"height_range": [5, 5]}})
    Path("course/answer.py").write_text("def shown(x):\n    return x\n\ndef secret():\n    pass\n")
    before = run_json("info", "--lessons", "course", "--lesson", "week10")
    run("pack", "course", "-o", "week.zip")
    shutil.rmtree("maps")
    shutil.rmtree("course")

    with zipfile.ZipFile("week.zip") as packed:
        assert packed.testzip() is None and packed.namelist() == [
            "01-week9.json", "02-week10.json", "maps/colour.png", "maps/höhe #1.pgw", "maps/höhe #1.png"]
        assert json.loads(packed.read("01-week9.json"))["code"] == "def shown(x):\n    return x"
    run("pack", "week.zip", "-o", "again.zip")
    for zipped in ("week.zip", "again.zip"):
        assert run_json("info", "--lessons", zipped, "--lesson", "week10") == before and before["cell_size"] == [7, 7]
    run("render", "week.zip", "--size", "32x18", "-o", "a.png", "--save-scene", "kept.json")
    assert run_json("info", "kept.json")["width"] == 131


def test_a_zip_made_by_hand_opens_and_a_maps_own_notes_are_no_lesson():
    save_png("map.png", HILLS)
    with zipfile.ZipFile("hand.zip", "w") as packed:
        packed.write(lesson("one.json", scene={"terrain": {"file": "map.png", "cell_size": 9}}), "Week 3/one.json")
        packed.write("map.png", "Week 3/map.png")
        packed.writestr("__MACOSX/Week 3/._one.json", "\0\5")
    with zipfile.ZipFile("download.zip", "w") as packed:
        packed.write("map.png")
        packed.writestr("notes.json", '{"scene": "LC08", "title": "Heights"}')
    assert run_json("info", "hand.zip")["cell_size"] == [9, 9] and run_json("info", "download.zip")["width"] == 131
    assert "holds no lesson" in refusal(1, "info", "--lessons", "download.zip")


def test_what_is_wrong_is_named_by_the_zip_and_nothing_is_lost():
    save_png("map.png", HILLS)
    for scene, cause in (({"terrain": {"file": str(Path("map.png").resolve())}}, "bad.zip: does not hold map.png"),
                         ({"projection": {"fov": 0}}, 'bad.zip/a.json: "projection.fov"')):
        with zipfile.ZipFile("bad.zip", "w") as packed:
            packed.write(lesson("a.json", scene=scene))
        assert cause in refusal(1, "info", "--lessons", "bad.zip")
    Path("cut.zip").write_bytes(FIXTURE.read_bytes()[:300])
    assert "damaged" in refusal(1, "info", "--lessons", "cut.zip")

    with zipfile.ZipFile("tiles.zip", "w") as packed:
        packed.write("map.png")
    kept = Path("tiles.zip").read_bytes()
    for map_name, cause in (("tiles.zip", "would be lost"), ("absent.png", "absent.png")):
        assert cause in refusal(1, "pack", lesson("b.json", scene={"terrain": {"file": map_name}}), "-o", "tiles.zip")
    assert Path("tiles.zip").read_bytes() == kept and ".zip" in refusal(2, "pack", "b.json", "-o", "b.json")
