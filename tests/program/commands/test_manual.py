"""The manual's links and recipes are true of the source."""

import json
import re

from harness import ROOT, run

PAGES = [ROOT / "README.md", *ROOT.glob("docs/*.md"), ROOT / "assets/README.md", ROOT / "samples/README.md"]


def links():
    for page in PAGES:
        for label, file, section in re.findall(r"\[([^]]*)]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text()):
            yield label, page.parent / file if file else page, section


def defines(source, function):
    """A definition starts in the first column, which a call or a comment does not."""
    return re.search(rf"^(?:[A-Za-z][^(\n]*[ :])?{re.escape(function)}\(.*[^;]$", source, re.M)


def test_a_link_named_for_a_function_leads_to_its_definition():
    assert defines("Mat4 view(int x) {\n", "view") and not defines("  view(1);\nMat4 preview(int x) {\n", "view")
    named = [(label.strip("`"), file) for label, file, _ in links() if re.fullmatch(r"`[\w:]+`", label)]
    assert len(named) > 40
    for function, file in named:
        assert defines(file.read_text(), function), f"{function} in {file}"


def test_the_manual_and_each_film_are_small_since_every_clone_keeps_every_version():
    assert sum(file.stat().st_size for file in ROOT.glob("docs/**/*")) < 7e6
    assert max(film.stat().st_size for film in ROOT.glob("docs/films/*")) < 2e6


def test_a_link_to_a_section_finds_it():
    for _, file, section in links():
        if section:
            headings = re.findall(r"^#+ (.*)", file.read_text(), re.M)
            assert section in [heading.lower().replace(" ", "-") for heading in headings], f"{file}#{section}"


def test_every_part_of_the_assignment_that_its_page_names_is_there():
    source = (ROOT / "examples/assignment/main.cpp").read_text()
    cells = re.findall(r"^\| (?:\d|Each frame) \|([^|]*)", (ROOT / "docs/assignment.md").read_text(), re.M)
    assert len(cells) >= 9
    for name in re.findall(r"`([a-z_]+)`", "".join(cells)):
        assert defines(source, name), name


def test_the_lessons_page_points_where_each_lesson_does():
    rows = (ROOT / "docs/lessons.md").read_text().split("\n")
    for lesson in map(json.loads, (file.read_text() for file in ROOT.glob("assets/lessons/*.json"))):
        ending = "| [`{1}`](../{0}) |".format(*lesson["read"]) if "read" in lesson else "| |"
        assert any(row.startswith(f"| `{lesson['name']}` ") and row.endswith(ending) for row in rows)


def test_the_man_page_has_every_command():
    commands = re.findall(r"^\| `vantage (\w+)", (ROOT / "docs/commands.md").read_text(), re.M)
    assert len(commands) >= 8
    assert set(commands) == set(re.findall(r'^\.BI? "?([a-z]+)', (ROOT / "packaging/vantage.1").read_text()
                                           .split(".SH COMMANDS")[1].split(".SH")[0], re.M))


def test_every_choice_of_every_option_is_named():
    page = (ROOT / "docs/commands.md").read_text() + (ROOT / "docs/formats.md").read_text()
    choices = re.findall(r"--(?:projection|shading|view|mode|prop|biome|encoding) (\S+\|\S+)", run("--help"))
    assert len(choices) == 7
    for choice in "|".join(choices).split("|"):
        assert re.search(rf"[`| ]{choice}[`\\]", page), choice
