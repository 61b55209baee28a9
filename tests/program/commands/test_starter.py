"""vantage starter: its project is built away from the checkout, and its logs are marked."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

from harness import PROGRAM, ROOT, refusal, run, run_json, same_when_sanitized

TO_TEXEL = "glm::clamp(vec2(model.x, model.z),"
UNDERFOOT = "height_at(map, camera.eye) + kEyeHeight;"
# As a student would make them: what stands in the solution, what takes its place, and the names that it must get.
SLIPS = [
    ("camera.eye.y = " + UNDERFOOT, "", "no-height"),
    ("return map.scale.y * (nw", "return 0 * (nw", "no-height"),
    ("texel.y * size.x + texel.x", "texel.x * size.x + texel.y", "lookup-transposed"),
    (TO_TEXEL, "glm::clamp(vec2(model.x, map.size.y - 1 - model.z),", "lookup-flipped"),
    (TO_TEXEL, "glm::clamp(vec2(model.x, model.z) + 0.5F,", "half-texel"),
    (TO_TEXEL, "glm::clamp((vec2(world.x, world.z) / kMapSide + 0.5F) * vec2(map.size) - 0.5F,", "half-texel"),
    ("texel - vec2(cell);", "vec2(ivec2(texel) - cell);", "nearest-sample"),
    ("if (t.x >= t.y)", "if (t.x < t.y)", "wrong-triangle"),
    ("return map.scale.y * (nw", "return (nw", "height-scale"),
    (UNDERFOOT, "height_at(map, camera.eye) - kEyeHeight;", "underground"),
    (UNDERFOOT, "height_at(map, camera.eye);", "underground"),
    ("camera.pitch = std::atan(", "std::atan(", "no-pitch"),
    ("camera.eye, direction_of(camera.heading))", "camera.eye, {0, 0, -1})", "no-pitch"),
    ("camera.pitch = std::atan(", "camera.pitch = -std::atan(", "pitch-sign"),
    ("camera.roll = std::asin(", "std::asin(", "no-roll"),
    ("glm::radians(90.0F)", "90", "no-roll"),
    ("vec3(-a, 1, -b)", "vec3(a, 1, b)", "roll-sign"),
    ("view_matrix(axes[0], axes[1],", "view_matrix(axes[0], vec3(0, 1, 0),", "not-orthonormal"),
    ("{u, -dot(u, eye)}, {v, -dot(v, eye)}, {w, -dot(w, eye)}", "{u, -eye.x}, {v, -eye.y}, {w, -eye.z}", "view-matrix"),
    ("mat4(1), -camera.heading", "mat4(1), camera.heading", "view-matrix"),
    # These are sound.
    ("if (t.x >= t.y)", "return map.scale.y * glm::mix(glm::mix(nw, ne, t.x), glm::mix(sw, se, t.x), t.y); if (0)", ""),
    ("kReach = 5", "kReach = 0.5F", ""),
    ("kReach = 5", "kReach = 12", ""),
    ("camera.eye.y = " + UNDERFOOT, "camera.eye.y += 0.1F * (height_at(map, camera.eye) + 1.7F - camera.eye.y);", ""),
    ("camera.pitch = std::atan(", "static float lag; camera.pitch = lag = 0.9F * lag + 0.1F * std::atan(", ""),
]


def build(folder):
    for words in (["-B", "build", "-DFETCHCONTENT_FULLY_DISCONNECTED=ON"], ["--build", "build"]):
        result = subprocess.run(["cmake", *words], cwd=folder, capture_output=True, text=True)
        assert result.returncode == 0 and "warning" not in result.stderr, result.stdout + result.stderr


def marks(folder, *arguments):
    subprocess.run([f"{folder}/build/assignment", *(arguments or ["--log", "log.csv"])], check=True)
    return run_json("check", ".")["logs"]


@same_when_sanitized
def test_the_untouched_starter_builds_and_gets_no_marks():
    run("starter", "submission")
    lines = re.search(r"```bash\n(.*?)```", (ROOT / "docs/teaching.md").read_text(), re.S)[1]  # The autograder's.
    lines = lines.replace("cmake -S", "cmake -DFETCHCONTENT_FULLY_DISCONNECTED=ON -S")
    path = f"{Path(PROGRAM).parent}:{os.environ['PATH']}"
    subprocess.run(["bash", "-ec", lines], env={**os.environ, "PATH": path}, check=True, capture_output=True)
    tests = json.loads(Path("results.json").read_text())["tests"]
    assert [test["score"] for test in tests] == [0] * 5 and tests[0]["output"].startswith("view-matrix")


@same_when_sanitized
def test_the_solution_gets_full_marks_and_each_slip_in_its_source_is_named():
    run("starter", "work", "--solution")
    build("work")
    assert [(log["score"], log["eye_height"]) for log in marks("work")] == [(100, pytest.approx(3, abs=1e-3))]
    Path("log.csv").unlink()

    # Each copy has a namespace of its own, so that one compilation does for all.
    source, route = Path("work/main.cpp").read_text(), Path("work/route_log.h").read_text().replace("#pragma once", "")
    headers, steps = source[:source.index("// ---- Each frame")].split("using glm::", 1)
    copies = calls = ""
    for number, (right, wrong, _) in enumerate(SLIPS):
        assert right in steps
        copies += f"namespace copy{number} {{ using glm::{steps.replace(right, wrong)}{route} }}\n"
        calls += f'copy{number}::write_route_log("{number:02}.csv", copy{number}::load_heightmap(DEFAULT_HEIGHTMAP));\n'
    Path("work/main.cpp").write_text(f"{headers}{copies}int main() {{ {calls} }}")
    build("work")
    for log, (_, wrong, name) in zip(marks("work", "all"), SLIPS, strict=True):
        assert ([each["id"] for each in log["mistakes"]], log["score"] == 100) == (name.split(), not name), (wrong, log)


def test_both_come_from_the_one_source_and_every_step_is_left_to_do():
    run("starter", "starter")
    run("starter", "solution", "--solution")
    source = (ROOT / "examples/assignment/main.cpp").read_text().splitlines()
    starter, solution = (Path(folder, "main.cpp").read_text() for folder in ("starter", "solution"))
    assert [line for line in solution.splitlines() if line and "log" not in line] == [
        line for line in source if line and "log" not in line]
    assert set(re.findall(r"TODO step (\d)", starter)) == set("123456789") and "TODO" not in solution
    for answer in ("std::tan(", "-dot(u, eye)", "kRadiansPerPixel", "std::sin(", "texelFetch(", "nw +", "std::atan(",
                   "std::asin(", "kReach"):
        assert answer in solution and answer not in starter
    handout = Path("starter/README.md").read_text()
    assert re.findall(r"^### (Step .*)", handout, re.M) == re.findall(r"^// ---- (Step .*) ----$", starter, re.M)
    pins = re.findall(r"\b[0-9a-f]{40}\b", Path("starter/CMakeLists.txt").read_text())
    assert len(pins) == 4 and all(pin in (ROOT / "third_party/CMakeLists.txt").read_text() for pin in pins)


def test_only_a_new_or_an_empty_folder_is_written_to():
    Path("mine").mkdir()
    Path("mine/.notes").write_text("kept")
    assert "not empty" in refusal(1, "starter", "mine") and "is a file" in refusal(1, "starter", "mine/.notes")
    assert [file.name for file in Path("mine").iterdir()] == [".notes"]
    Path("mine/.notes").unlink()
    run("starter", "mine")
    assert Path("mine/heightmap.png").read_bytes() == (ROOT / "samples/rolling-hills.png").read_bytes()
