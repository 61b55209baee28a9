import shutil

from maps import *


@pytest.mark.parametrize(
    "options",
    ["", "--position 20,30 --heading 77 --tilt -9 --water 25 --sun 250,9 --fov 71 --flip y --texture work/map.png", "--mode orbit --projection cabinet --view split",
     "--eye -90,200,80 --target 0,0,0 --up 0.2,1,0 --bounds -1,0.4,-0.5,0.5 --viewport 5,6,200,100 --depth-format 16 --shading slope"],
)
def test_a_saved_scene_draws_the_same_picture_after_its_folder_has_moved(options):
    os.makedirs("work/scenes")
    save_png("work/map.png", HILLS)
    first = render("work/map.png", *options.split(), "--save-scene", "work/scenes/a.json")
    os.rename("work", "moved här")
    run("render", "moved här/scenes/a.json", "-o", "again.png")
    assert difference(read_picture("again.png"), first) < 0.001
    scene = json.loads(Path("moved här/scenes/a.json").read_text())
    assert (scene["version"], scene["terrain"]["file"]) == (1, "../map.png")


@same_when_sanitized
def test_options_override_a_scene(hills):
    render(*hills, "--eye", "0,99,0", "--target", "9,0,0", "--bounds", "-1,1,-1,1", "--save-scene", "a.json")
    changes = ["--fov", 33, "--position", "5,5"]
    assert difference(render("a.json", *changes), render(*hills, *changes)) == 0


def test_a_scenes_camera_keeps_its_spot_on_a_rescaled_map(hills):
    render(*hills, "--position", "100,90", "--save-scene", "a.json")
    pose = read_poses(run("drive", "a.json", "--cell-size", 1, "--seconds", 0))[0]
    assert (pose["x"], pose["z"]) == pytest.approx((50, 30))


def test_the_version_1_fixture_opens_whole():
    """Never edit the fixture: it stands for the scenes that users have saved."""
    shutil.copy(ROOT / "tests/fixtures/scene-v1.json", "old.json")
    save_png("hills.png", HILLS)
    assert attempt("render", "old.json", "-o", "x.png", "--save-scene", "new.json").stderr == ""
    old, new = (json.loads(Path(name).read_text()) for name in ("old.json", "new.json"))
    for group in old.keys() - {"version"}:
        assert {key: new[group][key] for key in old[group]} == old[group]


@pytest.mark.parametrize(
    "text, cause",
    [
        ('{"version": 2}', "newer Vantage"),
        ('{"terrain": {}}', '"version"'),
        ('{"version": 1, "projection": {"fov": "wide"}}', '"projection.fov"'),
        ('{"version": 1, "projection": {"near": 9, "far": 2}}', '"projection.near"'),
        ('{"version": 1, "camera": {"position": [1e8, 0]}}', '"camera.position"'),
        ('{"version": 1, "camera": 3}', '"camera"'),
        ('{"version": 1, "terrain": {"file": "gone.png"}}', "gone.png: no such file"),
        ('{"version": 1, "look": {"haze": 1e999}}', "not valid JSON"),
        ('{"version": 1,', "line 1"),
        pytest.param("[" * 1000000, "nested", id="nested"),
    ],
)
def test_a_wrong_scene_is_refused_by_its_key(text, cause):
    Path("a.json").write_text(text)
    assert cause in refusal(1, "drive", "a.json", "--seconds", 0)


def test_an_unknown_key_gets_a_notice():
    Path("a.json").write_text('{"version": 1, "projection": {"fvo": 20}}')
    result = attempt("info", "a.json")
    assert result.returncode == 0 and '"projection.fvo"' in result.stderr


@needs_gdal
def test_the_sample_that_is_shipped():
    info = run_json("info", ROOT / "samples/jacksboro.json", "--exaggeration", 1)
    assert (info["width"], info["height"], info["min"], info["max"]) == (403, 344, 236, 1076)
