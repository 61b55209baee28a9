"""The checks on the source can fail, and what they remember never hides a fault."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from harness import ROOT, same_when_sanitized

pytestmark = same_when_sanitized


def project(**sources):
    """A tiny one, with our tools. Each source is in src/, and has _ for the dot in its name."""
    shutil.copytree(ROOT / "tools", "tools")
    shutil.copy(ROOT / ".clang-tidy", ".")
    for folder in ("src/base", "build", "tests/fuzz"):
        Path(folder).mkdir(parents=True)
    Path("tests/fuzz/target.cpp").touch()
    Path("src/base/vectors.h").write_text("#pragma once\nstruct Vec2 {};\n")
    files = [Path("src", name.replace("_", ".")).absolute() for name in sources]
    for file, text in zip(files, sources.values()):
        file.write_text(text)
    Path("build/compile_commands.json").write_text(json.dumps(
        [{"directory": str(Path.cwd()), "file": str(file), "command": f"clang++ -I{Path.cwd()}/src -c {file}"}
         for file in files]))


def check(tool):
    result = subprocess.run([sys.executable, f"tools/{tool}.py", "build", "cache"], capture_output=True, text=True)
    assert result.stderr == ""
    return result.returncode, result.stdout


@pytest.mark.skipif(not shutil.which("clang++"), reason="scripts/includes installs it")
def test_a_missing_include_is_found_even_where_the_others_precompile_it():
    sound = '#include "base/vectors.h"\nVec2 origin;\n'
    project(**{f"sound{each}_cpp": sound for each in range(8)}, lone_cpp="Vec2 lone;\n", late_h="Vec2 late();\n",
            late_cpp='#include "late.h"\n' + sound)
    for _ in ("finds", "finds again"):
        status, said = check("compile_alone")
        assert status == 1 and "lone.cpp:1:1: error" in said and "late.h:1:1: error" in said and "sound" not in said


@pytest.mark.skipif(not shutil.which("clang-tidy"), reason="scripts/lint installs it")
def test_a_file_that_passed_is_checked_again_only_when_it_or_a_header_changes():
    project(one_cpp='#include "base/vectors.h"\n')
    assert check("tidy") == (0, "2 of 2 batches have changed\n")
    assert check("tidy") == (0, "0 of 2 batches have changed\n")
    Path("src/base/vectors.h").write_text("#pragma once\nvoid WronglyNamed();\n")
    status, said = check("tidy")
    assert status == 1 and said.startswith("1 of 2") and "WronglyNamed" in said
