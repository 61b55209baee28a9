"""A --shaders folder from an earlier release draws the right picture, or is named as out of date."""

import io
import shutil
import subprocess
import tarfile
from functools import cache, reduce
from pathlib import Path

import pytest

from harness import ROOT, attempt, difference, read_picture, refusal, render, same_when_sanitized

RELEASES = ["9b24793", "aaa0883"]
SIZE = "160x90"
# Sea, sky and ground; the map's sides and a mark; the warp; a wide angle. Between them they use every file.
VIEWS = [
    "--builtin hills --water 0.1 --eye 0,1,3 --target 0,0.5,0 --quality fast",
    "--builtin hills --water off --eye 0,3,9 --target 0,0,0 --point 0,1,0 --contours 0.1 --quality fast",
    "--lesson off-axis --warp 0.7 --quality fast",
    "--builtin hills --eye 0,1,3 --target 0,0,0 --projection mercator --fov 100 --quality fast",
]


# These hold the look of their release, so with one of them the picture is like today's, but not the same.
LOOK = {"air.glsl", "cover.glsl", "page.frag", "reflection.glsl", "sky.frag", "sky.glsl", "sky.vert", "terrain.frag"}
WOOD = "--eye 1330,125,2580 --target 781,120,2378 --quality fast"


@cache
def released(commit):
    """The bytes of each of its shaders, by name."""
    archive = subprocess.run(["git", "-C", ROOT, "archive", f"{commit}:shaders"], capture_output=True)
    if archive.returncode != 0:
        pytest.skip("this copy of the project has no history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        return {file.name: files.extractfile(file).read() for file in files if file.isfile()}


def copy(commit, names, change=lambda text: text + b"// Mine.\n"):
    shutil.rmtree("glsl", ignore_errors=True)
    Path("glsl").mkdir()
    for name in names:
        Path("glsl", name).write_bytes(change(released(commit)[name]))


def assert_draws_as_the_built_in_shaders_do():
    for view in VIEWS:
        ours = render(*view.split(), size=SIZE)
        assert difference(render(*view.split(), "--shaders", "glsl", size=SIZE), ours) < 0.05, view


def assert_draws_much_as_they_do(views, *options):
    """Each part of the picture, 10 pixels square, has about the same colour."""
    for view in views:
        theirs, ours = (render(*view.split(), *options, *folder, size=SIZE).reshape(9, 10, 16, 10, 3).mean(axis=(1, 3))
                        for folder in (["--shaders", "glsl"], []))
        assert difference(theirs, ours) < 12, view


@pytest.mark.parametrize("commit", RELEASES)
@same_when_sanitized
def test_a_whole_unedited_copy_works_even_with_windows_line_ends(commit):
    def fingerprint(text):
        letters = b"".join(text.split())
        return reduce(lambda sum, byte: (sum ^ byte) * 0x100000001B3 % 2**64, letters, 0xCBF29CE484222325)

    known = (ROOT / "src/gl/old_shaders.cpp").read_text()
    assert [mark for text in released(commit).values() if (mark := f"{fingerprint(text):#018x}") not in known] == []
    copy(commit, released(commit), lambda text: b"\xef\xbb\xbf" + text.replace(b"\n", b"\r\n"))
    assert_draws_as_the_built_in_shaders_do()


@same_when_sanitized
def test_each_edited_file_of_the_first_release_works_or_is_named_with_what_to_do():
    working = []
    for name in sorted(released(RELEASES[0])):
        copy(RELEASES[0], [name])
        result = attempt("render", *VIEWS[0].split(), "--size", "16x9", "--shaders", "glsl", "-o", "x.png")
        if result.returncode == 0:
            working.append(name)
        else:
            assert f"{name} was written for an earlier release" in result.stderr
            assert "copy of this release's shaders/" in result.stderr and result.stderr.count("\n") == 1
    assert "cover.glsl" in working and "terrain.vert" not in working
    copy(RELEASES[0], set(working) - LOOK)
    assert_draws_as_the_built_in_shaders_do()
    copy(RELEASES[0], working)
    assert_draws_much_as_they_do(VIEWS[:1])


@pytest.mark.parametrize("path", ["gpu", "software"])
@same_when_sanitized
def test_edited_files_of_the_second_release_that_hold_no_look_draw_as_todays_do(path):
    """Today's files get the same edit, since some edits turn the pages off."""
    names = [name for name in released(RELEASES[1]) if name not in LOOK and (ROOT / "shaders" / name).exists()]
    edits = {name: b"const float MINE_%d = 1.0;\n" % index for index, name in enumerate(names)}
    todays = {name: (ROOT / "shaders" / name).read_bytes() for name in names}
    todays["terrain.vert"] = todays["terrain.vert"].replace(b"mesh_place()", b"vertex_place")  # It had no patches.
    for folder, texts in [("old", released(RELEASES[1])), ("new", todays)]:
        Path(folder).mkdir()
        for name in names:
            Path(folder, name).write_bytes(texts[name] + edits[name])
    for view in VIEWS:
        old, new = (render(*view.split(), "--render-path", path, "--shaders", age, size=SIZE) for age in ("old", "new"))
        assert difference(old, new) < 0.05, view


@pytest.mark.parametrize("ending, path", [(".glsl", "gpu"), (".vert", "software"), (".frag", "software"), ("", "gpu")])
@same_when_sanitized
def test_every_edited_file_of_the_second_release_works_beside_todays_files(ending, path):
    copy(RELEASES[1], [name for name in released(RELEASES[1]) if name.endswith(ending) and name != "terrain.vert"])
    assert_draws_much_as_they_do([VIEWS[0], WOOD], "--render-path", path)


@same_when_sanitized
def test_an_edited_file_with_a_renamed_input_works_beside_todays_files():
    ours = render(*WOOD.split(), size=SIZE)
    assert difference(render(*WOOD.split(), "--no-scatter", size=SIZE), ours) > 3
    copy(RELEASES[1], ["things.glsl"])
    assert difference(render(*WOOD.split(), "--shaders", "glsl", size=SIZE), ours) == 0


def test_an_edited_file_that_is_no_longer_used_is_named(hills):
    copy(RELEASES[1], ["thing_shadows.frag"])
    result = attempt("render", *hills, "--size", "16x9", "--shaders", "glsl", "-o", "x.png")
    assert result.returncode == 0 and "thing_shadows.frag is no longer used" in result.stderr


def test_an_inputs_old_name_is_free_for_the_users_own_use(hills):
    def lifted_by(name, value):
        """The constant is declared in one file, and used in a copy of today's terrain.vert."""
        folder = Path(f"{name}{value}")
        folder.mkdir()
        (folder / "mine.glsl").write_text(f"const float {name} = {value}.0;\n")
        vertex = (ROOT / "shaders/terrain.vert").read_text().replace("#include", '#include "mine.glsl"\n#include', 1)
        (folder / "terrain.vert").write_text(vertex.replace("value - anchor.y", f"value + {name} - anchor.y"))
        return render(*hills, "--shaders", folder, size=SIZE)

    lifted = lifted_by("lag", 900)
    assert difference(lifted, lifted_by("lift", 900)) == 0 and difference(lifted, lifted_by("lift", 0)) > 1


@same_when_sanitized
def test_an_edit_in_an_old_copy_still_shows():
    copy(RELEASES[0], released(RELEASES[0]), lambda text: text)
    cover = Path("glsl/cover.glsl")
    cover.write_text(cover.read_text().replace("ramp(-0.015, 0.015, snowy)", "1.0"))
    snowy = render(*VIEWS[1].split(), "--shaders", "glsl", size=SIZE)
    assert (snowy - render(*VIEWS[1].split(), size=SIZE))[45:60, 60:100].mean() > 30


@pytest.mark.parametrize("declaration", ["uniform float water_from_eye;", "uniform highp mat4 a, clip_from_eye;"])
def test_a_uniform_that_is_no_longer_set_is_not_left_at_zero(declaration):
    Path("sky.frag").write_text(f"#version 330 core\n{declaration}\nout vec4 p;\nvoid main() {{ p = vec4(1); }}\n")
    assert "earlier release" in refusal(1, "render", "--shaders", ".", "-o", "x.png")
    assert not Path("x.png").exists()


def test_todays_shaders_may_use_an_old_name_for_something_of_their_own():
    shutil.copytree(ROOT / "shaders", "glsl")
    with open("glsl/view.glsl", "a") as file:
        file.write("// Once clip_position(from_eye).\n")
        file.write("vec4 mine(in vec3 from_eye) { mat4 clip_from_eye = projection; return vec4(from_eye, 1); }\n")
    render(*VIEWS[0].split(), "--shaders", "glsl", size=SIZE)
    assert read_picture("rendered.png").std() > 10
