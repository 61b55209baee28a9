"""How much of the ground's detail each render path keeps."""

import numpy as np
import pytest

from harness import render, same_when_sanitized, save_png


@pytest.mark.parametrize("view", ["--eye 4848,34,-2832 --target 0,0,-1000 --fov 15",
                                  "--eye -3000,2500,9000 --target 0,400,0 --fov 25"])
@same_when_sanitized
def test_the_gpu_path_is_at_least_as_sharp_as_the_other(view):
    def contrast(path):
        picture = render(*view.split(), "--no-scatter", "--render-path", path)
        return np.abs(np.diff(picture, axis=0)).mean() + np.abs(np.diff(picture, axis=1)).mean()

    assert contrast("gpu") >= contrast("software")


def test_on_a_gpu_furrows_that_run_away_from_the_eye_stay_sharp():
    """Each pixel covers a strip along one furrow. So the true normal is still there to be seen, unblurred."""
    save_png("furrows.png", np.tile(30000 + 20000 * np.sin(np.arange(513) * np.pi / 4), (513, 1)).astype(np.uint16))
    view = ("furrows.png --cell-size 1 --height-range 0,0.65535 --water off --shading normals "
            "--projection orthographic --bounds -64,64,-16,16 --eye 0,100,400 --target 0,0,0").split()

    def lean(path):
        return render(*view, "--render-path", path, size="128x32")[16, :, 0].std() / 127.5

    # Central differences make the slope a cosine of this height.
    assert lean("gpu") == pytest.approx(0.2 * np.sin(np.pi / 4) / np.sqrt(2), rel=0.15)
    assert lean("software") < 0.85 * lean("gpu")
