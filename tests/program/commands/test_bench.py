"""What `vantage bench` moves along, and what it reports. No test depends on how long a frame takes."""

import os

from harness import refusal, run, run_json, same_when_sanitized

SMALL = ["--size", "160x90", "--quality", "fast"]


def test_a_drive_and_a_tour_move_on_and_report_their_cpu_time(hills):
    for way in (["--drive", "--speed", 40], ["--tour"]):
        first, moving = (run_json("bench", *hills, *SMALL, *way, "--frames", frames) for frames in (1, 40))
        assert moving["frames"] == 40 and first["triangles"] != moving["triangles"] <= moving["most_triangles"]
        assert 0 <= moving["cpu_ms"]["median"] <= moving["cpu_ms"]["p99"]
        assert 0 < moving["cpu_ms"]["p99"] < os.cpu_count() * moving["frame_ms"]["p99"] + 20
        assert 3 <= moving["most_draw_calls"] < 300


@same_when_sanitized
def test_a_saved_tour_is_timed_as_the_scenic_one_that_it_holds(hills):
    run("render", *hills, *SMALL, "-o", "a.png", "--save-tour", "tour.json")
    saved, scenic = (run_json("bench", *hills, *SMALL, "--frames", 3, "--tour", *file) for file in (["tour.json"], []))
    assert abs(saved["triangles"] - scenic["triangles"]) < 0.02 * scenic["triangles"]


def test_a_drive_is_not_also_a_tour_nor_from_an_eye():
    assert "--tour" in refusal(2, "bench", "--drive", "--tour")
    assert "--eye" in refusal(2, "bench", "--drive", "--eye", "0,9,0", "--target", "0,0,5")
