"""Ways to see what the controls did."""

import json
from pathlib import Path

import numpy as np


def saved(app):
    """The scene as Ctrl+S writes it."""
    app.use_dialog("ctrl+s", "now.json")
    scene = json.loads(Path("now.json").read_text())
    Path("now.json").unlink()
    return scene


def count(picture, colour, within=20):
    return int((np.abs(picture - colour).max(axis=2) <= within).sum())


def has_message(app):
    return bool(app.areas(panel="Message"))
