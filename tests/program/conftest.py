"""Fixtures for testing the built program from outside. VANTAGE_PROGRAM names it."""

import os
from pathlib import Path

import pytest

import harness
from tile_server import TileServer


@pytest.fixture(autouse=True)
def empty_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # Even by mistake, no test may reach the real tiles. Nothing listens on that port.
    monkeypatch.setenv("VANTAGE_TILE_URL", "http://127.0.0.1:9/{z}/{x}/{y}.png")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)


@pytest.fixture
def hills():
    """The arguments that open harness.HILLS: 2 m by 3 m cells, and 1000 values a metre."""
    harness.save_png("hills.png", harness.HILLS)
    return ["hills.png", "--cell-size", "2,3", "--height-range", "0,65.535"]


@pytest.fixture
def tiles(tmp_path, monkeypatch):
    """A tile server, and an empty cache."""
    monkeypatch.setenv("MESA_SHADER_CACHE_DIR", os.environ.get("MESA_SHADER_CACHE_DIR", str(Path.home() / ".cache")))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    server = TileServer()
    yield server
    server.stop()
