// The page in a real Chromium, worked as a user would. Tests wait for what they expect, never for a fixed time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

export const root = join(import.meta.dirname, "../..");
export const pageFile = (name = "vantage") => join(root, "build-web", `${name}.html`);
export const scratch = mkdtempSync(join(tmpdir(), "vantage-web-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** A query for a scene that is quick to start and to draw. */
export const LIGHT = "?builtin=starter&no-scatter&quality=fast";

export const RASTERISERS = {
  llvmpipe: ["--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu"],
  SwiftShader: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
};

/** CHROMIUM names the browser, if it is not on the PATH. It can look no host up, so it reaches only loopback. */
export function launch(flags, env = {}) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert(executablePath, "the tests need Chromium on the PATH, or named by CHROMIUM");
  const args = [...flags, "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args, env: { ...process.env, ...env } });
}

export function desktop(...args) {
  return execFileSync(join(root, "build/vantage"), args.map(String), { cwd: scratch, encoding: "utf8", stdio: "pipe" });
}

export async function until(condition, seconds = Number(process.env.VANTAGE_PATIENCE ?? 120)) {
  for (const deadline = Date.now() + 1000 * seconds; ; await sleep(20)) {
    const result = await condition();
    if (result) return result;
    assert(Date.now() < deadline, `it did not happen: ${condition}`);
  }
}

export const readPng = (file) => PNG.sync.read(readFileSync(file));

/** Of two pictures of one size: the mean difference of a channel, and the share of pixels that differ by over 24. */
export function difference(a, b) {
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  let sum = 0, far = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    const gaps = [0, 1, 2].map((channel) => Math.abs(a.data[at + channel] - b.data[at + channel]));
    sum += gaps[0] + gaps[1] + gaps[2];
    far += Math.max(...gaps) > 24;
  }
  return { mean: sum / (a.width * a.height * 3), far: far / (a.width * a.height) };
}

export const distance = (a, b) => Math.hypot(...a.map((each, axis) => each - b[axis]));

export class App {
  /** `address` is a query for the page as a file, or else a whole address. */
  static async open(browser, address = "", options = {}) {
    const app = await App.start(browser, address, options);
    await app.rest();
    return app;
  }

  /** The same, but it does not wait for a picture. */
  static async start(browser, address, { before, ...options } = {}) {
    const app = new App();
    app.context = await browser.newContext({ viewport: { width: 1000, height: 600 }, ...options });
    app.page = await app.context.newPage();
    app.cdp = await app.context.newCDPSession(app.page);
    app.complaints = [];
    app.requests = [];
    app.context.on("request", (request) => /^(blob|data):/.test(request.url()) || app.requests.push(request.url()));
    app.page.on("pageerror", (error) => app.complaints.push(String(error)));
    // WebGL's errors are warnings there. So are remarks on speed, and the context that a test loses on purpose.
    const hear = (level, text) => {
      if (["error", "warning"].includes(level) && !/Performance, |CONTEXT_LOST_WEBGL/.test(text)) app.complaints.push(text);
    };
    app.page.on("console", (message) => hear(message.type(), message.text()));
    await app.cdp.send("Log.enable"); // Playwright does not pass on what the browser itself says of a worker.
    app.cdp.on("Log.entryAdded", ({ entry }) => entry.source === "worker" && hear(entry.level, entry.text));
    await before?.(app);
    await app.page.goto(/^\w+:/.test(address) ? address : `${pathToFileURL(pageFile())}${address}`);
    return app;
  }

  /** Nothing may have gone to the console. */
  async close() {
    await this.context.close();
    assert.deepEqual(this.complaints, []);
  }

  async inWorker(work) {
    return (await until(() => this.page.workers().at(-1))).evaluate(work);
  }

  /** web/worker/host.js says what it holds. */
  report() {
    return this.inWorker(() => self.host?.report() ?? {});
  }

  /** Waits until all input so far has had its effect. */
  async rest() {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    let last = {};
    return until(async () => {
      const before = last;
      last = await this.report();
      return last.controls && last.isIdle && before.isIdle && before.frames === last.frames && last;
    });
  }

  async names(panel) {
    return (await this.report()).controls.filter((each) => each.panel === panel && each.name).map((each) => each.name);
  }

  /** The next that there is, or that there will be. */
  message(pattern) {
    return until(async () => (await this.names("Message")).find((words) => pattern.test(words)));
  }

  /** A point of the last control of that name, in CSS pixels, by its shares of the width and the height. */
  async find(name, share = [0.5, 0.5]) {
    const matches = (each) => (name instanceof RegExp ? name.test(each.name) : each.name === name);
    const { corner, size } = await until(async () => (await this.report()).controls?.findLast(matches), 30);
    const density = await this.page.evaluate(() => devicePixelRatio);
    return corner.map((each, axis) => (each + share[axis] * size[axis]) / density);
  }

  /** Clicks each in turn, and does not wait after the last. */
  async use(...names) {
    for (const name of names) {
      await this.rest();
      await this.page.mouse.click(...(await this.find(name)));
    }
  }

  async drag(from, to, { button = "left", holdUntil = () => true } = {}) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(...to, { steps: 3 });
    await until(holdUntil);
    await this.page.mouse.up({ button });
    return this.rest();
  }

  /** Each path is a finger's start and end. */
  async swipe(paths, holdUntil = () => true) {
    for (let step = 0; step <= 8; ++step) {
      const touchPoints = paths.map(([from, to], id) =>
        ({ id, x: from[0] + ((to[0] - from[0]) * step) / 8, y: from[1] + ((to[1] - from[1]) * step) / 8 }));
      await this.cdp.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await until(holdUntil);
    await this.cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    return this.rest();
  }

  async tap(...names) {
    for (const name of names) {
      await this.page.touchscreen.tap(...(await this.find(name)));
      await this.rest();
    }
    return this.report();
  }

  async drop(...files) {
    for (const type of ["dragEnter", "dragOver", "drop"])
      await this.cdp.send("Input.dispatchDragEvent", { type, x: 500, y: 300, data: { items: [], files, dragOperationsMask: 1 } });
  }

  async showsMap(name) {
    await until(async () => (await this.report()).map === basename(name));
    return this.rest();
  }

  /** The file that `action` makes it download. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download", { timeout: 180_000 }), action()]);
    const file = join(mkdtempSync(join(scratch, "download-")), download.suggestedFilename());
    await download.saveAs(file);
    return file;
  }

  /** The view without its panels. */
  async screenshot() {
    return readPng(await this.download(() => this.use("File", "Save a screenshot")));
  }

  /** What is on the screen. */
  async picture() {
    return PNG.sync.read(await this.page.screenshot({ timeout: 90_000 }));
  }

  status() {
    return this.page.evaluate(() => (document.getElementById("status").hidden ? "" : document.getElementById("words").textContent));
  }
}
