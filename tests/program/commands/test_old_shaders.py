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
    copy(RELEASES[0], working)
    assert_draws_as_the_built_in_shaders_do()


@pytest.mark.parametrize("path", ["gpu", "software"])
@pytest.mark.parametrize("half", [0, 1])
@same_when_sanitized
def test_every_edited_file_of_the_second_release_works_beside_todays_files(half, path):
    """Today's files get the same edit, since some edits turn the pages off."""
    names = [name for name in released(RELEASES[1]) if name.endswith(".glsl") == half]
    edits = {name: b"const float MINE_%d = 1.0;\n" % index for index, name in enumerate(names)}
    todays = {name: (ROOT / "shaders" / name).read_bytes() for name in names}
    if "terrain.frag" in todays:  # The old stages have no patches, and filter the normals plainly.
        todays["terrain.vert"] = todays["terrain.vert"].replace(b"mesh_place()", b"vertex_place")
        todays["terrain.frag"] = todays["terrain.frag"].replace(
            b"anisotropic_texture(normals, map_position(world_offset), mipmap_bias.x)",
            b"texture(normals, map_position(world_offset))")
    for folder, texts in [("old", released(RELEASES[1])), ("new", todays)]:
        Path(folder).mkdir()
        for name in names:
            Path(folder, name).write_bytes(texts[name] + edits[name])
    for view in VIEWS:
        old, new = (render(*view.split(), "--render-path", path, "--shaders", age, size=SIZE) for age in ("old", "new"))
        assert difference(old, new) < 0.05, view


@same_when_sanitized
def test_an_edited_file_with_a_renamed_input_works_beside_todays_files():
    wood = "--eye 1330,125,2580 --target 781,120,2378 --quality fast".split()
    ours = render(*wood, size=SIZE)
    assert difference(render(*wood, "--no-scatter", size=SIZE), ours) > 3
    for names in (["things.glsl"], ["things.vert", "thing_shadows.vert"]):
        copy(RELEASES[1], names)
        assert difference(render(*wood, "--shaders", "glsl", size=SIZE), ours) == 0, names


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
