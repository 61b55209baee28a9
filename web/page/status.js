// The box in the middle of the page, for when the program cannot draw: progress, or a sentence.
import { element } from "./elements.js";

const box = element("status", HTMLDivElement);
const words = element("words", HTMLParagraphElement);
const bar = element("progress", HTMLProgressElement);

/**
 * @param {string} caption
 * @param {number} fraction
 */
export function showProgress(caption, fraction) {
  words.textContent = caption;
  bar.value = fraction;
  box.hidden = bar.hidden = false;
}

/** @param {string} sentence */
export function showNotice(sentence) {
  words.textContent = sentence;
  box.hidden = false;
  bar.hidden = true;
}

/** From now on it waits a moment before it shows, so that a quick job does not make it flash. */
export function hideStatus() {
  box.hidden = true;
  box.classList.add("late");
}
