"""The Your matrix tab, in the real window."""

import json
from pathlib import Path

from desktop import xdotool


def saved_matrix(app, name):
    app.use_dialog("ctrl+s", name)
    return json.loads(Path(name).read_text())["teaching"]


def test_copy_paste_drag_and_go_back(start):
    app = start("--builtin", "hills", "--quality", "fast", size="1100x600")
    app.keys("p")
    for name in ("Matrices", "Copy GLM", "Your matrix", "Paste"):
        app.use(name)
    pasted = saved_matrix(app, "pasted.json")
    assert pasted["your_matrix"].startswith("Your projection") and pasted["your_world"] == [0, 0, 0, 1]

    x_scale = app.find("An entry", nth=0)
    app.press(x_scale, x_scale)
    app.rest()
    xdotool("mousemove_relative", 60, 0)
    app.rest()
    xdotool("mouseup", 1)
    dragged = saved_matrix(app, "dragged.json")
    assert dragged["your_original"] == pasted["your_matrix"]
    assert float(dragged["your_matrix"].split()[2]) > 1.1 * float(pasted["your_matrix"].split()[2])

    app.use("Back to the camera")
    assert saved_matrix(app, "back.json")["your_matrix"] is None
