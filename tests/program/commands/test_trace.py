import os

import numpy as np
import pytest

from harness import *

AT_ORIGIN = "--eye 0,0,0 --target 0,0,-1".split()
TRACKS = [*AT_ORIGIN, *"--bounds -1,1,-1,1 --near 1 --far 4".split()]


def test_the_railway_example_with_matrices_as_rows():
    trace = run_json("trace", *TRACKS, "--point", "1,-1,-2", "--viewport", "10,20,200,100", "--depth-range", "0.4,0.6")
    assert trace["clip"] == pytest.approx([1, -1, 2 / 3, 2])
    assert trace["ndc"] == pytest.approx([0.5, -0.5, 1 / 3])
    assert trace["window"] == pytest.approx([160, 45, 0.4 + 0.2 * 2 / 3])
    assert trace["projection"][2] == pytest.approx([0, 0, -5 / 3, -8 / 3])
    assert trace["inside"] is True and trace["pixel"] == [160, 674]
    assert run_json("trace", "--lesson", "tracks")["clip"] == trace["clip"]


@pytest.mark.parametrize("point, words", [("1,2,0", "w is 0"), ("0,0,0", "w is 0"), ("0,0,3", "behind the eye"), ("0,0,-9", "far plane")])
def test_a_clipped_point_is_explained(point, words):
    trace = run_json("trace", *TRACKS, "--point", point)
    table = run("trace", *TRACKS, "--point", point)
    assert trace["inside"] is False and words in trace["note"]
    assert words in table and "nan" not in table and "inf" not in table


@pytest.mark.parametrize("projection", ["perspective", "orthographic", "cavalier", "cabinet"])
@same_when_sanitized
def test_a_pixel_traces_to_the_ground_at_the_depth_that_is_drawn(hills, projection):
    view = [*hills, *"--eye -40,160,90 --target 0,30,0 --near 20 --fov 30 --lod-error 0 --viewport 30,10,200,150 --projection".split(), projection]
    trace = run_json("trace", *view, "--size", "320x180", "--pixel", "140,80")
    render(*view, "--depth", "depth.pfm")
    x, y, z = trace["world"]
    assert y == pytest.approx(hills_height(x, z), abs=1e-6)
    assert trace["window"] == pytest.approx([140.5, 99.5, read_pfm("depth.pfm")[99, 140]], abs=1e-5)
    assert np.array(trace["projection"]) @ np.array(trace["view"]) @ [x, y, z, 1] == pytest.approx(trace["clip"])


def test_mercator_past_180_is_measured_across():
    trace = run_json("trace", *AT_ORIGIN, "--projection", "mercator", "--fov", 240, "--point", "50,0,0")
    assert trace["ndc"][:2] == pytest.approx([90 / 120, 0])


def test_what_cannot_be_traced_is_refused():
    assert "--point" in refusal(2, "trace")
    assert "in the image" in refusal(2, "trace", "--pixel", "1280,0")
    assert "no ground" in refusal(1, "trace", "--pixel", "640,0")


def test_reversed_z_clears_to_zero_and_needs_clip_control():
    render("--reversed-z", "--depth-format", "32f", "--depth", "depth.pfm")
    depths = read_pfm("depth.pfm")
    assert depths[-1, 160] == 0 and depths[0, 160] > depths[40, 160] > 0
    without = {**os.environ, "MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control"}
    assert "clip control" in refusal(1, "render", "--reversed-z", "-o", "x.png", env=without)


def test_a_broken_shader_fails_a_render_with_its_file_and_line():
    os.mkdir("glsl")
    Path("glsl/view.glsl").write_text("\n\nnonsense here;\n")
    assert "view.glsl:3" in refusal(1, "render", "--shaders", "glsl", "-o", "x.png")
