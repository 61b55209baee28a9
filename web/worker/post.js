/** @param {import("../messages.js").ToPage} message */
export function post(message) {
  self.postMessage(message);
}
