"""Finds each use of a name that its file does not include: find_missing_includes.py BUILD_FOLDER

The build compiles files in batches, where one file's #include can stand in for another's that is missing.

Compiling each file alone would show that, but would parse the same headers hundreds of times. So every file is made
a Clang submodule (https://clang.llvm.org/docs/Modules.html). It is parsed once, and with "local submodule visibility"
it sees only what it includes.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from build_description import describe
from include_graph import ROOT, direct_includes

COMPILER = "clang++-16"  # Version 14 cannot make modules of GCC's standard library.
# These become submodules, as do the standard library's headers. Plain C headers stay text.
LIBRARIES = ("CLI/", "fmt/", "glad/", "gtest/", "imgui", "nlohmann/")
# Clang lets only the first submodule that opens an unnamed namespace look into it. So every source includes this.
UNNAMED_NAMESPACES = "namespace {}\nnamespace vantage { namespace {} }\n"


def written(file: Path, text: str) -> Path:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)
    return file


def including(file: Path, *others: Path) -> Path:
    return written(file, "".join(f'#include "{other}"\n' for other in others))


def module(name: str, files: Iterable[Path], attributes: str = "") -> str:
    """In the language of module maps, with a submodule for each file."""
    parts = (f'module part{number} {{ header "{file}" export * }}\n' for number, file in enumerate(files))
    return f"module {name} {attributes} {{\n{''.join(parts)}}}\n"


def library_headers(names: set[str], compiler: list[str], scratch: Path) -> list[Path]:
    said = subprocess.run([*compiler, "-v", "-E", "-x", "c++", os.devnull], capture_output=True, text=True).stderr
    folders = [Path(line.strip()) for line in said.partition("#include <...>")[2].splitlines() if line.startswith(" ")]

    def found(name: str) -> Path:
        return next(folder / name for folder in folders if (folder / name).is_file())

    # GLM's headers include each other in circles. Stand-ins lead them all to one of two: its core, or its extensions.
    glm = sorted(name for name in names if name.startswith("glm/"))
    core = found("glm/glm.hpp")
    extensions = including(scratch / "extensions.h", core, *(found(name) for name in glm if name.count("/") > 1))
    for name in glm:
        including(scratch / name, extensions if name.count("/") > 1 else core)

    others = (name for name in names if name.startswith(LIBRARIES) or (name.isidentifier() and name != "cassert"))
    return [*map(found, sorted(others)), core, extensions]


def main(build: Path, scratch: Path) -> bool:
    described = describe(build)
    batches = described.batches
    compiler = [COMPILER, "-w", *described.flags]

    sources = [source for batch in batches for source in batch]
    headers = sorted(file for folder in ("src", "tests", "examples") for file in (ROOT / folder).rglob("*.h"))
    names = {name for file in headers + sources for name in direct_includes(file) if isinstance(name, str)}
    modules = [module("libraries", library_headers(names, compiler, scratch), "[system]"), module("headers", headers)]
    # Two batches may use one name for different things, so each is a module of its own.
    for number, batch in enumerate(batches):
        unnamed = written(scratch / f"{number}.h", UNNAMED_NAMESPACES)
        parts = (including(scratch / f"{number}-{place}.h", unnamed, source) for place, source in enumerate(batch))
        modules.append(module(f"batch{number}", [unnamed, *parts]))
    module_map = written(scratch / "all.modulemap", "".join(modules))
    compiler += [f"-I{scratch}", "-fsyntax-only", "-fmodules", "-fno-implicit-module-maps", "-Xclang",
                 "-fmodules-local-submodule-visibility", f"-fmodules-cache-path={scratch}",
                 f"-fmodule-map-file={module_map}"]

    def builds(name: str) -> bool:
        user = written(scratch / f"{name}.cpp", f"#pragma clang module import {name}\n")
        result = subprocess.run([*compiler, str(user)], capture_output=True, text=True)
        print(result.stderr, end="", flush=True)
        return result.returncode == 0

    print(f"{len(headers)} headers and {len(sources)} sources", flush=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return builds("headers") and all(list(pool.map(builds, (f"batch{each}" for each in range(len(batches))))))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(0 if main(Path(sys.argv[1]), Path(temporary)) else 1)
