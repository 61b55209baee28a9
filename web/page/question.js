// A browser lets a page use the clipboard, the file picker or the whole screen only just after a click. Where it
// refuses, this asks for another.
import { canvas, element } from "./elements.js";

const dialog = element("question", HTMLDialogElement);
const box = element("box", HTMLTextAreaElement);

export const isAsking = () => dialog.open;

/**
 * @param {{words: string, button: string, text?: string}} question With `text`, it shows that in a box.
 * @param {(text: string) => void} onAgree Called within the click, with what is then in the box.
 * @param {() => void} [onCancel]
 */
export function ask({ words, button, text }, onAgree, onCancel) {
  const agree = element("agree", HTMLButtonElement);
  element("asked", HTMLParagraphElement).textContent = words;
  agree.textContent = button;
  agree.onclick = () => onAgree(box.value);
  box.hidden = text === undefined;
  box.value = text ?? "";
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue !== "yes") onCancel?.();
    canvas.focus({ preventScroll: true });
  };
  dialog.showModal();
  box.select();
}

/**
 * Does it now if the last click still counts, and otherwise after another.
 * @param {{words: string, button: string}} question
 * @param {() => void} action
 * @param {() => void} [onCancel]
 */
export function afterClick(question, action, onCancel) {
  if (navigator.userActivation?.isActive ?? true) action();
  else ask(question, action, onCancel);
}
