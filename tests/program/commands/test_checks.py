"""The checks on the source can fail, and what they remember never hides a fault."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from harness import ROOT, same_when_sanitized

pytestmark = same_when_sanitized


def project(**sources):
    """A tiny one, with our tools. Each source is in src/base/, and has _ for the dot in its name."""
    shutil.copytree(ROOT / "tools", "tools")
    shutil.copy(ROOT / ".clang-tidy", ".")
    for folder in ("src/base", "build", "tests/fuzz"):
        Path(folder).mkdir(parents=True)
    Path("tests/fuzz/target.cpp").touch()
    Path("src/base/vectors.h").write_text("#pragma once\nstruct Vec2 {};\n")
    files = [Path("src/base", name.replace("_", ".")).absolute() for name in sources]
    for file, text in zip(files, sources.values()):
        file.write_text(text)
    compile_only(*files)


def compile_only(*files):
    Path("build/compile_commands.json").write_text(json.dumps(
        [{"file": str(file), "command": f"clang++ -I{Path.cwd()}/src -c {file}"} for file in files]))


def check(tool, *arguments):
    result = subprocess.run([sys.executable, f"tools/{tool}.py", "build", *arguments], capture_output=True, text=True)
    assert result.stderr == ""
    return result.returncode, result.stdout


@pytest.mark.skipif(not shutil.which("clang++-16"), reason="scripts/includes installs it")
def test_a_missing_include_is_found_even_where_an_earlier_file_of_the_batch_has_it():
    sound = '#include <utility>\n#include "base/vectors.h"\nnamespace { Vec2 origin; }\nVec2 first = origin;\n'
    project(sound_cpp=sound, lone_cpp="Vec2 lone;\n", bare_cpp="std::pair<int, int> bare;\n",
            sound2_cpp="namespace { int count; }\nint second = count;\n")
    Path("build/batch.cxx").write_text("".join(
        f'#include "{Path.cwd()}/src/base/{name}.cpp"\n' for name in ("sound", "lone", "bare", "sound2")))
    compile_only(Path("build/batch.cxx").absolute())
    status, said = check("find_missing_includes")
    assert status == 1 and set(re.findall(r"(\w+\.cpp):\d+:\d+: error", said)) == {"lone.cpp", "bare.cpp"}

    Path("src/late.h").write_text("Vec2 late();\n")
    status, said = check("find_missing_includes")
    assert status == 1 and "late.h:1:1: error" in said


@pytest.mark.skipif(not shutil.which("clang-tidy"), reason="scripts/lint installs it")
def test_a_file_that_passed_is_checked_again_only_when_it_or_a_header_changes():
    project(one_cpp='#include "base/vectors.h"\n')
    assert check("tidy", "cache") == (0, "2 of 2 batches have changed\n")
    assert check("tidy", "cache") == (0, "0 of 2 batches have changed\n")
    Path("src/base/vectors.h").write_text("#pragma once\nvoid WronglyNamed();\n")
    status, said = check("tidy", "cache")
    assert status == 1 and said.startswith("1 of 2") and "WronglyNamed" in said


@pytest.mark.skipif(not shutil.which("clang-tidy"), reason="scripts/lint installs it")
def test_batches_that_cannot_be_joined_pass_alone_and_a_fault_among_them_is_found():
    own = "namespace { struct Own {}; }\n"
    project(one_cpp=own, two_cpp=own, three_cpp="void WronglyNamed();\n")
    status, said = check("tidy", "cache")
    assert status == 1 and "WronglyNamed" in said and "Own" not in said
    Path("src/base/three.cpp").write_text(own)
    assert check("tidy", "cache") == (0, "1 of 4 batches have changed\n")
