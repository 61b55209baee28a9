"""Reference pictures. After a change that is meant to show, look at it, then run these with VANTAGE_BLESS=1."""

import shutil

import pytest

from harness import *

VIEWS = {
    "drive": "",
    "opening": "--ride high",
    "opening-fast": "--ride high --quality fast",
    "sunset": "--eye 6500,900,4200 --target 1500,500,300 --sun 250,5",
    "contours": "--eye 0,9000,9000 --target 0,0,0 --shading height --contours 200 --water off",
    "warp": "--lesson warp --warp 0.8",
}


@pytest.mark.parametrize("path, ending", [("software", ""), ("gpu", "-gpu")], ids=["software", "gpu"])
@pytest.mark.parametrize("name", VIEWS)
@same_when_sanitized
def test_the_picture_is_as_it_was(name, path, ending, monkeypatch):
    reference = ROOT / f"tests/fixtures/{name}{ending}.png"
    # Drivers differ in how they anti-alias. On a machine with a GPU, this asks Mesa for llvmpipe.
    monkeypatch.setenv("LIBGL_ALWAYS_SOFTWARE", "1")
    picture = render(*VIEWS[name].split(), "--render-path", path, size="256x144")
    if os.environ.get("VANTAGE_BLESS"):
        shutil.copy("rendered.png", reference)
    errors = np.abs(picture - read_picture(reference)).mean(axis=2)
    assert errors.mean() < 1.5 and np.percentile(errors, 99.5) < 30


@same_when_sanitized
def test_fast_has_the_character_of_high():
    def blurred(picture):
        return picture.reshape(18, 10, 32, 10, 3).mean(axis=(1, 3))

    assert difference(blurred(render("--quality", "fast")), blurred(render("--quality", "high"))) < 5


def test_the_shadow_of_a_wall_is_as_long_as_the_suns_angle_says():
    ground = np.zeros((201, 201), np.uint8)
    ground[:, 20:23] = 30
    save_png("wall.png", ground)
    from_above = "--projection orthographic --bounds -100,100,-50,50 --eye 0,99,0 --target 0,0,0 --up 0,0,-1".split()
    for elevation in (20, 40):
        light = render("wall.png", "--cell-size", 1, "--height-range", "0,255", *from_above, "--sun", f"270,{elevation}", size="200x100").mean(axis=(0, 2))
        edge = 30 + np.argmax(light[30:] > (light[32] + light[-20:].mean()) / 2)
        assert edge - 22 == pytest.approx(30 / np.tan(np.radians(elevation)), abs=2.5)


def test_contours_lie_at_whole_multiples_of_their_gap():
    save_png("ramp.png", np.tile(np.arange(201, dtype=np.uint8), (9, 1)))
    view = "ramp.png --cell-size 1,25 --height-range 0,25.5 --projection orthographic --bounds -100,100,-50,50 --eye 0,99,0 --target 0,0,0 --up 0,0,-1".split()
    darkening = (render(*view, size="200x100") - render(*view, "--contours", 4, size="200x100")).mean(axis=(0, 2))
    assert set(np.round(np.nonzero(darkening > 3)[0] / 40 + 0.5 / 40, 1)) - {0, 5} == {1, 2, 3, 4}


@pytest.mark.parametrize("path", ["gpu", "software"])
def test_depth_is_spread_evenly_in_doublings_within_the_depth_range_under_a_cleared_sky(path):
    flat = "--builtin hills --cell-size 8 --height-range 0,0 --water off --eye 0,10,0 --target 0,10,-1 --fov 90".split()
    view = [*flat, "--near", 1, "--far", 10000, "--render-path", path]
    distance = 10 / (np.array([5.5, 35.5]) / 50)  # Of the ground at rows 55 and 85.
    for low, high in (0, 1), (0.4, 0.6), (1, 0):
        picture = render(*view, "--shading", "depth-spread", "--depth-range", f"{low},{high}", size="100x100")
        assert picture[[55, 85], 50, 2] / 255 == pytest.approx(low + (high - low) * np.log10(distance) / 4, abs=0.01)
        assert (picture[:40] == (255 if low < high else 0)).all()
    assert (render(*view, "--shading", "depth", size="100x100")[:40] == 255).all()
