"""Drivers that offer less than the usual one."""

from pathlib import Path

import pytest

from harness import ROOT, attempt, difference, read_picture, refusal, render, run_json, same_when_sanitized


def test_a_driver_with_no_anti_aliasing_draws_the_same_picture(hills, monkeypatch):
    usual = render(*hills, size="96x54")
    monkeypatch.setenv("GALLIUM_DRIVER", "softpipe")
    monkeypatch.setenv("LIBGL_ALWAYS_SOFTWARE", "1")
    monkeypatch.delenv("force_gl_renderer", raising=False)
    assert "softpipe" in str(run_json("bench", *hills, "--size", "16x16", "--frames", 1))
    assert difference(render(*hills, size="96x54"), usual) < 3


def test_a_driver_with_no_clip_control_as_on_a_mac(hills, monkeypatch):
    usual = render(*hills)
    monkeypatch.setenv("MESA_EXTENSION_OVERRIDE", "-GL_ARB_clip_control")
    assert difference(render(*hills), usual) == 0
    assert "clip control" in refusal(1, "render", *hills, "--reversed-z", "-o", "a.png")


@same_when_sanitized
def test_the_drivers_name_chooses_the_path_unless_the_option_does(hills, monkeypatch):
    on = {path: render(*hills, "--render-path", path) for path in ("gpu", "software")}
    assert 0 < difference(on["gpu"], on["software"]) < 4
    monkeypatch.setenv("MESA_DEBUG", "silent")
    for name, usual in [("FakeGPU", "gpu"), ("virgl (LLVMPIPE)", "software")]:
        monkeypatch.setenv("force_gl_renderer", name)
        if run_json("bench", *hills, "--size", "16x16", "--frames", 1)["renderer"] != name:
            pytest.skip("only Mesa can be given another name")
        for asked, path in [("auto", usual), ("gpu", "gpu"), ("software", "software")]:
            assert difference(render(*hills, "--render-path", asked), on[path]) == 0, (name, asked)
    assert "auto, gpu, software" in refusal(2, "render", "--render-path", "cpu", "-o", "a.png")


@pytest.mark.parametrize("path", ["gpu", "software"])
@pytest.mark.parametrize("driver", ["softpipe", "zink"])
@same_when_sanitized
def test_another_rasteriser_and_another_gl_draw_the_reference_picture(driver, path, monkeypatch):
    """Zink turns OpenGL into Vulkan, which lavapipe then draws. Softpipe has no anti-aliasing, and fast needs none."""
    monkeypatch.setenv("GALLIUM_DRIVER", driver)
    monkeypatch.setenv("LIBGL_ALWAYS_SOFTWARE", "1")
    monkeypatch.delenv("force_gl_renderer", raising=False)
    monkeypatch.setenv("VK_ICD_FILENAMES", ":".join(map(str, Path("/usr/share/vulkan/icd.d").glob("lvp_icd*.json"))))
    if driver not in attempt("bench", "--builtin", "hills", "--size", "16x16", "--frames", 1).stdout:
        pytest.skip(f"this machine's Mesa has no {driver}")
    picture = render("--ride", "high", "--quality", "fast", "--render-path", path, size="256x144")
    reference = ROOT / f"tests/fixtures/opening-fast{'-gpu' if path == 'gpu' else ''}.png"
    assert difference(picture, read_picture(reference)) < 1.5


def test_with_no_threads_the_picture_is_the_same(hills, monkeypatch):
    usual = render(*hills, "--render-path", "gpu")
    monkeypatch.setenv("VANTAGE_NO_THREADS", "1")
    assert difference(render(*hills, "--render-path", "gpu"), usual) == 0
