import signal

import pytest

from harness import *

FIXTURE = ROOT / "tests/fixtures/tour-v1.json"


@pytest.fixture
def tour(hills):
    return ["render", *hills, "--tour", FIXTURE, "--fps", 4, "--size", "161x91"]


@same_when_sanitized
def test_split_ranges_give_the_same_frames(tour):
    run(*tour, "-o", "whole%04d.png")
    for frames in ("5:", "0:2", "2:5"):
        run(*tour, "-o", "100% part.png", "--frames", frames)
    assert len(list(Path().glob("whole*"))) == len(list(Path().glob("100%*"))) == 8
    for frame in range(8):
        assert Path(f"whole{frame:04}.png").read_bytes() == Path(f"100% part{frame:04}.png").read_bytes()
    assert difference(read_picture("whole0000.png"), read_picture("whole0007.png")) > 5


@same_when_sanitized
def test_the_version_1_fixture_opens_whole_and_starts_at_its_first_keyframe(tour, hills):
    """Never edit the fixture: it stands for the tours that users have saved."""
    run(*tour, "-o", "f%d.png", "--frames", "0:1", "--save-tour", "again.json")
    assert json.loads(Path("again.json").read_text()) == json.loads(FIXTURE.read_text())
    still = render(*hills, *"--eye -100,90,80 --target 0,30,0 --up 0.1,1,0 --fov 40".split(), size="161x91")
    assert difference(read_picture("f0.png"), still) < 0.01


def test_the_automatic_tour_takes_a_map_after_it(hills):
    run("render", "--tour", *hills, "--size", "64x36", "--seconds", 1, "--fps", 3, "-o", "f%02d.png")
    assert sorted(os.listdir()) == ["f00.png", "f01.png", "f02.png", "hills.png"]


@pytest.mark.parametrize("name", ["-a: $(b) 100%d.mp4", "film.GIF"])
def test_videos_have_every_frame_whatever_their_name(tour, name):
    run(*tour, f"--output={name}")
    assert sorted(os.listdir()) == sorted([name, "hills.png"])
    count = "ffprobe -v error -count_frames -show_entries stream=nb_read_frames -of csv=p=0".split()
    assert subprocess.run([*count, f"file:{name}"], capture_output=True, text=True).stdout.strip() == "8"


def test_a_missing_ffmpeg_is_named(tour):
    assert "ffmpeg" in refusal(1, *tour, "-o", "film.mp4", env={**os.environ, "PATH": "/nowhere"})
    assert os.listdir() == ["hills.png"]


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_export_leaves_the_old_file(tour, how):
    Path("film.mp4").write_text("old")
    process = subprocess.Popen([PROGRAM, *map(str, tour), "--fps", "500", "-o", "film.mp4"], stderr=subprocess.PIPE)
    assert b"frames" in process.stderr.readline()
    process.send_signal(how)
    assert process.wait() != 0 and Path("film.mp4").read_text() == "old"
    assert how == signal.SIGKILL or sorted(os.listdir()) == ["film.mp4", "hills.png"]


@pytest.mark.parametrize(
    "keyframes, cause",
    [("[]", '"keyframes"'), ("[3]", '"keyframes[0]"'), ('[{"eye": [0, 1, 0]}]', "needs a target"), ('[{"eye": [0, 1, 0], "target": [1, 1, 0], "fov": 0}]', '"keyframes[0].fov"')],
)
def test_a_wrong_tour_is_refused_by_its_key(keyframes, cause):
    Path("tour.json").write_text(f'{{"version": 1, "keyframes": {keyframes}}}')
    assert cause in refusal(1, "render", "--tour", "tour.json", "-o", "f.png")


@pytest.mark.parametrize("frames", ["3:3", "-1:2", "7", "8:9", "0.5:2"])
def test_a_wrong_range_is_refused(tour, frames):
    assert "--frames" in refusal(2, *tour, "-o", "f.png", "--frames", frames)
