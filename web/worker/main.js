// The worker's thread, in which the program runs.
/** @import { ToWorker } from "../messages.js" */
import { NEEDS_NEWER_BROWSER } from "../sentences.js";
import { Host } from "./host.js";
import { post } from "./post.js";
import { createContext } from "./webgl.js";

self.onmessage = async (/** @type {MessageEvent<ToWorker>} */ { data: start }) => {
  if (start.type !== "start") return;
  const gl = createContext(start.canvas);
  if (!gl) return post({ type: "notice", text: NEEDS_NEWER_BROWSER });
  const host = new Host(start, gl);
  Object.assign(self, { host }); // For the tests.
  self.onmessage = ({ data }) => host.hear(data);
  try {
    await host.load();
  } catch (error) {
    if (error instanceof Error && /CompileError/.test(error.message)) post({ type: "notice", text: NEEDS_NEWER_BROWSER });
    else host.stop(String(error));
  }
};
