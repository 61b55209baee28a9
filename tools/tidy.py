"""clang-tidy on the batches that have changed since they last passed: tidy.py BUILD_FOLDER CACHE_FOLDER

Most of its time goes on the libraries' headers. So the batches are first tried joined, which reads those once. Only if
that fails are they checked one by one, since two batches may rightly use one name for different things.
"""

import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from build_description import Batch, describe
from include_graph import ROOT, fingerprint

CONFIGURATION = ROOT / ".clang-tidy"
# Not all in one, since performance-unnecessary-value-param takes time as the square of a file's length.
JOINED = [[ROOT / folder for folder in group.split()] for group in (
    "src/prepare src/render src/ui src/app web/glfw",
    "src/base src/gl src/viewing src/explain src/terrain src/camera src/scene",
    "src/documents src/stage src/elevation src/teaching", "tests/gl tests/support tests/unit")]


def complaints(sources: list[Path], flags: list[str]) -> str:
    """Empty if they pass."""
    with tempfile.NamedTemporaryFile("w", suffix=".cxx") as unit:
        unit.writelines(f'#include "{source}"\n' for source in sources)
        unit.flush()
        command = ["clang-tidy", "--quiet", f"--config-file={CONFIGURATION}", unit.name, "--", *flags]
        result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return f"{result.stdout}clang-tidy ended with status {result.returncode}\n" if result.returncode else ""


def in_groups(batches: list[Batch]) -> list[list[Batch]]:
    groups = [[batch for batch in batches if set(folders) & set(batch[0].parents)] for folders in JOINED]
    return [*filter(None, groups), *([batch] for batch in batches if not any(batch in group for group in groups))]


def main(build: Path, cache: Path) -> bool:
    described = describe(build)
    settings = [subprocess.check_output(["clang-tidy", "--version"], text=True), CONFIGURATION.read_text(),
                *described.flags]
    cache.mkdir(parents=True, exist_ok=True)
    marks = {batch[0]: cache / fingerprint(batch, settings) for batch in described.batches}
    unchecked = [batch for batch in described.batches if not marks[batch[0]].exists()]
    print(f"{len(unchecked)} of {len(described.batches)} batches have changed", flush=True)

    def passes(group: list[Batch]) -> bool:
        said = complaints([source for batch in group for source in batch], described.flags)
        if not said:
            for batch in group:
                marks[batch[0]].touch()
        elif len(group) == 1:
            print(said, flush=True)
        return not said

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        groups = in_groups(unchecked)
        failed = [group for group, passed in zip(groups, pool.map(passes, groups)) if not passed]
        singly = list(pool.map(passes, ([batch] for group in failed if len(group) > 1 for batch in group)))
    return all(len(group) > 1 for group in failed) and all(singly)


if __name__ == "__main__":
    sys.exit(0 if main(Path(sys.argv[1]), Path(sys.argv[2])) else 1)
