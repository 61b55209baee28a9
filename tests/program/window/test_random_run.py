"""A seeded storm of input. The program stops on any GL error, which fails the test."""

import random

from desktop import *
from harness import *


def act_at_random(app, dice):
    # Right of the controls, whose Open and Save would leave a dialog to swallow the keys.
    def spot():
        return dice.randrange(320, 640), dice.randrange(0, 400)

    kind = dice.random()
    if kind < 0.35:
        button = dice.choice([1, 1, 2, 3])
        xdotool("mousemove", *spot(), "mousedown", button, "mousemove", *spot(), "sleep", 0.08, "mouseup", button)
    elif kind < 0.5:
        xdotool("mousemove", *spot(), "click", "--repeat", dice.choice([1, 2, 6]), "--delay", 15, dice.choice([1, 1, 4, 5]))
    elif kind < 0.6:
        xdotool("windowsize", app.window, *dice.choice([(1, 1), (640, 2), (3, 400), (333, 217)]), "sleep", 0.1, "windowsize", app.window, 640, 400)
    else:
        key = dice.choice("1 2 3 c ctrl+z ctrl+y r p o o t k m h Escape w s q Left l Next Next Next Prior".split())
        xdotool("keydown", key, "sleep", 0.04, "keyup", key)


def storm(app):
    """Ends on the first map, at rest. Gives the number of GL objects, and the memory in MB."""
    dice = random.Random(int(os.environ.get("VANTAGE_SEED", 1)))
    for name in ("other.json", "hills.png"):
        for _ in range(int(os.environ.get("VANTAGE_ACTIONS", 45))):
            act_at_random(app, dice)
        app.keys("Escape", "Escape")
        app.use_dialog("ctrl+o", name)
        if app.areas("Discard"):  # It asks about keyframes.
            app.use("Discard")
        assert name.split(".")[0] in xdotool("getwindowname", app.window)
    app.keys("Escape")
    pages = int(Path(f"/proc/{app.process.pid}/statm").read_text().split()[1])
    return int(Path("frames.csv").read_text().split(",")[-1]), pages * os.sysconf("SC_PAGE_SIZE") / 2**20


def test_nothing_breaks_or_grows(start, hills):
    save_png("other.png", HILLS.T.copy())
    Path("other.json").write_text('{"version": 1, "terrain": {"file": "other.png", "water": 150}, "projection": {"projection": "mercator"}}')
    app = start(*hills, "--quality", "fast", "--frame-log", "frames.csv", size="640x400")
    first_objects, first_memory = storm(app)
    objects, memory = storm(app)
    # Timing can lead the second storm to a few shader variants that the first did not compile.
    assert objects <= first_objects + 8
    assert memory < first_memory + 40 or SANITIZED  # ASan holds on to freed memory.

    poses = app.poses()
    assert np.isfinite(poses.tolist()).all()
    # Beyond a map's edge the eye may be lower than the edge. No map here is less than 8 m across.
    on_hills = np.abs(poses["ground"] - hills_height(np.clip(poses["x"], -130, 130), np.clip(poses["z"], -114, 114))) < 1e-4
    off_the_map = np.hypot(poses["x"], poses["z"]) > np.where(on_hills, 114, 4)
    assert (poses["y"] > poses["ground"])[~off_the_map].all() and (~off_the_map).sum() > 50
