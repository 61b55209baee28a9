"""The unpacked Windows zip, alone in a Wine prefix. scripts/windows sets that up."""

import gzip
import os
import re
import shutil
import signal
import struct
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageGrab

from harness import PROGRAM, ROOT, read_picture, read_poses, refusal, run, run_json

sys.path.append(str(ROOT / "tests/program/window"))
from desktop import heading, place, until, xdotool  # noqa: E402

FOLDER = Path(os.environ["VANTAGE_UNPACKED"])
WINE = os.environ["VANTAGE_WINE"]


@pytest.fixture(autouse=True)
def display(monkeypatch, empty_working_folder):
    monkeypatch.setenv("DISPLAY", os.environ["VANTAGE_WINE_DISPLAY"])


def windows_path(path):
    return "Z:" + str(Path(path).absolute()).replace("/", "\\")


def window_named(pattern):
    found = subprocess.run(["xdotool", "search", "--onlyvisible", "--name", pattern], capture_output=True, text=True)
    return found.stdout.split()[:1]


def double_click(*arguments, **options):
    """As Explorer starts a program: with a console of its own, and no pipes."""
    return subprocess.Popen([WINE, "start", "/wait", *arguments], **options)


@pytest.mark.parametrize("name", ["vantage.exe", "assignment.exe"])
def test_a_program_has_its_icon_and_manifest_and_needs_only_windows_own_dlls(name):
    headers = subprocess.run(["x86_64-w64-mingw32-objdump", "-p", FOLDER / name], capture_output=True, text=True).stdout
    needed = {line.split()[-1].lower() for line in headers.splitlines() if "DLL Name" in line}
    own = "gdi32 kernel32 msvcrt ole32 shell32 user32 imm32".split()
    assert "kernel32.dll" in needed <= {f"{dll}.dll" for dll in own}
    assert "NvOptimusEnablement" in headers and "AmdPowerXpressRequestHighPerformance" in headers
    program = (FOLDER / name).read_bytes()
    icon = (ROOT / "packaging/vantage.ico").read_bytes()
    length, start = struct.unpack_from("<II", icon, 14)
    assert (ROOT / "packaging/vantage.manifest").read_bytes() in program and icon[start:start + length] in program


def test_it_holds_the_docs_and_a_licence_for_each_library_and_nothing_stray():
    assert sorted(os.listdir(FOLDER)) == (
        "LICENSE README.md assignment.exe docs examples licences samples shaders vantage.exe".split())
    libraries = ("cli11 dejavu eigen fmt glfw glm imgui json png stb tiff tinyexr tinyxml2 webp zlib gcc mingw-w64 "
                 "Apache-2.0").split()
    assert all((FOLDER / f"licences/{name}.txt").stat().st_size > 500 for name in libraries)


def test_it_holds_no_film_and_every_picture_that_its_pages_show():
    assert not [file for file in FOLDER.rglob("*") if file.suffix in (".gif", ".webp", ".mp4")]
    shown = [page.parent / name for page in FOLDER.rglob("*.md")
             for name in re.findall(r"!\[[^]]*]\(([^)]*)", page.read_text())]
    assert len(shown) > 20 and all(picture.exists() for picture in shown)


def test_cyrillic_and_long_paths_in_and_out():
    folder = Path(*["очень длинное имя папки, чтобы путь вышел за предел"] * 7)
    folder.mkdir(parents=True)
    shutil.copy(FOLDER / "samples/jacksboro.tif", folder / "Карта 高.tif")
    subprocess.run(["gzip", "--keep", folder / "Карта 高.tif"], check=True)
    sample = run_json("info", FOLDER / "samples/jacksboro.tif")
    for name in ("Карта 高.tif", "Карта 高.tif.gz"):
        assert run_json("info", windows_path(folder / name)) == sample
    for _ in ("writes", "replaces"):
        run("render", folder / "Карта 高.tif", "--size", "64x36", "-o", windows_path(folder / "вид.png"),
            "--save-scene", folder / "сцена.json")
    assert read_picture(folder / "вид.png").std() > 10
    assert '"file": "Карта 高.tif"' in (folder / "сцена.json").read_text()
    assert run_json("info", folder / "сцена.json")["width"] == sample["width"]
    assert "нет.tif: no such file" in refusal(1, "info", "нет.tif")


def test_it_explains_what_is_piped_in_and_sets_the_same_sheet_as_on_linux():
    rows = "1 0 0 0\r\n0 1 0 0\r\n0 0 1 \u22123\r\n0 0 0 1\r\n".encode("utf-16")
    assert b"eye          (0, 0, 3)" in subprocess.run([PROGRAM, "explain"], input=rows, capture_output=True).stdout
    sheet = run("exercise", "--seed", 7, "--count", 5, "--answers", encoding="utf-8")
    assert sheet == (ROOT / "tests/fixtures/exercise-7.md").read_text(encoding="utf-8")


def test_it_prints_pipes_and_fails_as_on_linux():
    rows = subprocess.run([PROGRAM, "drive", "--builtin", "hills", "--seconds", "1"], capture_output=True).stdout
    assert rows.count(b"\n") > 60 and b"\r" not in rows
    Path("try.bat").write_text('@"%PROGRAM%" info --fov 0 2>error.txt\r\n@echo %errorlevel%\r\n')
    shell = subprocess.run([WINE, "cmd", "/c", "try.bat"], capture_output=True, text=True,
                           env={**os.environ, "PROGRAM": windows_path(FOLDER / "vantage.exe")})
    assert shell.stdout.split() == ["2"] and Path("error.txt").read_text().startswith("vantage: --fov")
    run("render", "--builtin", "hills", "--size", "16x9", "-o", "NUL", "--depth", "nul")
    run("render", "--size", "16x9", "--tour", ROOT / "tests/fixtures/tour-v1.json", "--frames", "0:1", "-o", "f%d.png")
    assert sorted(os.listdir()) == ["error.txt", "f0.png", "try.bat"]


def test_advice_is_for_windows_and_a_film_reaches_ffmpeg_whole():
    Path("a.img").write_bytes(b"EHFA_HEADER_TAG" + bytes(99))
    assert "QGIS" in refusal(1, "info", "a.img")
    Path("фильм и").mkdir()
    film = ["render", "--builtin", "hills", "--tour", "--seconds", 1, "--fps", 2, "-o", "фильм и/a.mp4", "--size"]
    assert "winget" in refusal(1, *film, "32x18")
    source = Path(__file__).with_name("stand_in_for_ffmpeg.c")
    subprocess.run(["x86_64-w64-mingw32-gcc-posix", "-municode", source, "-o", "ffmpeg.exe"], check=True)
    run(*film, "32x18")
    run(*film[:-2], "f%d.png", "--size", "32x18")
    assert Path("фильм и/a.mp4").read_bytes() == Image.open("f0.png").tobytes() + Image.open("f1.png").tobytes()
    failed = subprocess.run([PROGRAM, *map(str, film), "320x180"], capture_output=True, text=True)
    assert failed.returncode == 1 and "(ffmpeg: the disk is full)" in failed.stderr


def keep_picture(name):
    """For a person to look at."""
    ImageGrab.grab(xdisplay="").save(ROOT / "build-windows" / name)


@pytest.mark.parametrize("name, title", [("samples/jacksboro.json", "^jacksboro"), ("Карта.tif", "^Карта")])
def test_a_double_click_opens_the_window_and_the_mouse_drives(name, title):
    file = FOLDER / name if "/" in name else shutil.copy(FOLDER / "samples/jacksboro.tif", name)
    log = Path("poses.csv")
    program = double_click(windows_path(FOLDER / "vantage.exe"), windows_path(file), "--pose-log", log)
    try:
        window, = until(lambda: window_named(title))
        until(lambda: log.exists() and log.read_text().count("\n") > 3)
        assert not window_named(r"vantage\.exe$"), "its console is still open"
        xdotool("windowfocus", window, "mousemove", "--window", window, 800, 500, "sleep", 0.5)
        keep_picture(f"{Path(name).stem}.png")
        first = read_poses(log.read_text())[0]
        xdotool("key", "1", "mousedown", 1, "mousemove_relative", "--", 100, -100)
        until(lambda: 20 < (heading(read_poses(log.read_text())[-1]) - heading(first)) % 360 < 180)
        xdotool("mouseup", 1)
        assert np.linalg.norm((place(read_poses(log.read_text())[-1]) - place(first))[::2]) > 5
        xdotool("key", "ctrl+q")
        assert program.wait(60) == 0
    finally:
        program.kill()


def test_after_a_double_click_a_failure_is_shown_in_a_box():
    program = double_click(windows_path(FOLDER / "vantage.exe"), "нет.tif")
    try:
        box, = until(lambda: window_named("Vantage has stopped"))
        xdotool("windowfocus", box, "sleep", 0.5)
        keep_picture("failure.png")
        xdotool("key", "Return")
        assert program.wait(30) == 1
    finally:
        program.kill()


def test_ctrl_c_leaves_nothing_unpacked():
    def unpacked(pattern):
        return list(Path(os.environ["WINEPREFIX"]).glob(f"drive_c/users/*/**/Temp/vantage-*{pattern}"))

    Path("long.gz").write_bytes(gzip.compress(bytes(1 << 20)) * 1900)
    program = subprocess.Popen([PROGRAM, "info", "long.gz"], stderr=subprocess.PIPE,
                               preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    until(lambda: unpacked("/*/*"))
    program.send_signal(signal.SIGINT)
    assert (program.communicate()[1], unpacked("")) == (b"", [])


def test_the_assignment_finds_its_map_from_any_folder(monkeypatch):
    # It has no keep_gamepad_library(), so Wine's are switched off.
    gamepads = "xinput1_4,xinput1_3,xinput9_1_0,xinput1_2,xinput1_1="
    monkeypatch.setenv("WINEDLLOVERRIDES", f"{os.environ['WINEDLLOVERRIDES']};{gamepads}")
    program = double_click(windows_path(FOLDER / "assignment.exe"))
    try:
        window, = until(lambda: window_named("^Assignment: eye"))

        def has_closed():
            """On a busy machine one press can be missed, so it is tried again."""
            subprocess.run(["xdotool", "keyup", "Escape", "windowfocus", window, "keydown", "Escape", "sleep", "0.5"],
                           capture_output=True)
            return not window_named("^Assignment: eye")

        until(has_closed)
        assert program.wait(30) == 0
    finally:
        xdotool("keyup", "Escape")
        program.kill()


def test_windows_own_dialogs_save_a_scene_and_open_a_map():
    shutil.copy(FOLDER / "samples/rolling-hills.png", "other.png")
    options = "--builtin hills --size 640x400 --quality fast".split()
    program = double_click(windows_path(FOLDER / "vantage.exe"), *options)
    try:
        window, = until(lambda: window_named("^Practice hills"))
        for keys, title, name in ("ctrl+s", "^Save the scene", "mine"), ("ctrl+o", "^Open a heightmap", "other.png"):
            xdotool("windowfocus", "--sync", window, "sleep", 0.5, "key", keys)
            dialog, = until(lambda: window_named(title))
            xdotool("windowfocus", "--sync", dialog, "sleep", 0.5, "key", "End", *["BackSpace"] * 10)
            xdotool("type", name)
            xdotool("key", "Return")
            until(lambda: not window_named(title))
        until(lambda: window_named("^other.png"))
        assert '"builtin": "hills"' in Path("mine.json").read_text()
        xdotool("windowfocus", "--sync", window, "sleep", 0.5, "key", "ctrl+q")
        until(lambda: not window_named("^other.png"))
    finally:
        program.kill()
