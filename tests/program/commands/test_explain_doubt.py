"""vantage explain gives no wrong answer with confidence. NumPy makes the matrices here."""

import itertools
import json

import numpy as np
import pytest

from harness import HILLS, attempt, run, save_png

EYE = np.array([12.0, 40.0, 75.0])


def perspective(cotangent=1 / np.tan(np.radians(25)), aspect=1.6, n=0.5, f=600):
    return np.array([[cotangent / aspect, 0, 0, 0], [0, cotangent, 0, 0],
                     [0, 0, (f + n) / (n - f), 2 * f * n / (n - f)], [0, 0, -1, 0]])


def translation(by):
    matrix = np.eye(4)
    matrix[:3, 3] = by
    return matrix


def view(target=(90, 10, -20), w_sign=1):
    w = (EYE - target) / np.linalg.norm(EYE - target)
    u = np.cross([0, 1, 0], w) / np.linalg.norm(np.cross([0, 1, 0], w))
    turn = np.eye(4)
    turn[:3, :3] = u, np.cross(w, u), w_sign * w
    return turn @ translation(-EYE)


PARTS = {"projection": perspective(), "view": view(), "model": translation([-250, 0, -250]) @ np.diag([2, 45, 2, 1])}
MVP = PARTS["projection"] @ PARTS["view"] @ PARTS["model"]


def printed(**matrices):
    return "".join(f"{name}:\n" + "".join(" ".join(f"{each:f}" for each in row) + "\n" for row in matrix)
                   for name, matrix in matrices.items())


def last_in(text):
    return json.loads(run("explain", "--json", input=text))["matrices"][-1]


def ids_of(found):
    return [mistake["id"] for mistake in found["mistakes"]]


@pytest.mark.parametrize("order", list(itertools.permutations(PARTS)))
def test_the_order_of_a_product_is_told_from_its_factors(order):
    found = last_in(printed(**PARTS, mvp=np.linalg.multi_dot([PARTS[name] for name in order])))
    is_right = order == tuple(PARTS)
    assert ids_of(found) == ([] if is_right else ["order"])
    assert " * ".join(order) in (" ".join(found["notes"]) if is_right else found["mistakes"][0]["text"])
    assert [found["fov"], found["near"], *found["eye"]] == pytest.approx([50, 0.5, *EYE], rel=1e-4)


def test_printing_all_four_by_columns_does_not_make_the_order_wrong():
    assert "order" not in ids_of(last_in(printed(**{name: each.T for name, each in {**PARTS, "mvp": MVP}.items()})))


def test_a_product_in_code_is_told_in_the_same_way():
    code = """glm::mat4 model = glm::scale(glm::mat4(1), glm::vec3(2, 45, 2));
              glm::mat4 view = glm::translate(glm::mat4(1), glm::vec3(0, 0, -3));
              glm::mat4 projection = glm::perspective(glm::radians(50.0f), 1.6f, 0.5f, 600.0f);\n"""
    right = last_in(code + "auto mvp = projection * view * model;")
    assert ids_of(right) == [] and [right["fov"], *right["eye"]] == pytest.approx([50, 0, 0, 3])
    assert ids_of(last_in(code + "auto mvp = model * view * projection;")) == ["order"]


@pytest.mark.parametrize("scale", [(2, 45, 2), (1, 30, 1), (3, 1, 0.5)])
def test_a_product_with_an_uneven_model_is_not_taken_apart(scale):
    found = last_in(printed(mvp=PARTS["projection"] @ PARTS["view"] @ np.diag([*scale, 1])))
    assert ids_of(found) == [] and "model" in found["notes"][0]
    assert not {"fov", "near", "bounds", "eye", "glm"} & set(found)


def test_numbers_that_fit_two_causes_get_both_and_no_mend():
    mirrored = last_in(printed(view=view(w_sign=-1)))
    assert ids_of(mirrored) == ["mirrored"] and "mended" not in mirrored
    assert "row 1" in mirrored["mistakes"][0]["text"] and "row 3" in mirrored["mistakes"][0]["text"]
    assert np.array(last_in(printed(view=view((0, 0, 0), -1)))["mended"]) == pytest.approx(view((0, 0, 0)), abs=1e-4)
    unturned = last_in(printed(mvp=translation([0, 0, -3]) @ perspective()))
    assert ids_of(unturned) == ["order"] and not {"mended", "near"} & set(unturned)


def test_each_mistake_is_named_for_its_own_cause():
    remap = translation([0, 0, 0.5]) @ np.diag([1, 1, 0.5, 1])
    remapped = last_in(printed(projection=remap.T @ perspective()))
    assert ids_of(remapped) == ["w-row"] and np.array(remapped["mended"]) == pytest.approx(perspective(), abs=1e-4)
    flipped = last_in(printed(projection=np.diag([-1, 1, 1, 1]) @ perspective(1 / np.tan(45 / 2))))
    assert ids_of(flipped) == ["degrees"] and flipped["conventions"] == ["x-flipped"]
    assert ids_of(last_in("nan 0 0 0\n0 nan 0 0\n0 0 -1 0\n0 0 -1 0")) == ["near-zero"]
    assert last_in(printed(m=np.linalg.inv(perspective())))["kind"] == "inverse"
    assert ids_of(last_in("glFrustum(0, 800, 0, 600, 1, 100)")) == ["pixel-bounds"]
    assert ids_of(last_in(printed(projection=perspective(1 / 360, 16 / 9, n=1)))) == ["pixel-bounds"]
    near_at_infinity = last_in("1 0 0 0\n0 2 0 0\n0 0 1 9e9\n0 0 -1 0")
    assert ids_of(near_at_infinity) == ["near-far"] and near_at_infinity["mended"]
    assert ids_of(last_in("gluPerspective(glm::radians(60.0), 1.5, 1, 100)")) == ["degrees"]


def test_a_sound_matrix_gets_no_hint_and_a_frame_that_was_not_inverted_does():
    for sound in (view(), view((0, 0, 0)), view((20, 40, 200)), perspective(), translation([0, 0, -3])):
        assert last_in(printed(m=sound))["notes"] == []
    for frame in (np.linalg.inv(view()), translation([0, 0, 3])):
        assert "never inverted" in last_in(printed(m=frame))["notes"][0]


COLUMNS = [[f"{each:g}" for each in column] for column in view().T]


@pytest.mark.parametrize("text", [
    "$3 = {value = {" + ", ".join("{" + ", ".join(f"{{{a} = {n}, {b} = {n}, {c} = {n}}}" for a, b, c, n in zip(
        "xyzw", "rgba", "stpq", column)) + "}" for column in COLUMNS) + "}}",
    "".join(f"+ [{index}] {{x={x} y={y} z={z} w={w} }} glm::vec<4,float,0>\n"
            for index, (x, y, z, w) in enumerate(COLUMNS)),
    "(glm::mat4) m = {\n value = {\n" + "".join(f"  [{index}] = (x = {x}, y = {y}, z = {z}, w = {w})\n"
                                                for index, (x, y, z, w) in enumerate(COLUMNS)) + " }\n}",
    "".join(f"[{index}]\t{each}\tfloat\n" for index, each in enumerate(sum(COLUMNS, []))),
    "Matrix4 [" + ", ".join("[" + ", ".join(column) + "]" for column in COLUMNS) + "]",
    "   0  1  2  3\n" + "".join(f"{index}  " + "  ".join(row) + "\n" for index, row in enumerate(zip(*COLUMNS))),
    ",0,1,2,3\n" + "".join(f"{index}," + ",".join(row) + "\n" for index, row in enumerate(zip(*COLUMNS)))],
    ids=["gdb", "Visual Studio", "lldb", "an array", "cgmath", "pandas", "pandas CSV"])
def test_prints_that_have_other_numbers_in_them(text):
    result = attempt("explain", "--json", input=text)
    found, = json.loads(result.stdout)["matrices"]
    assert np.array(found["matrix"]) == pytest.approx(view(), abs=1e-4) and result.stderr == ""


def test_a_map_whose_scale_was_given_stays_put_and_an_eye_under_it_is_told():
    save_png("map.png", HILLS)
    ground = HILLS[38, 65] / 1000
    command = "render map.png --cell-size 2,3 --height-range 0,65.535 --size 64x36 -o view.png --your-matrix".split()
    under = attempt(*command, f"gluLookAt(0,{ground - 24},0, 9,9,9, 0,1,0)")
    assert "the eye is 24 m underground" in under.stderr
    assert attempt(*command, f"gluLookAt(0,{ground + 2},0, 9,9,9, 0,1,0)").stderr == ""
