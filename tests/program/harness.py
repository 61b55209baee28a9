"""Runs the program and reads what it writes. The geometry here is written apart from the program's."""

import io
import json
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

PROGRAM = os.environ["VANTAGE_PROGRAM"]
SANITIZED = os.environ.get("VANTAGE_SANITIZED") == "1"
ROOT = Path(__file__).resolve().parents[2]
# For a slow test that leads the program through next to no code that the others do not, or does not run it at all.
same_when_sanitized = pytest.mark.skipif(SANITIZED, reason="other tests run the same code under the sanitizers")

_rows, _cols = np.mgrid[0:77, 0:131]
# Lopsided, odd-sized and not square, so that any flip, swap or skew shows.
HILLS = (30000 + 9000 * np.sin(_cols / 11) * np.cos(_rows / 7) + 90 * _cols - 130 * _rows).astype(np.uint16)


def on_a_named_path(arguments):
    """A test that names no path is of the software one, whatever this machine's driver is called."""
    return arguments if "--render-path" in arguments else ("--render-path", "software", *arguments)


def attempt(*arguments, **options):
    if arguments[:1] in [("render",), ("bench",)]:
        arguments = (arguments[0], *on_a_named_path(arguments[1:]))
    return subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True, timeout=180, **options)


def run(*arguments, **options):
    result = attempt(*arguments, **options)
    assert result.returncode == 0, f"status {result.returncode}: {result.stderr}"
    return result.stdout


def run_json(*arguments):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(run(*arguments, "--json"), parse_constant=refuse)


def refusal(status, *arguments, **options):
    """The one line that the program fails with."""
    result = attempt(*arguments, **options)
    assert (result.returncode, result.stdout) == (status, ""), result.stderr
    assert result.stderr.count("\n") == 1, result.stderr
    return result.stderr


def save_png(name, samples):
    Image.fromarray(samples).save(name, format="PNG")


def read_picture(name):
    return np.asarray(Image.open(name).convert("RGB")).astype(float)


def render(*arguments, size="320x180"):
    run("render", *arguments, "--size", size, "-o", "rendered.png")
    return read_picture("rendered.png")


def difference(one, other):
    return np.abs(one - other).mean()


def read_pfm(name):
    """Bottom row first."""
    kind, size, scale, data = Path(name).read_bytes().split(b"\n", 3)
    assert kind == b"Pf" and float(scale) < 0
    width, height = map(int, size.split())
    return np.frombuffer(data, "<f4").reshape(height, width)


def read_poses(text):
    assert text.startswith("t,x,y,z,fx,fy,fz,ux,uy,uz,ground\n")
    return np.atleast_1d(np.genfromtxt(io.StringIO(text[: text.rindex("\n")]), delimiter=",", names=True))


def hills_height(x, z):
    col, row = np.asarray(x) / 2 + 65, np.asarray(z) / 3 + 38
    c, r = np.clip(col.astype(int), 0, 129), np.clip(row.astype(int), 0, 75)
    u, v, h = col - c, row - r, HILLS / 1000
    side = np.where(u >= v, h[r, c + 1], h[r + 1, c])
    return (1 - np.maximum(u, v)) * h[r, c] + np.abs(u - v) * side + np.minimum(u, v) * h[r + 1, c + 1]
