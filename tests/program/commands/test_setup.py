"""Setting up on other systems, which stand-ins for their commands play."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import ROOT, same_when_sanitized


def stand_in(name, script=""):
    """It writes down how it was called."""
    Path("bin").mkdir(exist_ok=True)
    Path("bin", name).write_text(f'#!/bin/sh\necho "{name} $*" >>"{Path.cwd()}/calls"\n{script}\n')
    Path("bin", name).chmod(0o755)


def run_on(system):
    """scripts/run, in a copy of the scripts, with nothing on the PATH but the stand-ins and a few tools."""
    shutil.copytree(ROOT / "scripts", "scripts")
    Path("build").mkdir()
    stand_in("vantage")
    shutil.copy("bin/vantage", "build")
    stand_in("uname", f"echo {system}")
    stand_in("sudo", 'exec "$@"')
    for tool in ("bash", "dirname", "getconf", "mkdir", "cp"):
        Path("bin", tool).symlink_to(shutil.which(tool))
    result = subprocess.run(["scripts/run", "a map.tif"], env={"PATH": str(Path("bin").absolute())},
                            capture_output=True, text=True)
    return result, Path("calls").read_text().splitlines()


@pytest.mark.parametrize("installer, asker, expected", [
    ("dnf", "rpm", "dnf install -y glfw-devel libtiff-devel"),
    ("pacman", "pacman", "pacman -S --needed --noconfirm glfw libtiff")])
def test_fedora_and_arch_install_what_is_missing_and_start(installer, asker, expected):
    stand_in("cmake")
    stand_in(installer)
    stand_in(asker, 'case "$*" in -S*) ;; *glfw* | *tiff*) exit 1 ;; esac')
    result, calls = run_on("Linux")
    assert result.returncode == 0 and expected in calls and calls[-1] == "vantage a map.tif"


def test_a_mac_uses_homebrew_and_never_sudo():
    Path("homebrew/opt/cmake").mkdir(parents=True)
    stand_in("brew", "echo homebrew")
    stand_in("pip")
    stand_in("python3", 'mkdir -p "$3/bin" && cp bin/pip "$3/bin"')
    stand_in("cmake", 'echo "$PATH" >path')
    result, calls = run_on("Darwin")
    installed, = (call.split() for call in calls if call.startswith("brew install"))
    assert "libtiff" in installed and "cmake" not in installed and not any("sudo" in call for call in calls)
    assert any("glad-requirements.txt" in call for call in calls) and "build/python/bin" in Path("path").read_text()
    assert result.returncode == 0 and calls[-1] == "vantage a map.tif"


@pytest.mark.parametrize("system, advice", [("Darwin", "https://brew.sh"), ("FreeBSD", "CMake 3.22")])
def test_with_no_installer_it_says_what_to_get(system, advice):
    result, _ = run_on(system)
    assert result.returncode == 1 and advice in result.stderr and result.stderr.count("\n") == 1


@pytest.mark.skipif(not Path("/usr/lib/python3/dist-packages/glad").exists(), reason="glad 2 is not to hand")
@same_when_sanitized
def test_glad_1_on_the_path_is_passed_over():
    stand_in("glad", "echo 'usage: glad [--profile {core,compatibility}] --out-path OUT --generator {c,d,nim}'; exit 2")
    environment = {**os.environ, "PATH": f"{Path('bin').absolute()}:{os.environ['PATH']}"}
    for arguments in (["-GNinja", "-S", ROOT, "-Bb", "-DFETCHCONTENT_SOURCE_DIR_GLAD=/usr/lib/python3/dist-packages"],
                      ["--build", "b", "--target", "glad"]):
        subprocess.run(["cmake", *arguments], env=environment, check=True, capture_output=True)
    assert Path("calls").read_text() == "glad --help\n" and Path("b/third_party/glad/include/glad/gl.h").exists()
