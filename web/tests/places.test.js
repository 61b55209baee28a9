// Places and routes in the page. The tiles come from this file's own server.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { PNG } from "pngjs";
import { App, RASTERISERS, launch, pageFile, scratch, until } from "./browser.js";

let browser, server, origin;
const asked = [];

/** In Terrarium's code, a red of 132 is 1024 m, and green adds metres. */
function tile() {
  const png = new PNG({ width: 256, height: 256 });
  for (let at = 0; at < 256 * 256; ++at) png.data.set([132, Math.abs((at % 256) - 128), 0, 255], 4 * at);
  return PNG.sync.write(png);
}

before(async () => {
  browser = await launch(RASTERISERS.llvmpipe);
  server = createServer((request, reply) => {
    if (request.url.startsWith("/tiles/")) return asked.push(request.url), reply.end(tile());
    // The two edits that the page's own comment describes.
    reply.setHeader("Content-Type", "text/html");
    reply.end(readFileSync(pageFile(), "utf8").replace(/connect-src https:[^;]*/, `connect-src ${origin}`)
      .replace('name="tile-url" content=""', `name="tile-url" content="${origin}/tiles/{z}/{x}/{y}.png"`));
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  origin = `http://127.0.0.1:${server.address().port}`;
});
after(async () => {
  await browser.close();
  server.closeAllConnections();
  server.close();
});

test("a link's place is fetched only once that is allowed, and a dropped route lies on it", async () => {
  const query = `?place=46.56,7.96&radius=900&no-scatter&quality=fast&tile-url=${origin}/elsewhere/{z}/{x}/{y}`;
  const app = await App.start(browser, `${origin}/vantage.html${query}`);
  const button = await app.find("Fetch");
  assert.deepEqual(asked, []);
  await app.page.mouse.click(...button);
  await app.find(/^Tiles from 127/);
  const { eye } = await app.rest();
  assert(eye[1] > 1024 && eye[1] < 1200, `the eye is at ${eye[1]} m`);
  assert(asked.includes("/tiles/15/17108/11583.png"));
  assert(!app.requests.slice(1).some((address) => address.includes("elsewhere")));

  const file = join(scratch, "walk.gpx");
  writeFileSync(file, '<gpx><trk><trkseg><trkpt lat="46.555" lon="7.96"/><trkpt lat="46.564" lon="7.96"/></trkseg></trk></gpx>');
  await app.drop(file);
  await app.find(/^100[01] m, climb/);
  await app.use("Fly it");
  await until(async () => !(await app.report()).isIdle);
  await app.close();
});
