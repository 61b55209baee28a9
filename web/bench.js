// Measures the page against the desktop program, for docs/performance.md: scripts/bench --web
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { App, RASTERISERS, desktop, launch, pageFile, root, scratch, until } from "./tests/browser.js";

const VIEW = { viewport: { width: 1280, height: 720 } };
// Mesa then draws nothing and passes for a GPU, so the time that is left is ours and the browser's.
// With a thread of its own, that driver crashes Chromium's GPU process.
const NOTHING_DRAWN = { GALLIUM_NOOP: "1", GALLIUM_THREAD: "0", force_gl_renderer: "FakeGPU", MESA_DEBUG: "silent" };
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function inNewBrowser(flags, env, work) {
  const browser = await launch(flags, env);
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** From the start of the page's loading, until its progress box has gone, which waits for GL to draw. */
async function firstPicture(browser) {
  const app = await App.start(browser, "", VIEW);
  await until(async () => (await app.status()) === "");
  return app.page.evaluate(() => performance.now() / 1000);
}

/** The worker's time in each frame of the island's tour, and how many frames it draws in a second. */
async function fly(browser) {
  const SECONDS = 10;
  const app = await App.open(browser, "", VIEW);
  await app.page.keyboard.press("t");
  await sleep(1000);
  const before = await app.report();
  await sleep(1000 * SECONDS);
  const after = await app.report();
  const frames = after.frames - before.frames;
  return { milliseconds: (after.milliseconds - before.milliseconds) / frames, rate: frames / SECONDS };
}

/** The mean of the same frames in the desktop's window. */
function flyOnDesktop() {
  const log = join(scratch, "frames.csv");
  const command = ["timeout", "11", join(root, "build/vantage"), "--tour", "--frame-log", log];
  spawnSync("xvfb-run", ["-a", "-s", "-screen 0 1400x900x24", ...command], { env: { ...process.env, ...NOTHING_DRAWN } });
  const rows = readFileSync(log, "utf8").split("\n").map((row) => row.split(",").map(Number));
  const flown = rows.filter(([seconds, milliseconds]) => seconds > 1 && milliseconds > 0);
  return flown.reduce((sum, [, milliseconds]) => sum + milliseconds, 0) / flown.length;
}

/** The longest that the page's own thread goes without a turn, while a large map is read and lit. */
async function readLargeMap(browser) {
  desktop("generate", "--samples=4097", "-o", "large.png");
  const app = await App.open(browser, "", VIEW);
  await app.page.evaluate(() => {
    let last = performance.now();
    self.longest = 0;
    setInterval(() => (self.longest = Math.max(self.longest, -last + (last = performance.now()))), 5);
  });
  const start = Date.now();
  await app.drop(join(scratch, "large.png"));
  await until(async () => (await app.report()).map === "large.png");
  return { seconds: (Date.now() - start) / 1000, stall: await app.page.evaluate(() => self.longest) };
}

const page = readFileSync(pageFile());
console.log(`The page: ${(page.length / 1e6).toFixed(2)} MB, or ${(gzipSync(page).length / 1e6).toFixed(2)} MB gzipped`);
const drivers = { "nothing drawn": [RASTERISERS.llvmpipe, NOTHING_DRAWN], llvmpipe: [RASTERISERS.llvmpipe, { MESA_SHADER_CACHE_DISABLE: "true" }],
  SwiftShader: [RASTERISERS.SwiftShader, {}] };
for (const [name, [flags, env]] of Object.entries(drivers)) {
  const times = [];
  for (let run = 0; run < 3; ++run) times.push(await inNewBrowser(flags, env, firstPicture));
  const { milliseconds, rate } = await inNewBrowser(flags, env, fly);
  console.log(`${name}: first picture ${median(times).toFixed(2)} s; the tour ${rate.toFixed(1)} frames a second, ` +
              `${milliseconds.toFixed(2)} ms each in the worker`);
}
console.log(`The desktop's window, nothing drawn: ${flyOnDesktop().toFixed(2)} ms each`);
const { seconds, stall } = await inNewBrowser(RASTERISERS.llvmpipe, NOTHING_DRAWN, readLargeMap);
console.log(`A map of 4097 x 4097, nothing drawn: ${seconds.toFixed(1)} s to open; the page's longest pause ${stall.toFixed(0)} ms`);
