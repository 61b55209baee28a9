"""render --labels and --background."""

import numpy as np
import pytest
from PIL import Image

from harness import difference, refusal, render, same_when_sanitized


@pytest.mark.parametrize("path", ["software", "gpu"])
def test_a_transparent_figure_laid_on_white_is_the_white_one(path):
    figure = ["--lesson", "pinhole", "--labels", "--render-path", path]
    white = render(*figure, "--background", "white", size="640x360")
    render(*figure, "--background", "transparent", size="640x360")
    clear = np.asarray(Image.open("rendered.png")).astype(float)
    opacity = clear[..., 3:] / 255
    assert (white[0, 0] == 255).all() and 0.6 < (opacity == 0).mean() < 0.95 and (opacity == 1).any()
    assert np.abs(clear[..., :3] * opacity + 255 * (1 - opacity) - white).max() <= 3
    assert white[300:].min() < 90, "the working is dark enough to read"


def test_labels_add_words_and_no_panel():
    lesson = ["--lesson", "vanishing", "--quality", "fast"]  # It has no working, so the view stays where it is.
    changed = np.abs(render(*lesson, "--labels", size="640x360") - render(*lesson, size="640x360")).max(axis=2) > 0
    assert 0.003 < changed.mean() < 0.06 and not changed[:100, :100].any()


@same_when_sanitized
def test_a_figure_looks_the_same_at_any_size():
    figure = ["--lesson", "homogeneous", "--labels", "--background", "white", "--quality", "fast"]
    small, large = (render(*figure, size=size).min(axis=2) < 160 for size in ("960x540", "2880x1620"))
    for top in (0, 440):  # The drawing, and the working.
        ends = [np.nonzero(each[scale * top:].any(axis=0))[0][[0, -1]] / scale
                for each, scale in ((small, 1), (large, 3))]
        assert ends[0] == pytest.approx(ends[1], abs=15)


def test_a_map_keeps_its_ground_and_loses_its_sky(hills):
    view = [*hills, "--eye", "0,90,200", "--target", "0,30,0", "--mode", "orbit"]
    own, white = render(*view), render(*view, "--background", "white")
    assert (white[:20] == 255).all() and difference(own[85:95, 140:180], white[85:95, 140:180]) < 0.5


def test_what_cannot_be_combined_is_refused():
    assert "--ui" in refusal(2, "render", "--labels", "--ui", "-o", "a.png")
    assert "white" in refusal(2, "render", "--drive", "--background", "transparent", "-o", "a.mp4")
