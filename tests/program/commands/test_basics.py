import os
import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image

from harness import *


def test_help_has_examples_and_version_has_a_number():
    assert "Examples:" in run("--help")
    assert "--depth F.pfm" in run("render", "--help")
    assert run("--version").split()[1].count(".") == 2


def test_without_a_display_the_window_points_to_render():
    assert "vantage render" in refusal(1)


def test_old_opengl_is_named():
    old = {**os.environ, "MESA_GL_VERSION_OVERRIDE": "2.1"}
    assert "OpenGL 3.3" in refusal(1, "render", "-o", "x.png", env=old)


@same_when_sanitized
def test_a_lone_copy_draws_a_landscape_and_writes_nothing_else():
    shutil.copy(PROGRAM, "copy")
    subprocess.run(["./copy", "render", "-o", "view.png"], check=True)
    assert sorted(os.listdir()) == ["copy", "view.png"]
    picture = read_picture("view.png")
    assert picture.shape == (720, 1280, 3)
    assert picture[:100].mean((0, 1)).argmax() == 2, "blue sky above"
    assert picture[-100:].mean((0, 1)).argmax() == 1, "green ground below"


@same_when_sanitized
def test_ui_adds_panels_and_leaves_the_middle_clear():
    plain, panelled = (render("--quality", "fast", *extra, size="1280x720") for extra in ([], ["--ui"]))
    assert difference(plain[20:200, 20:280], panelled[20:200, 20:280]) > 40
    assert difference(plain[100:560, 330:950], panelled[100:560, 330:950]) == 0


def test_info_keeps_all_sixteen_bits_in_their_places(hills):
    for x, z in [(-130, -114), (130, -114), (-17.3, 41.9), (88.1, 3.2)]:
        info = run_json("info", *hills, "--probe", f"{x},{z}")
        assert info["probe"]["height"] == pytest.approx(hills_height(x, z), abs=1e-6)
    assert (info["width"], info["height"], info["cell_size"], info["voids"]) == (131, 77, [2, 3], 0)
    assert (info["min"], info["max"]) == pytest.approx((HILLS.min() / 1000, HILLS.max() / 1000))


def test_an_image_without_a_scale_gets_a_landscapes_and_says_so(hills):
    info = run_json("info", "hills.png")
    assert 0.02 < (info["max"] - info["min"]) / (130 * info["cell_size"][0]) < 0.25
    assert "--cell-size" in info["notices"][0] and "--height-range" in info["notices"][1]


def test_the_depth_file_lies_on_the_surface(hills):
    near, far, tangent = 20, 900, np.tan(np.radians(20))
    render(*hills, "--eye", "-10,330,5", "--target", "-10,0,5", "--up", "0,0,-1", "--fov", 40, "--near", near, "--far", far,
           "--viewport", "30,20,270,150", "--depth-range", "0.2,0.7", "--lod-error", 0, "--depth", "depth.pfm")
    depth = read_pfm("depth.pfm").astype(float)
    rows, cols = np.nonzero(depth < 1)
    assert len(rows) > 15000 and cols.min() >= 30 and rows.min() >= 20 and rows.max() < 170
    distance = near * far / (far - (depth[rows, cols] - 0.2) / 0.5 * (far - near))
    x = -10 + (cols + 0.5 - 165) / 75 * tangent * distance
    z = 5 - (rows + 0.5 - 95) / 75 * tangent * distance
    assert np.abs(330 - distance - hills_height(x, z)).max() < 0.02


def test_drive_holds_its_speed_height_and_slope_from_the_first_row():
    save_png("ramp.png", np.tile(np.arange(201, dtype=np.uint8), (51, 1)))
    poses = read_poses(run("drive", "ramp.png", "--cell-size", 2, "--height-range", "0,255", "--position", "-150,0",
                           "--heading", 90, "--eye-height", 1.5, "--speed", 20, "--seconds", 4, "--fps", 30))
    assert poses["t"] == pytest.approx(np.arange(121) / 30, abs=1e-6)
    assert poses["x"] == pytest.approx(-150 + 20 * poses["t"], abs=1e-4)
    assert poses["ground"] == pytest.approx(100 + poses["x"] / 2, abs=1e-4)
    assert poses["y"] - poses["ground"] == pytest.approx(1.5, abs=1e-4)
    assert poses["fy"] / poses["fx"] == pytest.approx(0.5, abs=1e-4)
    assert poses["ux"] / poses["uy"] == pytest.approx(-0.5, abs=1e-4)


def test_generate_writes_a_sixteen_bit_map_of_the_size_asked():
    run("generate", "-o", "made.png", "--samples", 100, "--seed", 3)
    made = np.asarray(Image.open("made.png"))
    assert made.shape == (100, 100) and len(np.unique(made)) > 2000


def test_bench_reports_every_triangle_for_the_baseline(hills):
    view = [*hills, "--eye", "0,900,900", "--target", "0,0,0", "--size", "160x90", "--frames", 3]
    every = run_json("bench", *view, "--lod-error", 0, "--no-cull")
    assert (every["triangles"], every["frames"]) == (2 * 130 * 76, 3)
    assert 0 < every["frame_ms"]["median"] <= every["frame_ms"]["p99"]
    assert every["first_frame_ms"] > 0 and every["peak_rss_mb"] > 1 and every["renderer"]
    assert run_json("bench", *view)["triangles"] < every["triangles"] / 4


def test_probe_file_gives_a_height_a_line(hills):
    Path("points.csv").write_text("-17.3,41.9\r\n88,3\r\n")
    heights = [float(line) for line in run("info", *hills, "--probe-file", "points.csv").split()]
    assert heights == pytest.approx(hills_height([-17.3, 88], [41.9, 3]))
