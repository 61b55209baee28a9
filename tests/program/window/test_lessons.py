"""Lessons that are worked with the mouse, and one that is saved from the window."""

import json
from pathlib import Path

import numpy as np
import pytest

import panel
from desktop import until, xdotool

SIZE = "1024x600"
VIEW = np.s_[10:310, 312:1012]


def test_a_lesson_saved_from_the_window_opens_again(start, hills):
    app = start(*hills, "--position", "20,60", "--heading", 70, "--fov", 65, "--quality", "fast", size=SIZE)
    before = app.screenshot()
    app.use("Lessons")
    app.use("Save as lesson")
    xdotool("type", "week1")
    app.rest()
    app.use("Title")
    xdotool("type", "100%s of ##hills")
    app.rest()
    app.keys("Return")
    until(Path("week1.json").exists)
    app.quit()
    assert json.loads(Path("week1.json").read_text())["title"] == "100%s of ##hills"
    again = start("--lesson", "week1.json", size=SIZE)
    assert np.abs(again.screenshot() - before).mean() < 0.01


def test_two_clicks_mark_a_line_and_the_picture_follows(start):
    app = start("--lesson", "content-preserving", "--quality", "fast", size=SIZE)
    app.use("Remove all")
    bent = app.screen()[VIEW]
    app.use("Mark a line")
    app.click(520, 90)
    app.keys("Escape")
    app.use("Mark a line")
    app.click(520, 90)
    app.click(810, 90)
    app.use("Horizontal")
    assert np.abs(app.screen()[VIEW] - bent).mean() > 3
    scene = panel.saved(app)
    (line,) = scene["projection"]["lines"]
    assert line["hold"] == "horizontal" and scene["teaching"]["point"] is None
    assert (line["from"][2], line["to"][2]) == pytest.approx((-4, -4), abs=0.05), "both ends are on the back wall"


def test_the_pinholes_image_plane_is_dragged(start):
    app = start("--lesson", "pinhole", size=SIZE)
    app.drag((540, 60), (601, 80))
    scene = panel.saved(app)
    assert scene["projection"]["near"] == pytest.approx(3, abs=0.1)
    assert scene["teaching"]["observer"] == [-48, -27, 1]
