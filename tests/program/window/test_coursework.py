"""A log and a zip of lessons in the real window."""

import json
import zipfile
from pathlib import Path

import pytest

from desktop import until, xdotool
from harness import ROOT, run


def test_a_log_replays_with_its_verdict_and_a_drag_in_the_chart_seeks(start):
    Path("log.csv").write_text(run("drive", "--builtin", "starter", "--position", "-100,0", "--heading", 90,
                                   "--speed", 10, "--seconds", 20))
    app = start("--builtin", "hills", "--quality", "fast", "--shading", "checker", size="1024x600")
    xdotool("key", "ctrl+o")
    app.rest()
    xdotool("type", "log.csv")
    app.rest()
    xdotool("key", "Return")
    until(lambda: -100 < app.pose()["x"] < -20)
    xdotool("keydown", "w", "sleep", 0.5, "keyup", "w")
    app.use("Charts", at=(0.99, 0.5))
    assert app.rest()["x"] == pytest.approx(98, abs=3) and app.areas("Play")


def test_a_zip_opens_as_lessons_and_saves_again(start, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    app = start("--builtin", "hills", "--quality", "fast", "--shading", "checker", size="1024x600")
    app.use_dialog("ctrl+o", ROOT / "tests/fixtures/lessons-v1.zip")
    until(lambda: app.areas("Plain"))
    app.choose("Lessons", "Save your lessons as one zip...")
    app.keys("Return")
    with zipfile.ZipFile("lessons.zip") as packed:
        first = json.loads(packed.read(packed.namelist()[0]))
        assert len(packed.namelist()) == 4 and first["hides_solution"] and "b - a" in first["code"]
