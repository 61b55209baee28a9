"""Keyframes outlast a map that is moved, a full disk and a window that must close."""

import json
import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import panel
from desktop import App, until, xdotool
from harness import HILLS, PROGRAM, save_png

PLAIN = ["--quality", "fast", "--shading", "checker"]


def test_a_map_that_is_open_never_needs_its_file_again(start, hills):
    app = start(*hills, *PLAIN, "--position", "50,60")
    app.keys("k", "k")
    os.rename("hills.png", "moved.png")
    app.keys("l")
    assert app.areas("Leave")
    app.use("Leave")
    app.choose("Settings", "Map")
    app.use("Smooth steps")
    assert not panel.has_message(app)
    app.use("Close")
    scene = panel.saved(app)
    assert scene["terrain"]["smooth"] and len(scene["tour"]["keyframes"]) == 2
    app.keys("Escape")
    app.keys("ctrl+z")
    assert not panel.saved(app)["terrain"]["smooth"]


def test_nothing_that_the_window_writes_replaces_the_map(start):
    save_png("film0001.png", HILLS)
    before = Path("film0001.png").read_bytes()
    app = start("film0001.png", "--cell-size", 9, "--height-range", "0,90", *PLAIN)
    app.choose("File", "Export a film")
    app.use("1280 x 720")
    xdotool("type", "film.png")
    app.rest()
    app.keys("Return")
    assert panel.has_message(app)
    assert Path("film0001.png").read_bytes() == before and not Path("film0000.png").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit")
@pytest.mark.parametrize("failure", ["full disk", "closed pipe"])
def test_a_log_that_fails_leaves_the_window_open(display, monkeypatch, hills, failure):
    monkeypatch.setenv("DISPLAY", display)
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    app = App([*hills, *PLAIN, "--frame-log", "pipe"])
    try:
        app.keys("k", "k")
        if failure == "full disk":
            most = app.log.stat().st_size + 3 * app.report_file.stat().st_size
            resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (most, most))
            app.press((500, 400), (560, 400))
            until(lambda: app.log.stat().st_size >= most)
            xdotool("mouseup", 1)
        else:
            os.close(reader)
        xdotool("key", "Left")
        app.report()
        assert panel.has_message(app)
        app.rest = app.report  # There may be no more poses to read.
        app.keys("Escape")
        assert len(panel.saved(app)["tour"]["keyframes"]) == 2
        xdotool("key", "ctrl+q")
        assert app.process.wait(60) == 1, "a script must learn that the log is not whole"
    finally:
        app.process.kill()


def test_a_window_that_cannot_go_on_saves_the_keyframes_first(display, monkeypatch, hills):
    monkeypatch.setenv("DISPLAY", display)
    app = App([*hills, *PLAIN])
    try:
        app.keys("k", "k", "k")
        shutil.rmtree(app.folder.name)  # Its report to these tests has nowhere to go, which nothing catches.
        xdotool("key", "Pause")
        assert until(app.process.poll) == 1
    finally:
        app.process.kill()
    assert len(json.loads(Path("vantage-rescued-0001.json").read_text())["keyframes"]) == 3
    subprocess.run([PROGRAM, *"render --tour vantage-rescued-0001.json --frames 0:1 --size 16x9 -o f.png".split()],
                   check=True)
