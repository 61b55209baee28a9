import pytest

from desktop import *
from harness import *


@pytest.fixture
def aerial(hills):
    return [*hills, *"--eye -40,160,90 --target 0,30,0 --fov 30 --quality fast".split()]


@pytest.mark.parametrize("options", ["", "--projection cabinet --viewport 320,40,400,500"])
@same_when_sanitized
def test_a_click_traces_the_ground_under_it(start, aerial, options):
    view = [*aerial, *options.split()]
    app = start(*view)
    app.click(530, 350)
    point = ",".join(map(repr, run_json("trace", *view, "--size", "800x600", "--pixel", "530,350")["world"]))
    marked = app.screenshot()
    assert (marked == render(*view, "--point", point, size="800x600")).all()
    assert marked[350, 530].tolist() == pytest.approx([255, 64, 204], abs=1)


def test_each_half_of_a_split_view_takes_its_own_mouse(start, aerial):
    app = start(*aerial, "--view", "split")
    app.keys("Tab")
    before = app.screenshot()
    assert app.drag((600, 400), (700, 420), button=3).tolist()[1:] == app.first.tolist()[1:]
    after = app.screenshot()
    assert difference(after[:, :400], before[:, :400]) == 0 and difference(after[:, 400:], before[:, 400:]) > 1
    assert heading(app.drag((350, 450), (390, 450), button=3)) > heading(app.first) + 2


def test_leaving_the_lessons_restores_the_users_own_scene(start, aerial):
    app = start(*aerial)
    app.drag((500, 300), (540, 320), button=3)
    own = app.screenshot()
    app.keys("l")
    until(lambda: place(app.pose()).tolist() == [0, 0.5, 0])
    app.keys("Next")
    until(lambda: place(app.pose()).tolist() == [-1, 0.5, 3])
    app.keys("l")
    until(lambda: app.pose()["y"] == 160)
    assert difference(app.screenshot(), own) == 0


def test_shaders_reload_on_save_and_a_broken_one_is_survived(start, hills):
    def save(colour):
        Path("sky.frag").write_text(f"#version 330 core\nout vec4 pixel;\nvoid main() {{ pixel = {colour}; }}\n")

    def sky():
        return app.screen()[5, 500].tolist()

    save("vec4(1, 0, 0, 1)")
    app = start(*hills, "--shaders", ".", "--eye", "0,200,0", "--target", "0,300,-100", "--quality", "fast")
    plain = app.screen()
    save("broken")
    until(lambda: difference(app.screen(), plain) > 0.5)
    assert sky() == [255, 0, 0]
    save("vec4(0, 0, 1, 1)")
    until(lambda: sky() == [0, 0, 255])
