"""Where the control panel's parts are, and ways to see what they did."""

import json
from pathlib import Path

import numpy as np

COLUMNS = (50, 120, 190, 260)
FOV, NEAR, FAR = (200, 54), (170, 80), (170, 106)
FOLLOW_PITCH = (188, 132)
DRIVE, CHASE, SPLIT = (60, 28), (120, 158), (190, 158)
UNDO, REDO, LESSONS = (190, 190), (260, 190), (190, 216)
PROJECTION, TERRAIN, KEYFRAMES = (50, 242), (50, 268), (190, 268)


def on_page(column, row):
    """A control of the open page, in one of four columns."""
    return COLUMNS[column], 298 + 26 * row


def saved(app):
    """The scene as Ctrl+S writes it."""
    app.use_dialog("ctrl+s", "now.json")
    scene = json.loads(Path("now.json").read_text())
    Path("now.json").unlink()
    return scene


def count(picture, colour, within=20):
    return int((np.abs(picture - colour).max(axis=2) <= within).sum())


def has_message(app):
    """The left margin of its dark box lies on the sky."""
    return app.screen()[122:134, 312:316].max() < 60
