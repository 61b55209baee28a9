"""vantage check, on the logs of cameras that cameras.py makes."""

import csv
import io
import json
import os
from pathlib import Path

import numpy as np
import pytest

from cameras import BUGS, COLUMNS, Ground, drive, save_log, starter_ground, tilted
from harness import HILLS, SANITIZED, attempt, read_picture, refusal, run, run_json, same_when_sanitized, save_png

SEEDS = 1 if SANITIZED else 3


@pytest.fixture(params=["starter", pytest.param("hills", marks=same_when_sanitized)])
def place(request, hills):
    """A ground, and the options that name it."""
    if request.param == "starter":
        return starter_ground(), []
    return Ground(HILLS / 1000, np.array([2.0, 3.0])), ["--map", *hills]


def ids(log):
    return [mistake["id"] for mistake in log["mistakes"]]


def check(rows, *options):
    save_log("log.csv", rows)
    return run_json("check", "log.csv", *options)["logs"][0]


def test_each_bug_is_named_and_nothing_that_follows_from_it(place):
    ground, options = place
    for bug in BUGS:
        for seed in range(SEEDS):
            save_log(f"{bug}_{seed}.csv", drive(ground, seed, bug))
    logs = run_json("check", ".", *options)["logs"]
    assert len(logs) == SEEDS * len(BUGS)
    for log in logs:
        assert ids(log) == [BUGS[Path(log["file"]).name.split("_")[0]]] and log["score"] < 100, log


def test_sound_cameras_get_full_marks_and_short_drives_no_blame(place):
    ground, options = place
    for seed in range(10 * SEEDS):
        save_log(f"long{seed}.csv", drive(ground, seed), decimals=3 + seed % 4)
        save_log(f"short{seed}.csv", drive(ground, seed, seconds=1 + seed / 5))
    for log in run_json("check", ".", *options)["logs"]:
        assert ids(log) == [] and (log["score"] == 100 or "short" in log["file"]), log


@pytest.mark.parametrize("options", [["--builtin", "starter"], ["--builtin", "island", "--eye-height", 9]])
def test_vantages_own_camera_is_sound(options):
    Path("own.csv").write_text(run("drive", *options, "--position", "-150,100", "--heading", 60, "--seconds", 20))
    assert run_json("check", "own.csv", *options[:2])["logs"][0]["score"] == 100


def test_the_eye_height_and_a_wrong_scale_are_measured():
    assert check(drive(starter_ground(), 1, eye=1.7, height_lag=0.25))["eye_height"] == pytest.approx(1.7, abs=0.02)
    assert "changes by 0.5 m" in check(drive(starter_ground(), 1, "halved", height_lag=0))["mistakes"][0]["text"]


def test_a_bug_of_its_own_is_not_hidden_by_an_earlier_one():
    rows = drive(starter_ground(), 2, "pitch-sign", tilt=0)
    rows[:, 2] = starter_ground().at(rows[:, [1, 3]], bug="rounded") + 3
    mistakes = check(rows)["mistakes"]
    assert [(each["step"], each["id"]) for each in mistakes] == [(6, "nearest-sample"), (8, "pitch-sign")]


def test_looking_up_and_down_and_a_jump_across_the_map_are_no_mistakes():
    rows = np.vstack([drive(starter_ground(), seed, eye=2, seconds=30) for seed in (3, 4)])
    tilt = np.repeat([0, 0.4, -0.3, 0.1, 0.5], len(rows) // 5 + 1)[:len(rows), None]
    rows[:, 4:] = np.hstack(tilted(rows[:, 4:7], rows[:, 7:], tilt))
    assert check(rows)["score"] == 100


@pytest.mark.parametrize("bug", [None, "plus-half", "roll-sign"])
def test_long_waits_before_and_after_the_drive_change_nothing(bug):
    rows = drive(starter_ground(), 6, bug, height_lag=0.25)
    rows = np.vstack([np.tile(rows[0], (5000, 1)), rows, np.tile(rows[-1], (9000, 1))])
    verdict = check(np.c_[np.arange(len(rows)) / 60, rows[:, 1:]])
    assert (ids(verdict), verdict["score"]) == (([BUGS[bug]], 80) if bug else ([], 100))


def test_a_log_that_cannot_tell_says_why():
    rows = drive(starter_ground(), 1, "transposed")
    save_png("flat.png", np.full((257, 257), 100, np.uint16))
    level = np.c_[rows[:, :2], np.full(len(rows), 2), rows[:, 3], np.tile([0, 0, -1, 0, 1, 0], (len(rows), 1))]
    for log, options, reason in ((rows[:8], [], "too short"), (rows[:0], [], "too short"),
                                 (np.tile(rows[0], (300, 1)), [], "too short"),
                                 (rows * [1, 30, 1, 30, 1, 1, 1, 1, 1, 1], [], "off the map"),
                                 (level, ["--map", "flat.png", "--cell-size", 2, "--height-range", "0,1"], "too flat")):
        verdict = check(log, *options)
        assert ids(verdict) == [] and all(reason in step["text"] for step in verdict["steps"][1:]), verdict


def test_numbers_that_are_none_are_the_cameras_mistake():
    rows = drive(starter_ground(), 1)
    rows[100:, 7:] = np.nan
    assert "not a number" in check(rows)["mistakes"][0]["text"]


def test_a_log_is_read_as_people_save_it():
    save_log("plain.csv", drive(starter_ground(), 5, "roll-sign", seconds=12))
    text = Path("plain.csv").read_text()
    head, *lines = text.splitlines()
    rows = "\n".join(lines) + "\n"
    ways = {
        "excel": ("sep=;\r\n" + text.replace(",", ";").replace(".", ",").replace("\n", "\r\n")).encode("utf-8-sig"),
        "powershell": text.replace("\n", "\r\n").encode("utf-16"),
        "numpy": f"# {head}\n" + rows.replace(",", " "),
        "tabs": text.upper().replace(",", "\t"),
        "pandas": f",{head}\n" + "".join(f"{number},{line}\n" for number, line in enumerate(lines)),
        "r": '"' + head.replace(",", '" "') + '"\n' + "".join(
            f'"{number}" {line.replace(",", " ")}\n' for number, line in enumerate(lines)),
        "units": "Time (s), x (m), y (m), z (m), fx, fy, fz, ux, uy, uz,\n" + rows.replace("\n", ",\n"),
        "reordered": "".join(",".join(["note", *line.split(",")[:0:-1]]) + "\n" for line in [head, *lines]),
        "chatter": "OpenGL 3.3, x y z\n" + "\n".join([head, *lines[:50], "resized", head, *lines[50:]]) + "\n1.0,2",
        "quoted-rows": "".join(f'"{line}"\n' for line in [head, *lines]),
    }
    for name, content in ways.items():
        Path(f"{name}.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    logs = run_json("check", ".")["logs"]
    assert len(logs) == len(ways) + 1
    for log in logs:
        assert (ids(log), log["score"], len(log["notices"])) == (["roll-sign"], 80, "chatter" in log["file"]), log
    assert "roll-sign" in run("check", "/dev/stdin", input=text)


@pytest.mark.parametrize("content, cause", [
    ("", "empty"), ("1,2,3\n", "not a camera's log"), ("x,y,z,fx,fy,fz\n", "no column named ux, uy, uz"),
    (COLUMNS + "\nhello\n", "no row of numbers"), (COLUMNS + "\n" + "1,5," * 10, "decimal commas")])
def test_what_is_no_log_is_refused_with_the_cause(content, cause):
    Path("log.csv").write_text(content)
    assert cause in refusal(1, "check", "log.csv")
    result = attempt("check", "log.csv", "--format", "gradescope")
    tests = json.loads(result.stdout)["tests"]
    assert result.returncode == 1 and all(test["score"] == 0 and cause in test["output"] for test in tests)


def test_a_class_gets_one_table_in_which_names_stay_text():
    Path("ann/build").mkdir(parents=True)
    Path("ann/CMakeLists.txt").write_text("project(x)")
    save_log("ann/build/log.txt", drive(starter_ground(), 1))
    names = ['=HYPERLINK("x"),1.csv', "+1.csv", "@a.csv", "-b.csv"]
    for name in names:
        save_log(name, drive(starter_ground(), 1, "no-roll"))
    Path("broken.csv").write_bytes(os.urandom(99))
    result = attempt("check", "--format", "csv", "--", *names, "broken.csv", "ann")
    table = list(csv.DictReader(io.StringIO(result.stdout)))
    assert result.returncode == 0 and result.stderr.count("\n") == 1 and "broken.csv" in result.stderr
    assert [row["file"] for row in table] == [*("'" + name for name in names), "broken.csv", "ann/build/log.txt"]
    assert [row["score"] for row in table] == ["80"] * 4 + ["0", "100"]
    assert (table[0]["step9"], table[0]["mistakes"]) == ("wrong", "no-roll") and "not a camera" in table[4]["remark"]
    assert run("check", ".").count("\n") == 7


def test_gradescope_gets_a_test_for_each_step():
    save_log("log.csv", drive(starter_ground(), 1, "pitch-sign"))
    tests = json.loads(run("check", "log.csv", "--format", "gradescope"))["tests"]
    assert [(test["name"][:6], test["score"], test["max_score"]) for test in tests] == [
        (f"Step {step}", 0 if step == 8 else 20, 20) for step in (2, 6, 7, 8, 9)]
    assert tests[3]["output"].startswith("pitch-sign")


def test_the_chart_has_the_eye_above_or_below_the_ground_and_spares_the_log():
    for bug, side in ((None, 1), ("below", -1)):
        save_log("log.csv", drive(starter_ground(), 1, bug, eye=5))
        run("check", "log.csv", "-o", "chart.png")
        heights = read_picture("chart.png")[30:240, 600:620]
        eye, ground = (np.nonzero(np.abs(heights - colour).max(axis=2) < 70)[0].mean()
                       for colour in ([255, 194, 82], [102, 191, 115]))
        assert side * (ground - eye) > 10
    os.link("log.csv", "same.png")
    assert "would be lost" in refusal(2, "check", "log.csv", "-o", "same.png")
