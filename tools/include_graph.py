"""What each C++ file includes, read from its #include lines without a compiler."""

import hashlib
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
INCLUDE = re.compile(r'^ *# *include +(["<])([^">]+)', re.M)

# One of the project's files, or the name of a library's header, such as "vector".
Header = Path | str


@cache
def direct_includes(file: Path) -> tuple[Header, ...]:
    folders = (file.parent, ROOT / "src", ROOT / "tests", ROOT / "examples")
    return tuple(next((folder / name for folder in folders if (folder / name).is_file()), name)
                 for _, name in INCLUDE.findall(file.read_text(encoding="utf-8")))


@cache
def all_includes(file: Path) -> frozenset[Header]:
    """At any depth, and whatever #if stands round them."""
    found: set[Header] = set()
    waiting = [file]
    while waiting:
        new = set(direct_includes(waiting.pop())) - found
        found |= new
        waiting += [header for header in new if isinstance(header, Path)]
    return frozenset(found)


def fingerprint(sources: list[Path], settings: Iterable[str]) -> str:
    """It changes with the sources, with any of our files that they include, and with the settings.

    It is the same in every checkout.
    """
    files = sorted({*sources, *(each for source in sources for each in all_includes(source) if isinstance(each, Path))})
    parts = [*settings, *(f"{each}\0{each.read_text(encoding='utf-8')}" for each in files)]
    return hashlib.sha256("\0".join(parts).replace(str(ROOT), "").encode()).hexdigest()
