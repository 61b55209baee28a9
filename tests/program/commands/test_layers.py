"""The build refuses an include that goes against the order of the folders."""

import re
import subprocess
from pathlib import Path

import pytest

from harness import ROOT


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


def test_every_folder_is_a_layer_and_the_manual_gives_their_order():
    layers = re.findall(r"^vantage_layer\((\w+)", (ROOT / "CMakeLists.txt").read_text(), re.M)
    assert sorted(layers) == sorted(folder.name for folder in (ROOT / "src").iterdir())
    assert layers == re.findall(r"^\| `(\w+)/` \|", (ROOT / "docs/architecture.md").read_text(), re.M)
