"""What a build compiles, and how, read from its compile_commands.json."""

import json
import shlex
from dataclasses import dataclass
from pathlib import Path

from include_graph import ROOT, direct_includes

Batch = list[Path]  # Source files that are compiled as one.


@dataclass
class BuildDescription:
    batches: list[Batch]  # The longest first, so that no core waits for one of them at the end.
    flags: list[str]  # The folders and the macros of every target together.


def describe(build: Path) -> BuildDescription:
    entries = json.loads((build / "compile_commands.json").read_text())
    units = [Path(entry["file"]) for entry in entries if entry["file"].endswith((".cpp", ".cxx"))]
    batches = [[file for file in direct_includes(unit) if isinstance(file, Path)] if unit.suffix == ".cxx" else [unit]
               for unit in units]
    words = {word for entry in entries for word in shlex.split(entry["command"].replace("-isystem ", "-isystem"))}
    flags = sorted(word for word in words if word.startswith(("-I", "-isystem", "-D")))

    # Only the fuzzers' build has this one.
    batches.append([ROOT / "tests/fuzz/target.cpp"])
    flags.append("-DVANTAGE_PARSER=try_pgm")
    # And only Emscripten's has these.
    if (ROOT / "web").is_dir():
        batches += [[*sorted(ROOT.glob("web/glfw/*.cpp")), ROOT / "web/vantage.cpp"], [ROOT / "web/assignment.cpp"]]
    return BuildDescription(sorted(batches, key=len, reverse=True), ["-std=c++20", *flags])
