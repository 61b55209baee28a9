// How it behaves as a web page. One driver is enough for these.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { App, LIGHT, RASTERISERS, desktop, difference, distance, launch, pageFile, scratch, until } from "./browser.js";

let browser, server, origin;
const served = [];
const PAGE = readFileSync(pageFile());
const COURSE = `<body style="margin: 0; height: 4000px">
  <iframe src="vantage.html${LIGHT}" width="900" height="500" style="border: 0"></iframe>`;

before(async () => {
  browser = await launch(RASTERISERS.llvmpipe);
  server = createServer((request, reply) => {
    served.push(request.url);
    reply.setHeader("Content-Type", "text/html");
    if (request.url === "/stalled.html") reply.write(PAGE.subarray(0, PAGE.length / 2));
    else reply.end(request.url === "/course.html" ? `<link rel="icon" href="data:,">${COURSE}` : PAGE);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  origin = `http://127.0.0.1:${server.address().port}`;
});
after(async () => {
  await browser.close();
  server.closeAllConnections();
  server.close();
});

test("it is under 5 MB gzipped", () => assert(gzipSync(PAGE).length < 5e6));

test("it shows progress while it downloads", async () => {
  const page = await browser.newPage();
  await page.goto(`${origin}/stalled.html`, { waitUntil: "commit" });
  await until(() => page.evaluate(() => document.getElementById("progress")?.value > 0.2));
  assert(await page.getByText("Loading").isVisible());
  await page.close();
});

test("a browser with no WebGL 2 gets a sentence", async () => {
  const bare = await launch(["--disable-gpu", "--disable-software-rasterizer"]);
  try {
    const app = await App.start(bare, "");
    await until(async () => /needs WebGL 2/.test(await app.status()), 30);
  } finally {
    await bare.close();
  }
});

test("a link's faults are named, its text stays text, and it fetches nothing", async () => {
  served.length = 0;
  const path = `/vantage.html${LIGHT}&fov=70&near=-1&texture=${origin}/a.png&%3Cimg%20src=x%3E&position=9e5,0`;
  const app = await App.open(browser, `${origin}${path}`);
  const words = await app.message(/Left out of this link/);
  for (const part of [/near must be/, /"texture" is not/, /"<img src" is not/, /position /]) assert.match(words, part);
  assert.equal((await app.report()).fov, 70);
  assert.deepEqual([served, app.requests], [[path], [`${origin}${path}`]]);
  await app.close();
});

test("it fills the window sharply, sleeps, leaves the browser its keys, and guards unsaved keyframes", async () => {
  const app = await App.open(browser, LIGHT, { viewport: { width: 500, height: 300 }, deviceScaleFactor: 2 });
  await app.page.setViewportSize({ width: 611, height: 333 });
  await until(() => app.inWorker(() => host.gl.drawingBufferWidth === 1222 && host.gl.drawingBufferHeight === 666));
  const { frames } = await app.rest();
  await app.page.evaluate(async () => {
    for (let each = 0; each < 30; ++each) await new Promise(requestAnimationFrame);
  });
  assert.equal((await app.report()).frames, frames);

  const taken = await app.page.evaluate(() => {
    const presses = [{ key: "F5" }, { key: "F11" }, { key: "F12" }, { key: "ArrowLeft", code: "ArrowLeft", altKey: true },
      ...[..."rltwf+-0pz"].map((key) => ({ key, ctrlKey: true })), { key: "r", metaKey: true }];
    return presses.filter((press) => !dispatchEvent(new KeyboardEvent("keydown", { ...press, cancelable: true })));
  });
  assert.deepEqual(taken, [{ key: "z", ctrlKey: true }]);

  const asksFirst = () => app.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  assert(!(await asksFirst()));
  await app.page.mouse.click(400, 10);
  await app.page.keyboard.press("k");
  await app.rest();
  const [question] = await Promise.all([app.page.waitForEvent("dialog"), app.page.close({ runBeforeUnload: true })]);
  assert.equal(question.type(), "beforeunload");
  await question.dismiss();
  await app.close();
});

test("in a frame it leaves the wheel to the page until it is clicked, and sleeps out of sight", async () => {
  const app = await App.open(browser, `${origin}/course.html`);
  const scrolled = () => app.page.evaluate(() => scrollY);
  await app.page.mouse.move(600, 300);
  await app.page.mouse.wheel(0, 100);
  await until(async () => (await scrolled()) === 100);
  await app.page.mouse.click(600, 300);
  await app.page.mouse.wheel(0, 100);
  await app.message(/Top speed/);
  assert.equal(await scrolled(), 100);

  await app.page.keyboard.press("t"); // A tour, which would draw for ever.
  await until(async () => !(await app.report()).isIdle);
  await app.page.evaluate(() => scrollTo(0, 2000));
  const { eye } = await app.rest();
  await app.page.evaluate(() => scrollTo(0, 0));
  await until(async () => distance((await app.report()).eye, eye) > 1);
  await app.close();
});

test("a matrix is pasted by the button or by the keys, and travels in a link", async () => {
  const app = await App.open(browser, `${origin}/vantage.html${LIGHT}`, { permissions: ["clipboard-read", "clipboard-write"] });
  const copy = (text) => app.page.evaluate((words) => navigator.clipboard.writeText(words), text);
  const linked = async () => {
    await copy("");
    await app.use("File", "Copy link");
    return new URL(await until(() => app.page.evaluate(() => navigator.clipboard.readText())));
  };
  await copy("[1.5 0 0 0; 0 2 0 0; 0 0 -1.002 -0.2002; 0 0 -1 0]");
  await app.use("View", "Your own matrix", "Paste");
  await until(() => app.inWorker(() => host.clipboard));
  assert.match((await linked()).searchParams.get("your-matrix"), /1\.500/);

  await copy("[1.25 0 0 0; 0 2 0 0; 0 0 -1.002 -0.2002; 0 0 -1 ");
  await app.use("Matrix text");
  await app.rest();
  for (const key of ["Control+a", "Control+v"]) await app.page.keyboard.press(key);
  await app.page.keyboard.type("0]");
  const link = await linked();
  assert.match(link.searchParams.get("your-matrix"), /1\.250/);
  const seen = await app.screenshot();
  await app.close();
  const other = await App.open(browser, link.href);
  assert(difference(await other.screenshot(), seen).mean < 0.05);
  await other.close();
});

test("a dropped log is replayed, and a class's logs get the desktop's marks", async () => {
  const logs = ["right.csv", "level.csv"];
  writeFileSync(join(scratch, logs[0]), desktop("drive", "--builtin=starter", "--seconds=20"));
  writeFileSync(join(scratch, logs[1]), desktop("drive", "--builtin=starter", "--seconds=20", "--no-follow-roll"));
  const app = await App.open(browser, "?builtin=hills&quality=fast");
  const marks = await app.download(() => app.drop(...logs.map((log) => join(scratch, log))));
  assert.equal(readFileSync(marks, "utf8"), desktop("check", ...logs, "--format=csv"));
  await app.drop(join(scratch, logs[0]));
  await app.find("Pause");
  await app.close();
});

/** It is flat, so it is small however many samples it has. */
function makeTiff(name, side, ...options) {
  const file = join(scratch, name);
  execFileSync("gdal_create", ["-outsize", side, side, "-ot", "Int16", "-burn", 100, "-a_srs", "EPSG:32632",
    "-a_ullr", 5e5, 5e6 + 10 * side, 5e5 + 10 * side, 5e6, ...options.flatMap((each) => ["-co", each]), file].map(String));
  return file;
}

test("what a tab cannot do is refused or reduced, and it says so", async () => {
  const app = await App.open(browser, LIGHT, { permissions: ["clipboard-read", "clipboard-write"] });
  const refuses = async (file, words) => {
    await app.drop(file);
    assert.match(await app.message(new RegExp(file.split("/").at(-1))), words);
  };
  await refuses(makeTiff("zstd.tif", 64, "COMPRESS=ZSTD"), /needs GDAL; use the desktop program/);
  await refuses(makeTiff("blocks.tif", 16000, "COMPRESS=DEFLATE", "SPARSE_OK=YES", "TILED=YES", "BLOCKXSIZE=16000", "BLOCKYSIZE=16000"),
                /too large for a browser/);
  writeFileSync(join(scratch, "wide.pgm"), Buffer.concat([Buffer.from("P5 5000 2 255\n"), Buffer.alloc(10000, 7)]));
  await refuses(join(scratch, "wide.pgm"), /limit is 4097 .* desktop program/);
  // 65536 x 65536 is 0 in 32 bits.
  writeFileSync(join(scratch, "wraps.pgm"), "P5 65536 65536 255\n");
  await refuses(join(scratch, "wraps.pgm"), /65536 x 65536/);

  const large = makeTiff("large.tif", 4200, "COMPRESS=DEFLATE");
  await app.drop(large);
  await app.message(/reduced resolution, 2100 x 2100/);
  await app.use("File", "Copy link");
  await app.message(/Your own map cannot travel/);
  await app.close();
});

test("a folder of tiles is joined, and a zip of lessons opened", async () => {
  const folder = join(scratch, "tiles");
  mkdirSync(folder);
  for (const column of [0, 1]) {
    const rows = Array.from({ length: 4 }, (_, row) => [0, 1, 2, 3].map((each) => 100 + 4 * column + each + row).join(" "));
    writeFileSync(join(folder, `${column}.asc`), `ncols 4\nnrows 4\nxllcorner ${500000 + 40 * column}\nyllcorner 5000000\ncellsize 10\n${rows.join("\n")}\n`);
  }
  const app = await App.open(browser, `${origin}/vantage.html${LIGHT}`);
  await app.drop(folder);
  assert.deepEqual((await app.showsMap(folder)).samples, [8, 4]);
  await app.drop(join(import.meta.dirname, "../../tests/fixtures/lessons-v1.zip"));
  await until(async () => (await app.report()).lesson !== "");
  await app.rest();
  assert(!(await app.names("Message")).includes("Dismiss"));
  await app.close();
});

test("the assignment has a page, and drives", async () => {
  const app = await App.start(browser, pathToFileURL(pageFile("assignment")).href, { viewport: { width: 640, height: 400 } });
  const north = async () => -parseFloat((await app.page.title()).split(", ")[2]);
  await until(async () => (await north()) === 0);
  await app.page.mouse.move(500, 350);
  await app.page.mouse.down();
  await until(async () => {
    await app.page.mouse.move(500, 200);
    return (await north()) > 2;
  });
  const { data, width } = await app.picture();
  const [sky, ground] = [20, 380].map((row) => data.subarray(4 * (row * width + 600)));
  assert(sky[2] > sky[1] && ground[1] > ground[2]);
  await app.close();
});
