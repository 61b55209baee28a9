// Makes one HTML file of a program that Emscripten has linked:
//
//     node assemble.js PROGRAM.js TITLE PAGE.html [NAME=LICENCE_FILE]...
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const PART_BYTES = 150_000;
const [program, title, page, ...libraries] = process.argv.slice(2);

const own = (/** @type {string} */ path) => join(import.meta.dirname, path);
const read = (/** @type {string} */ path) => readFileSync(path, "utf8");

/**
 * A script with all that it imports.
 * @param {string} path
 */
function bundle(path) {
  return buildSync({ entryPoints: [own(path)], bundle: true, minify: true, write: false, target: "es2020" }).outputFiles[0].text;
}

/**
 * As page/payload.js reads them.
 * @param {string} name
 * @param {string | Buffer} contents
 */
function partsOf(name, contents) {
  const packed = gzipSync(contents, { level: 9 });
  return Array.from({ length: Math.ceil(packed.length / PART_BYTES) }, (_, each) => {
    const letters = packed.subarray(each * PART_BYTES, (each + 1) * PART_BYTES).toString("base64");
    return `<script type="text/plain" data-file="${name}">${letters}</script>`;
  });
}

function licences() {
  const named = [`Vantage=${own("../LICENSE")}`, `What it holds=${own("../packaging/licences.txt")}`,
    `The sample map=${own("../samples/README.md")}`, `Mediabunny=${own("node_modules/mediabunny/LICENSE")}`, ...libraries];
  const texts = named.map((pair) => `---- ${pair.split("=")[0]} ----\n\n${read(pair.slice(pair.indexOf("=") + 1))}`);
  return texts.join("\n").replace(/<(?=\/?script|!--)/gi, "< ");
}

const script = bundle("page/main.js");
const parts = [...partsOf("worker", `${read(program)};\n${bundle("worker/main.js")}`),
  ...partsOf("wasm", readFileSync(program.replace(/\.js$/, ".wasm")))];
/** @type {Record<string, string>} */
const fields = {
  title,
  script,
  hash: `sha256-${createHash("sha256").update(script).digest("base64")}`,
  icon: `data:image/svg+xml;base64,${readFileSync(own("../packaging/vantage.svg")).toString("base64")}`,
  count: String(parts.length),
  parts: parts.join("\n"),
  licences: licences(),
};
writeFileSync(page, read(own("page/page.html")).replace(/\{\{(\w+)\}\}/g, (_, name) => fields[name]));
