/** @import { Send } from "../messages.js" */
import { ask } from "./question.js";

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // The older way copies what is selected. It needs no permission, even in a frame or over plain HTTP.
    ask({ words: "The browser wants you to copy this yourself.", button: "Copy", text },
        () => document.execCommand("copy"));
  }
}

/**
 * For a Paste button. It always answers: with no text, if the user declines.
 * @param {Send} send
 */
export async function readClipboard(send) {
  const give = (/** @type {string} */ text) => send({ type: "clipboard", text });
  try {
    give(await navigator.clipboard.readText());
  } catch {
    ask({ words: "The browser keeps its clipboard from this page. Paste here.", button: "Use it", text: "" },
        give, () => give(""));
  }
}
