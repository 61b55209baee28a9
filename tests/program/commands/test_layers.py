"""The build refuses an include that goes against the order of the folders, and no source file waits for another."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import ROOT, same_when_sanitized


def check(header):
    """Runs the build's check on a camera/ that includes one header."""
    for folder in ("terrain", "camera/nested", "scene"):
        Path("src", folder).mkdir(parents=True)
    Path("src/camera/nested/drive.h").write_text(f"#include <vector>\n#include {header}\n")
    script = ROOT / "cmake/check_includes.cmake"
    command = ["cmake", "-DFOLDER=src/camera", "-DALLOWED=terrain,camera", "-P", script]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.mark.parametrize("header", ['"terrain/surface.h"', '"camera/camera.h"', "<glm/glm.hpp>"])
def test_earlier_folders_and_libraries_may_be_included(header):
    assert check(header).returncode == 0


@pytest.mark.parametrize(
    "header", ['"scene/scene.h"', "<scene/scene.h>", '"../../scene/scene.h"', "<GLFW/glfw3.h>", "<imgui.h>"]
)
def test_a_later_folder_and_opengl_may_not(header):
    result = check(header)
    assert result.returncode != 0 and "camera/nested/drive.h must not include" in result.stderr


def test_every_folder_is_a_layer_and_the_manual_says_what_each_needs():
    declared = re.findall(r"^vantage_layer\((\w+)(?: NEEDS ([a-z ]+))?", (ROOT / "CMakeLists.txt").read_text(), re.M)
    assert sorted(name for name, _ in declared) == sorted(folder.name for folder in (ROOT / "src").iterdir())
    described = re.findall(r"^\| `(\w+)/` \|([^|]*)", (ROOT / "docs/architecture.md").read_text(), re.M)
    assert ([(name, needs.split()) for name, needs in declared]
            == [(name, needs.replace(",", "").split()) for name, needs in described])


def test_the_software_path_is_reached_through_one_header():
    included = {header for file in (ROOT / "src").rglob("*.*") if file.parent.name != "software"
                for header in re.findall(r'#include "render/software/(.*)"', file.read_text())}
    assert included == {"software_path.h"}


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """Of the project, with a build folder that is set up."""
    folder = tmp_path_factory.mktemp("project")
    shutil.copy(ROOT / "CMakeLists.txt", folder)
    for part in "assets cmake docs examples packaging shaders src third_party".split():
        shutil.copytree(ROOT / part, folder / part)
    shutil.copy(ROOT / "README.md", folder)
    subprocess.run(["cmake", "-GNinja", "-S", folder, "-B", folder / "build"], check=True, capture_output=True)
    return folder


@pytest.mark.parametrize("file, header", [
    ("gl/program.h", "viewing/math.h"), ("terrain/mesh/ground_mesh.h", "explain/rounded.h"),
    ("elevation/raster.h", "documents/scene_files.h"), ("documents/tour_files.h", "teaching/course.h"),
    ("render/renderer.h", "teaching/shot.h"), ("prepare/prepared_frame.h", "gl/objects.h")])
@same_when_sanitized
def test_the_build_refuses_a_folder_that_is_not_needed_even_if_it_is_lower(copy, file, header):
    with open(copy / "src" / file, "a") as source:
        source.write(f'#include "{header}"\n')
    command = ["ninja", "-C", copy / "build", "check_" + file.split("/")[0]]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode != 0 and f"{file} must not include" in result.stdout


@same_when_sanitized
def test_a_source_file_waits_for_the_check_of_its_folder_but_for_no_compiler(copy):
    entries = json.loads((copy / "build/compile_commands.json").read_text())
    objects = [re.search(r" -o (\S+)", entry["command"])[1] for entry in entries]
    assert len(objects) > 14
    for each in objects:
        commands = subprocess.check_output(["ninja", "-C", copy / "build", "-t", "commands", each], text=True)
        assert len(re.findall(r" -c \S", commands)) == 1, each
        if layer := re.match(r"CMakeFiles/vantage_(?!embedded)(\w+)\.dir", each):
            assert f"{layer[1]}.includes-checked" in commands
