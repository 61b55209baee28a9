"""Runs a check on many files, on all cores, and remembers those that passed."""

import os
import subprocess
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from include_graph import fingerprint

Command = Sequence[str | Path]


class CheckCache:
    def __init__(self, folder: Path, program: str, settings: Sequence[str]) -> None:
        """`settings` are all that the answer depends on, besides the program's version and our source."""
        self.folder = folder
        self.settings = [subprocess.check_output([program, "--version"], text=True), *settings]
        folder.mkdir(parents=True, exist_ok=True)

    def mark_of(self, file: Path) -> Path:
        return self.folder / fingerprint(file, self.settings)

    def unchecked(self, files: Sequence[Path]) -> list[Path]:
        return [file for file in files if not self.mark_of(file).exists()]

    def check(self, files: Sequence[Path], command_for: Callable[[Path], Command]) -> bool:
        """Prints what each failing command says. True if all pass."""

        def passes(file: Path) -> bool:
            mark = self.mark_of(file)
            result = subprocess.run(command_for(file), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
            if result.returncode == 0:
                mark.touch()
            else:
                print(f"{file}:\n{result.stdout}", flush=True)
            return result.returncode == 0

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return all(list(pool.map(passes, files)))
