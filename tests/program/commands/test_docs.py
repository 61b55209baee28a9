"""The manual is true of the program."""

import re
import shlex

from maps import *

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("*/*.md"))]
PAGES = [page for page in PAGES if not page.parent.name.startswith("build")]


@needs_gdal
@pytest.mark.parametrize("page", [page for page in PAGES if "```sh" in page.read_text()], ids=lambda page: page.name)
def test_every_example_runs(page):
    if SANITIZED and page.name in ("README.md", "window.md"):
        pytest.skip("their films are slow, and test_tours.py runs the same code")
    os.symlink(ROOT / "samples", "samples")
    for line in re.findall(r"^(?:build/)?vantage (.*)", "".join(re.findall(r"```sh\n(.*?)```", page.read_text(), re.S)), re.M):
        arguments = shlex.split(line, comments=True)
        if arguments[0].startswith("-"):
            arguments = ["render", *arguments, "-o", "window.png"]
        run(*arguments, *(["--size", "64x36", "--fps", 0.5] if arguments[0] == "render" else []))


@same_when_sanitized
def test_the_json_examples_open():
    scene, tour, lesson = re.findall(r"```json\n(.*?)```", (ROOT / "docs/formats.md").read_text(), re.S)
    Path("scene.json").write_text(scene)
    Path("tour.json").write_text(tour)
    Path("lesson.json").write_text(lesson)
    shown = attempt("render", "--lesson", "lesson.json", "--part", 2, "--size", "64x36", "-o", "lesson.png")
    assert (shown.returncode, shown.stderr) == (0, "")
    save_png("alps.png", HILLS)
    result = attempt("render", "scene.json", "--tour", "tour.json", "--frames", "0:1", "--size", "64x36", "-o", "f.png")
    assert result.returncode == 0 and "unknown" not in result.stderr


def test_every_option_and_lesson_is_described():
    helps = "".join(run(*command.split(), "--help") for command in ["", *"render drive info trace bench generate explain exercise check starter pack".split()])
    options = set(re.findall(r"--[a-z-]+", helps))
    assert options == set(re.findall(r"--[a-z][a-z-]*", (ROOT / "docs/commands.md").read_text()))
    for lesson in ROOT.glob("assets/lessons/*.json"):
        assert f"`{json.loads(lesson.read_text())['name']}`" in (ROOT / "docs/lessons.md").read_text()


def test_every_link_leads_somewhere():
    for page in PAGES:
        for label, target in re.findall(r"\[([^]]*)]\((?!https:)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
            if re.fullmatch(r"`\w+`", label):
                assert label.strip("`") + "(" in (page.parent / target).read_text()
