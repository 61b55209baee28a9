"""A command destroys nothing, leaves nothing behind, and writes what it can read again."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from harness import HILLS, PROGRAM, attempt, refusal, run, run_json, same_when_sanitized, save_png

FILM = "--seconds 1 --fps 3 --size 16x9 --quality fast".split()


@pytest.mark.parametrize("way, pattern, name", [("--tour", "map%04d.png", "map0001.png"),
                                                ("--drive", "map.png", "map0002.png"),
                                                ("--tour", "./%d.png", "0.png")])
def test_no_frame_replaces_the_map(way, pattern, name):
    save_png(name, HILLS)
    before = Path(name).read_bytes()
    assert "is the map, and would be lost" in refusal(2, "render", name, "--cell-size", 9, "--height-range", "0,90",
                                                      way, *FILM, "-o", pattern)
    assert os.listdir() == [name] and Path(name).read_bytes() == before


def test_nor_a_link_to_an_input_nor_another_output_but_other_numbers_are_free():
    save_png("paint.png", HILLS)
    os.symlink("paint.png", "f2.png")
    film = ["render", "--builtin", "hills", "--texture", "paint.png", "--tour", *FILM]
    assert "texture, and would be lost" in attempt(*film, "-o", "f%d.png").stderr
    assert "both name" in attempt(*film, "-o", "g%d", "--save-tour", "g1").stderr
    run(*film, "-o", "f%d.png", "--frames", "0:2")
    assert sorted(os.listdir()) == ["f0.png", "f1.png", "f2.png", "paint.png"]


@pytest.mark.parametrize("command", ["render -o figure.svg", "render -o figure.PDF", "render -o scene.json",
                                     "render --tour -o f%d.exr", "generate -o map.tif", "generate -o map.r16",
                                     "render -o a.png --depth depth.png", "render -o a.png --save-scene b.png",
                                     "--pose-log log.xlsx"])
def test_nothing_is_written_under_the_name_of_another_format(command):
    assert "cannot write ." in refusal(2, *command.split())
    assert os.listdir() == []


def test_a_name_of_no_known_format_gets_a_png_and_a_notice():
    result = attempt("render", "--builtin", "hills", "--size", "16x9", "-o", "view.left")
    assert "is written as a .png" in result.stderr and Path("view.left").read_bytes().startswith(b"\x89PNG")


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a name must be Unicode")
@pytest.mark.parametrize("name", [b"H\xf6he", b"\x80\xbf\xc0\xff", b"a\xe2\x82", b"\xed\xa0\x80", "ü\uef80".encode()])
def test_a_scene_opens_again_whatever_bytes_its_files_are_named_with(name):
    folder = Path(os.fsdecode(name))
    folder.mkdir()
    file = folder / f"{folder}.png"
    save_png(file, HILLS)
    run("render", file, "--texture", file, "--size", "16x9", "-o", "view.png", "--save-scene", "scene.json",
        errors="replace")
    json.loads(Path("scene.json").read_text(encoding="utf-8"))
    assert run_json("info", "scene.json")["width"] == HILLS.shape[1]


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="needs ffmpeg")
@pytest.mark.parametrize("name", ["film.mp4", "film.gif"])
@same_when_sanitized
def test_a_killed_film_leaves_no_file(name):
    Path("bin").mkdir()
    Path("bin/ffmpeg").write_text(f'#!/bin/sh\ntouch bin/started\nexec "{shutil.which("ffmpeg")}" "$@"\n')
    Path("bin/ffmpeg").chmod(0o755)
    film = subprocess.Popen([PROGRAM, *"render --builtin hills --tour --seconds 999 --size 64x36 -o".split(), name],
                            env={**os.environ, "PATH": f"{Path('bin').resolve()}:{os.environ['PATH']}"},
                            start_new_session=True)
    while not Path("bin/started").exists():
        assert film.poll() is None
        time.sleep(0.01)
    os.killpg(film.pid, signal.SIGKILL)
    film.wait()
    assert os.listdir() == ["bin"]


def test_writing_in_a_folder_clears_what_a_killed_run_left_there_and_nothing_else():
    kept = [".vantage-0000beef.part", ".vantage-my-notes.part", "download.part"]
    for name in [".vantage-12ab34cd.part", *kept]:
        Path(name).write_text("half a film")
        if "beef" not in name:
            os.utime(name, (time.time() - 7200,) * 2)
    run("render", "--builtin", "hills", "--size", "16x9", "-o", "view.png")
    assert sorted(os.listdir()) == [*kept, "view.png"]
