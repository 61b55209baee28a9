"""Places and routes in the real window."""

import json
import threading
from pathlib import Path

import numpy as np

from desktop import place, until, xdotool
from panel import count, saved
from tile_server import send, write_gpx

ROUTE_COLOUR = [255, 84, 26]


def test_a_route_is_opened_on_the_map_and_driven_until_the_user_takes_over(start):
    write_gpx("walk.gpx", [(-84.26, 36.58), (-84.26, 36.59), (-84.25, 36.59)])
    app = start("--builtin", "sample", "--quality", "fast", "--no-scatter")
    app.use_dialog("ctrl+o", "walk.gpx")
    app.find("Fly it")
    assert count(app.screenshot(), ROUTE_COLOUR, 40) > 500
    assert any(each["name"].startswith("2005 m, climb") for each in app.report()["controls"])
    assert saved(app)["terrain"]["route"] == "walk.gpx"

    xdotool("mousemove", *app.find("Drive it"), "click", 1)
    until(lambda: app.pose()["y"] - app.pose()["ground"] < 20)
    first = place(app.pose())
    until(lambda: place(app.pose())[2] < first[2] - 10)
    assert abs(place(app.pose())[0] - first[0]) < 1, "it goes north, as the route does"
    app.drag((500, 400), (520, 380))  # This waits for it to come to rest.


def test_a_typed_place_is_gone_to(start):
    app = start("--builtin", "sample", "--quality", "fast", "--no-scatter")
    app.choose("File", "A place or a route")
    xdotool("type", "36 35 22.5 N, 84 14 45 W")  # The sample's middle.
    app.rest()
    assert np.hypot(*place(app.keys("Return"))[::2]) < 2


def test_a_scene_asks_before_it_fetches_and_the_fetch_can_be_cancelled(start, tiles, hills):
    Path("place.json").write_text(json.dumps({"version": 1, "terrain": {"place": [46.56, 7.96], "radius": 600}}))
    released = threading.Event()
    tiles.answer = lambda reply, png, tile: released.wait(60) and send(reply, png)
    app = start(*hills, "--quality", "fast", *tiles.option)

    def open_it_and_press(name):
        app.keys("ctrl+o")
        xdotool("type", "place.json")
        app.rest()
        xdotool("key", "Return")
        button = app.find(name, panel="Fetch")
        asked = len(tiles.asked)
        xdotool("mousemove", *button, "click", 1)
        until(lambda: not app.areas(name, "Fetch"))
        return asked

    open_it_and_press("Cancel")
    app.rest()
    assert open_it_and_press("Fetch") == 0
    until(lambda: tiles.asked)
    app.use("Cancel")
    assert "hills.png" in xdotool("getwindowname", app.window)

    released.set()
    open_it_and_press("Fetch")
    until(lambda: app.areas(panel="Credit"))
    assert "46.56" in xdotool("getwindowname", app.window) and 800 < app.rest()["ground"] < 2200
