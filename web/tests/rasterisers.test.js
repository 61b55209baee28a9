// What must work on any driver. SwiftShader owes nothing to Mesa, so it is a second opinion.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { App, LIGHT, RASTERISERS, desktop, difference, distance, launch, readPng, root, scratch, until } from "./browser.js";

const SMALL = { viewport: { width: 800, height: 500 } };
const heading = ({ gaze }) => (Math.atan2(gaze[0], -gaze[2]) * 180) / Math.PI;

for (const [rasteriser, flags] of Object.entries(RASTERISERS)) describe(rasteriser, () => {
  let browser;
  before(async () => (browser = await launch(flags)));
  after(() => browser.close());

  test("the mouse drives, looks and changes FOV, and a copied link opens that view", async () => {
    const app = await App.open(browser, LIGHT, { ...SMALL, permissions: ["clipboard-read", "clipboard-write"] });
    assert.match(await app.inWorker(() => host.gl.getParameter(0x9246)), new RegExp(rasteriser));
    const first = await app.report();
    // It is let go outside the window, and must still come to rest.
    const driven = await app.drag([500, 300], [500, -40], { holdUntil: async () => distance((await app.report()).eye, first.eye) > 3 });
    assert((driven.eye[0] - first.eye[0]) * first.gaze[0] + (driven.eye[2] - first.eye[2]) * first.gaze[2] > 2);
    const turned = await app.drag([500, 300], [600, 300], { button: "right" });
    assert(Math.abs(Math.sin(((heading(turned) - heading(driven) - 20) * Math.PI) / 180)) < 0.05);
    const wide = await app.drag(await app.find("FOV"), await app.find("FOV", [0.7, 0.5]));
    assert(wide.fov > first.fov + 20);

    await app.use("File", "Copy link");
    await app.message(/The link is copied/);
    const link = await until(() => app.page.evaluate(() => navigator.clipboard.readText()));
    const seen = await app.screenshot();
    await app.close();
    const other = await App.open(browser, link, SMALL);
    const opened = await other.report();
    assert(distance(opened.eye, wide.eye) < 1e-3 && distance(opened.gaze, wide.gaze) < 1e-4);
    assert(difference(await other.screenshot(), seen).mean < 0.05);
    await other.close();
  });

  test("fingers drive, look, pinch and work the panel, on a phone held sideways", async () => {
    const app = await App.open(browser, LIGHT, { viewport: { width: 740, height: 320 }, deviceScaleFactor: 1.5, hasTouch: true });
    const first = await app.report();
    const driven = await app.swipe([[[450, 280], [450, 170]]], async () => distance((await app.report()).eye, first.eye) > 3);
    const looked = await app.swipe([[[380, 250], [480, 250]], [[480, 250], [580, 250]]]);
    assert(distance(looked.gaze, driven.gaze) > 0.3 && distance(looked.eye, driven.eye) < 1e-6);
    assert.equal(looked.fov, first.fov);
    const pinched = await app.swipe([[[420, 250], [370, 250]], [[520, 250], [570, 250]]]);
    assert(Math.abs(pinched.fov - first.fov / 2) < 0.5, `twice as far apart gave ${pinched.fov}`);
    const slid = await app.swipe([[await app.find("FOV", [0.3, 0.5]), await app.find("FOV", [0.7, 0.5])]]);
    assert(slid.fov > first.fov);
    assert.deepEqual(await app.names("Message"), []); // No gesture was taken for a click.

    await app.tap("Settings", "Map");
    const [, top] = await app.find("Cell size");
    const scrolled = await app.swipe([[await app.find("Exaggerate"), [180, 20]]]);
    assert((await app.find("Cell size"))[1] < top - 5);
    assert(distance(scrolled.eye, slid.eye) < 1e-6, "a slider was moved on the way");
    await app.close();
  });

  test("every lesson opens", async () => {
    const names = readdirSync(join(root, "assets/lessons")).sort().map((file) => file.slice(3, -5));
    const app = await App.open(browser, `?lesson=${names[0]}&quality=fast`, SMALL);
    for (const name of names) {
      await until(async () => (await app.report()).lesson === name);
      await app.rest();
      assert(!(await app.names("Message")).includes("Dismiss"), `${name}: ${await app.names("Message")}`);
      await app.page.keyboard.press("PageDown");
    }
    assert.equal(await app.inWorker(() => host.gl.getError()), 0);
    await app.close();
  });

  test("a GeoTIFF is dropped, and its scene is saved, outlives a lost context and opens again", async () => {
    const map = join(root, "samples/jacksboro.tif");
    const app = await App.open(browser, LIGHT, SMALL);
    await app.drop(map);
    const { width, height } = JSON.parse(desktop("info", map, "--json"));
    assert.deepEqual((await app.showsMap(map)).samples, [width, height]);
    const loseAndRestore = async () => {
      await app.inWorker(() => (self.loser = host.gl.getExtension("WEBGL_lose_context")).loseContext());
      await until(async () => /scene is kept/.test(await app.status()));
      await app.inWorker(() => self.loser.restoreContext());
      const restored = await app.rest();
      assert.equal(await app.status(), "");
      return restored;
    };
    // Before the camera moves, so that both pictures are drawn from empty caches, and must be the same to the bit.
    const seen = await app.screenshot();
    await loseAndRestore();
    assert.equal(difference(await app.screenshot(), seen).mean, 0);

    await app.drag([500, 300], [560, 290], { button: "right" });
    await app.page.keyboard.press("k");
    const saved = await app.drag(await app.find("FOV"), await app.find("FOV", [0.4, 0.5]));
    const restored = await loseAndRestore();
    assert.deepEqual([restored.eye, restored.fov, restored.keyframes], [saved.eye, saved.fov, 1]);
    assert(distance(restored.gaze, saved.gaze) < 1e-6);

    const scene = await app.download(() => app.use("File", "Save the scene...", "Download"));
    assert.equal(JSON.parse(readFileSync(scene)).terrain.file, "jacksboro.tif");
    await app.close();
    const other = await App.open(browser, LIGHT, SMALL);
    await other.drop(scene);
    await other.message(/jacksboro.tif: is needed too/);
    const [picker] = await Promise.all([other.page.waitForEvent("filechooser"), other.page.keyboard.press("Control+o")]);
    await picker.setFiles([map, scene]);
    const opened = await other.showsMap(map);
    assert(distance(opened.eye, saved.eye) < 1e-6 && distance(opened.gaze, saved.gaze) < 1e-6);
    assert.deepEqual([opened.fov, opened.keyframes], [saved.fov, 1]);
    await other.close();
  });

  test("a film is exported, and shows what the desktop's does", async () => {
    const app = await App.open(browser, `${LIGHT}&seconds=0.2`, SMALL);
    const film = await app.download(() => app.use("File", "Export a film", "640 x 360", "Download"));
    await app.close();
    const probe = ["-v", "error", "-count_frames", "-show_streams", "-of", "json", film];
    const [stream] = JSON.parse(execFileSync("ffprobe", probe)).streams;
    assert.deepEqual([stream.width, stream.height, stream.nb_read_frames, stream.r_frame_rate], [640, 360, "6", "30/1"]);
    execFileSync("ffmpeg", ["-v", "error", "-y", "-i", film, "-vf", "select=eq(n\\,3)", "-frames:v", "1", join(scratch, "frame.png")]);
    desktop("render", "--builtin=starter", "--no-scatter", "--quality=fast", "--tour", "--seconds=0.2", "--size=640x360",
            "--frames=3:4", "-o", "film%d.png");
    const { mean } = difference(readPng(join(scratch, "frame.png")), readPng(join(scratch, "film3.png")));
    assert(mean < 3, `they differ by ${mean}`);
  });

  // The depth range is back to front, which WebGL does not have.
  for (const path of ["software", "gpu"]) test(`the picture and the trace agree with the desktop's, on the ${path} path`, async () => {
    const view = ["depth-range=1,0", "near=5", "quality=fast"];
    const options = [...view, "size=1000x560"].map((each) => `--${each}`);
    const trace = JSON.parse(desktop("trace", ...options, "--pixel=500,400", "--json"));
    desktop("render", ...options, `--render-path=${path}`, `--point=${trace.world}`, "-o", "view.png");
    const app = await App.open(browser, `?${view.join("&")}&render-path=${path}&point=${trace.world}`,
                               { viewport: { width: 1000, height: 560 } });
    const { mean, far } = difference(await app.screenshot(), readPng(join(scratch, "view.png")));
    assert(mean < (rasteriser === "llvmpipe" ? 0.05 : 1) && far < 0.003, `they differ by ${mean}, and ${far} by much`);
    await app.use("View", "Trace a point to its pixel");
    await app.find(/^GPU /);
    const depth = parseFloat((await app.report()).controls.findLast(({ name }) => name.startsWith("GPU ")).name.slice(4));
    assert(Math.abs(depth / trace.window[2] - 1) < 0.002, `${depth} against ${trace.window[2]}`);
    await app.close();
  });
});
