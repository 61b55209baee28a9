// The program is in the page itself, after this script. assemble.js puts it there.
import { showProgress } from "./status.js";

const DOWNLOAD_SHARE = 0.5; // Of the progress bar.
const partCount = Number(document.currentScript?.dataset.parts);

/** Resolves when the whole page has come. */
function download() {
  const observer = new MutationObserver(() =>
    showProgress("Loading", (DOWNLOAD_SHARE * document.querySelectorAll("[data-file]").length) / partCount));
  observer.observe(document.body, { childList: true });
  return new Promise((done) => addEventListener("DOMContentLoaded", () => done(observer.disconnect())));
}

/**
 * @param {string} base64
 * @returns {Uint8Array<ArrayBuffer>}
 */
function bytesOf(base64) {
  const decode = Reflect.get(Uint8Array, "fromBase64"); // Quicker, where there is one.
  if (decode) return decode(base64);
  const letters = atob(base64), bytes = new Uint8Array(letters.length);
  for (let each = 0; each < bytes.length; ++each) bytes[each] = letters.charCodeAt(each);
  return bytes;
}

/** @param {string} name */
function unpack(name) {
  const parts = [...document.querySelectorAll(`[data-file="${name}"]`)].map((part) => {
    part.remove();
    return bytesOf(part.textContent ?? "");
  });
  return new Response(new Blob(parts).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function readPayload() {
  await download();
  if (!document.getElementById("licences")) throw new Error("only part of this page has come");
  showProgress("Starting", DOWNLOAD_SHARE);
  const [script, wasm] = await Promise.all([unpack("worker"), unpack("wasm")]);
  return { script: new Blob([script], { type: "text/javascript" }), wasm };
}
