// The page's own thread. It starts the worker, passes input to it, and does what only a page can.
/** @import { Send, State, ToPage } from "../messages.js" */
import { NEEDS_NEWER_BROWSER, stoppedBecause } from "../sentences.js";
import { copy, readClipboard } from "./clipboard.js";
import { canvas, element, isEmbedded, isMac } from "./elements.js";
import { acceptDrops, chooseFiles, download } from "./files.js";
import { forwardKeys, setTyping, takeFocus } from "./keyboard.js";
import { readPayload } from "./payload.js";
import { forwardPointers } from "./pointer.js";
import { toggleFullScreen, watchSize, watchVisibility } from "./screen.js";
import { hideStatus, showNotice, showProgress } from "./status.js";

/** @type {State} */
let state = { hasPicture: false, isTyping: false, isExporting: false, hasUnsaved: false };

/**
 * @param {ToPage} message
 * @param {Send} send
 */
function obey(message, send) {
  switch (message.type) {
    case "state":
      state = message.state;
      if (state.hasPicture) hideStatus();
      return setTyping(state.isTyping);
    case "progress": // At the start, the download has filled half of the bar.
      return showProgress(message.caption.trim() || "Starting", state.hasPicture ? message.fraction : (1 + message.fraction) / 2);
    case "notice": return showNotice(message.text);
    case "title": return void (document.title = message.text);
    case "copy": return copy(message.text);
    case "read-clipboard": return readClipboard(send);
    case "choose-files": return chooseFiles(message.isFolder, send);
    case "download": return download(message.name, message.blob);
    case "full-screen": return toggleFullScreen();
  }
}

async function start() {
  if (["WebAssembly", "WebGL2RenderingContext", "OffscreenCanvas", "DecompressionStream"].some((name) => !(name in window)))
    return showNotice(NEEDS_NEWER_BROWSER);
  const { script, wasm } = await readPayload();
  const worker = new Worker(URL.createObjectURL(script));
  /** @type {Send} */
  const send = (message) => worker.postMessage(message);
  worker.onmessage = ({ data }) => obey(data, send);
  worker.onerror = (event) => showNotice(stoppedBecause(event.message ?? "its worker could not start"));

  const offscreen = canvas.transferControlToOffscreen();
  const query = `${location.search.slice(1)}&${location.hash.slice(1)}`;
  const address = location.href.split(/[?#]/)[0];
  const tileUrl = element("tile-url", HTMLMetaElement).content;
  const isTouch = matchMedia("(pointer: coarse)").matches;
  worker.postMessage({ type: "start", canvas: offscreen, wasm, address, query, isMac, isTouch, tileUrl }, [offscreen, wasm]);

  watchSize((size) => send({ type: "size", size }));
  watchVisibility((isVisible) => send({ type: "visible", isVisible }));
  forwardPointers(send);
  forwardKeys(send);
  acceptDrops(send);
  if (!isEmbedded) takeFocus();
}

addEventListener("beforeunload", (event) => {
  if (state.hasUnsaved || state.isExporting) event.preventDefault();
});
addEventListener("hashchange", () => location.reload()); // Another link, which differs only after its #.
start().catch((error) => showNotice(stoppedBecause(error.message)));
