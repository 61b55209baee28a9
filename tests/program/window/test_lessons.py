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
    words = "A paragraph that is far too long for one line of the field, and so has to wrap, at a space."
    app.choose("Lessons", "Save this scene as a lesson...")
    xdotool("type", "100%s of ##hills")
    app.rest()
    app.use("Text")
    xdotool("type", "--delay", 3, words)
    app.rest()
    app.keys("Return")
    xdotool("type", "More")
    app.rest()
    app.use("Save...")
    app.keys("Escape")
    app.use("Save...")
    xdotool("type", "week1")
    app.rest()
    app.keys("Return")
    until(Path("week1.json").exists)
    app.quit()
    saved = json.loads(Path("week1.json").read_text())
    assert (saved["title"], saved["text"]) == ("100%s of ##hills", words + "\nMore")
    again = start("--lesson", "week1.json", size=SIZE)
    assert np.abs(again.screenshot() - before).mean() < 0.01


def test_two_clicks_mark_a_line_and_the_picture_follows(start):
    app = start("--lesson", "content-preserving", "--quality", "fast", size=SIZE)
    app.use("Remove all")
    bent = app.screen()[VIEW]
    app.use("Mark a line")
    app.click(520, 150)
    app.keys("Escape")
    app.use("Mark a line")
    app.click(520, 150)
    app.click(810, 150)
    app.use("Horizontal")
    assert np.abs(app.screen()[VIEW] - bent).mean() > 3
    scene = panel.saved(app)
    (line,) = scene["projection"]["lines"]
    assert line["hold"] == "horizontal" and scene["teaching"]["point"] is None
    assert (line["from"][2], line["to"][2]) == pytest.approx((-4, -4), abs=0.05), "both ends are on the back wall"


def test_the_pinholes_image_plane_is_dragged(start):
    app = start("--lesson", "pinhole", size=SIZE)
    app.drag((522, 79), (592, 99))
    scene = panel.saved(app)
    assert scene["projection"]["near"] == pytest.approx(3, abs=0.1)
    assert scene["teaching"]["observer"] == [-48, -27, 1]


def test_the_viewport_moves_both_ways_and_a_copy_of_the_lesson_keeps_its_parts(start):
    app = start("--lesson", "viewport", "--quality", "fast", "--shading", "checker", size=SIZE)
    ys = []
    for share in 0.02, 0.7:
        app.use("Y", at=(share, 0.5))
        ys.append(panel.saved(app)["projection"]["viewport"][1])
    assert ys[1] > ys[0] + 250
    app.choose("Lessons", "Save this scene as a lesson...")
    assert app.areas("Keep its 2 parts")
    app.use("Save...")
    app.keys("Return")
    first, second = json.loads(Path("lesson.json").read_text())["parts"]
    assert first["scene"] == {} and (second["label"], second["scene"]["projection"]["aspect"]) == ("Stretched", 0.8)
