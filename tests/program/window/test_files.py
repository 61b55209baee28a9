from desktop import *
from harness import *


def test_open_and_save_and_a_failed_load_keeps_everything(start, hills):
    app = start(*hills, "--quality", "fast")
    app.drag((500, 400), (540, 300), hold_until=lambda: np.linalg.norm(place(app.pose()) - place(app.first)) > 3)
    driven = app.screenshot()
    app.use_dialog("ctrl+s", "my drive.json")
    run("render", "my drive.json", "-o", "saved.png")
    assert difference(read_picture("saved.png"), driven) < 0.01

    Path("broken.png").write_bytes(Path("hills.png").read_bytes()[:500])
    app.use_dialog("ctrl+o", "broken.png")
    assert (np.abs(app.picture_of(panel="Message") - [255, 133, 120]).max(axis=2) < 25).any(), "the reason is shown, in red"
    assert difference(app.screenshot(), driven) == 0

    save_png("other.png", HILLS[::-1])
    app.use_dialog("ctrl+o", "other.png")
    until(lambda: "other.png" in xdotool("getwindowname", app.window))
    assert difference(app.screenshot(), render("other.png", "--quality", "fast", size="800x600")) < 0.01
