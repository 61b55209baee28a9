"""Drivers that offer less than the usual one."""

import pytest

from harness import difference, refusal, render, run_json


def test_a_driver_with_no_anti_aliasing_draws_the_same_picture(hills, monkeypatch):
    usual = render(*hills, size="96x54")
    monkeypatch.setenv("GALLIUM_DRIVER", "softpipe")
    assert "softpipe" in str(run_json("bench", *hills, "--size", "16x16", "--frames", 1))
    assert difference(render(*hills, size="96x54"), usual) < 3


def test_a_driver_with_no_clip_control_as_on_a_mac(hills, monkeypatch):
    usual = render(*hills)
    monkeypatch.setenv("MESA_EXTENSION_OVERRIDE", "-GL_ARB_clip_control")
    assert difference(render(*hills), usual) == 0
    assert "clip control" in refusal(1, "render", *hills, "--reversed-z", "-o", "a.png")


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
