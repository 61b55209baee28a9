"""Compiles each source file and each header by itself: compile_alone.py BUILD_FOLDER CACHE_FOLDER [FILE...]

The build compiles files in batches, where one file's #include can stand in for another's that is missing.

This only parses, and starts each file from a precompiled header. That header never hides a missing #include,
because it holds nothing that the file does not include itself.
"""

import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from check_cache import CheckCache, Command
from include_graph import ROOT, Header, all_includes, direct_includes

# Slow to parse, and included by many. One that is left out or renamed only costs time.
WORTH_PRECOMPILING: list[Header] = [
    "filesystem", "fmt/format.h", "gtest/gtest.h", "nlohmann/json.hpp",
    *(ROOT / "src" / name for name in (
        "base/vectors.h", "base/grid.h", "terrain/surface.h", "scene/scene.h", "stage/map.h", "stage/stage.h",
        "ui/requests.h"))]
FEWEST_USERS = 6  # Of a precompiled header. For fewer, making it takes longer than it saves.

Prefix = frozenset[Header]


def compiler_for(build: Path) -> list[str]:
    """With the folders and the macros of every target together."""
    entries = json.loads((build / "compile_commands.json").read_text())
    words = {word for entry in entries for word in shlex.split(entry["command"].replace("-isystem ", "-isystem"))}
    flags = sorted(word for word in words if word.startswith(("-I", "-isystem", "-D")))
    return ["clang++", "-std=c++20", "-w", "-DVANTAGE_PARSER=try_pgm", *flags]


def prefix_of(file: Path) -> Prefix:
    return all_includes(file) & frozenset(WORTH_PRECOMPILING)


def is_checked_by_its_source(file: Path) -> bool:
    """A header is, if its .cpp starts with it and precompiles nothing more."""
    source = file.with_suffix(".cpp")
    return source.exists() and direct_includes(source)[:1] == (file,) and prefix_of(source) - {file} == prefix_of(file)


def precompile(prefix: Prefix, compiler: list[str], output: Path) -> bool:
    header = output.with_suffix(".h")
    header.write_text("".join(f'#include "{each}"\n' for each in WORTH_PRECOMPILING if each in prefix))
    command: Command = [*compiler, "-x", "c++-header", "-fpch-instantiate-templates", header, "-o", output]
    return subprocess.run(command, capture_output=True).returncode == 0  # If not, its users will say why.


def main(build: Path, cache_folder: Path, files: list[Path]) -> bool:
    files = files or sorted(file for folder in ("src", "tests", "examples") for file in (ROOT / folder).rglob("*")
                            if file.suffix in (".cpp", ".h") and not is_checked_by_its_source(file))
    compiler = compiler_for(build)
    cache = CheckCache(cache_folder, compiler[0], compiler)
    unchecked = cache.unchecked(files)
    print(f"{len(unchecked)} of {len(files)} files have changed", flush=True)

    with tempfile.TemporaryDirectory() as scratch:
        common = [prefix for prefix, users in Counter(map(prefix_of, unchecked)).items()
                  if prefix and users >= FEWEST_USERS]
        outputs = {prefix: Path(scratch, f"{number}.pch") for number, prefix in enumerate(common)}
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            made = list(pool.map(lambda prefix: precompile(prefix, compiler, outputs[prefix]), common))
        usable = [prefix for prefix, is_made in zip(common, made) if is_made]

        def command_for(file: Path) -> Command:
            best = max((prefix for prefix in usable if prefix <= prefix_of(file)), key=len, default=None)
            start: Command = ["-include-pch", outputs[best]] if best else []
            return [*compiler, "-fsyntax-only", *start, "-x", "c++", file]

        return cache.check(unchecked, command_for)


if __name__ == "__main__":
    sys.exit(0 if main(Path(sys.argv[1]), Path(sys.argv[2]), [Path(name).resolve() for name in sys.argv[3:]]) else 1)
