"""A film is sharp whichever encoder ffmpeg was built with."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import difference, read_picture, run, same_when_sanitized


@pytest.mark.parametrize("encoder", ["libx264", "mpeg4"])
@same_when_sanitized
def test_the_last_frame_of_a_film_is_near_the_picture(encoder):
    ffmpeg = shutil.which("ffmpeg")
    if encoder not in subprocess.run([ffmpeg, "-encoders"], capture_output=True, text=True).stdout:
        pytest.skip(f"this ffmpeg has no {encoder}")
    Path("ffmpeg").write_text(f'#!/bin/bash\nexec "{ffmpeg}" "${{@:1:$#-1}}" -c:v {encoder} "${{@: -1}}"\n')
    Path("ffmpeg").chmod(0o755)
    film = "render --drive --speed 60 --seconds 1 --size 480x270 --quality fast".split()
    run(*film, "-o", "film.mp4", env={**os.environ, "PATH": f"{Path.cwd()}:{os.environ['PATH']}"})
    run(*film, "-o", "drawn%d.png", "--frames", "29:")
    subprocess.run([ffmpeg, "-v", "error", "-i", "film.mp4", "-vf", "select=eq(n\\,29)", "shown.png"], check=True)
    # x264 gives 3.0. With no measure of quality that it heeds, MPEG-4 gives 5.9.
    assert difference(read_picture("shown.png"), read_picture("drawn29.png")) < 3.5
