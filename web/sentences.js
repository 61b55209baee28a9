// What the page says when there is no program to say it.

export const NEEDS_NEWER_BROWSER =
  "This page needs WebGL 2, in a browser of 2024 or later. Update the browser, turn on its graphics acceleration, " +
  "or use the desktop program.";

/** @param {string} cause */
export function stoppedBecause(cause) {
  return `The program has stopped: ${cause.replace(/\.$/, "")}. Reload the page to start again.`;
}
