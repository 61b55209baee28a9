// All that the C++ can ask of the page, by topic. src/base/page.h is the other end.
/** @import { Host } from "./host.js" */
import { Film } from "./film.js";
import { post } from "./post.js";

const decoder = new TextDecoder();

/**
 * Each gets the question's text. One that returns nothing answers with an empty string.
 * @type {Record<string, (host: Host, text: string) => string | void>}
 */
const ANSWERS = {
  "address": (host) => host.start.address,
  "query": (host) => host.start.query,
  "is-mac": (host) => (host.start.isMac ? "yes" : ""),
  "is-touch": (host) => (host.start.isTouch ? "yes" : ""),
  "size": (host) => JSON.stringify(host.takeSize()),
  "events": (host) => JSON.stringify(host.events.take()),

  "state": (host, text) => host.setState(JSON.parse(text)),
  "progress": (host, text) => host.showProgress(text.slice(text.indexOf(" ")), parseFloat(text)),
  "fail": (host, text) => host.stop(text),
  "title": (_host, text) => post({ type: "title", text }),
  "full-screen": () => post({ type: "full-screen" }),

  "copy": (_host, text) => post({ type: "copy", text }),
  "clipboard": (host) => host.clipboard ?? "",
  "has-clipboard": (host) => (host.clipboard === null ? "" : "yes"),
  "read-clipboard": (host) => {
    host.clipboard = null;
    post({ type: "read-clipboard" });
  },

  "choose-files": (host, kind) => {
    host.chosenFiles = null;
    post({ type: "choose-files", isFolder: kind === "folder" });
  },
  "chosen-files": (host) => (host.chosenFiles === null ? "" : JSON.stringify(host.chosenFiles)),
  "saved": (host, path) => host.folder?.download(path),

  "tile-url": (host) => host.start.tileUrl,
  "fetch": (host, url) => host.fetches?.start(url, "force-cache"),
  "fetch-anew": (host, url) => host.fetches?.start(url, "reload"),
  "fetch-status": (host, ticket) => host.fetches?.status(ticket),
  "drop-fetch": (host, ticket) => host.fetches?.drop(ticket),

  "start-film": (host, text) => {
    const [width, height, fps] = JSON.parse(text);
    host.film = new Film(width, height, fps);
  },
  "film-state": (host) => host.film?.state,
  "finish-film": (host, name) => host.film?.finish(name),
  "drop-film": (host) => {
    host.film?.drop();
    host.film = null;
  },
};

/**
 * @param {Host} host
 * @param {string} topic
 * @param {Uint8Array} bytes In the program's memory, and good only until this returns.
 */
export function answer(host, topic, bytes) {
  return (topic === "add-frame" ? host.film?.add(bytes) : ANSWERS[topic](host, decoder.decode(bytes))) ?? "";
}
