"""Drivers that offer less than the usual one."""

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
