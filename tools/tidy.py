"""clang-tidy on what has changed since it last passed: tidy.py BUILD_FOLDER CACHE_FOLDER

The build's batches hold every source file, and parsing their headers once a batch saves most of the time.
"""

import json
import sys
from pathlib import Path

from check_cache import CheckCache
from include_graph import ROOT


def main(build: Path, cache_folder: Path) -> bool:
    entries = json.loads((build / "compile_commands.json").read_text())
    files = [Path(entry["file"]) for entry in entries if entry["file"].endswith((".cpp", ".cxx"))]
    files.append(ROOT / "tests/fuzz/target.cpp")
    files.sort(key=lambda file: -file.stat().st_size)  # So that no core waits for one long batch at the end.
    options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--extra-arg=-DVANTAGE_PARSER=try_pgm"]
    flags = sorted({flag for entry in entries for flag in entry["command"].split() if flag.startswith("-")})
    cache = CheckCache(cache_folder, "clang-tidy", [*options, *flags, (ROOT / ".clang-tidy").read_text()])
    unchecked = cache.unchecked(files)
    print(f"{len(unchecked)} of {len(files)} batches have changed", flush=True)
    return cache.check(unchecked, lambda file: ["clang-tidy", "-p", build, *options, file])


if __name__ == "__main__":
    sys.exit(0 if main(Path(sys.argv[1]), Path(sys.argv[2])) else 1)
