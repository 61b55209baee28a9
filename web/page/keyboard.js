// The keys, and text that is typed or pasted. The browser keeps its own shortcuts.
/** @import { Modifiers, Send } from "../messages.js" */
import { canvas, element, isEmbedded, isMac } from "./elements.js";
import { isAsking } from "./question.js";

// Only a real text field brings up a tablet's keyboard, or composes letters. This one is out of sight.
const field = element("typing", HTMLTextAreaElement);
let isTyping = false;

/**
 * @param {KeyboardEvent | MouseEvent} event
 * @returns {Modifiers} Cmd counts as Ctrl.
 */
export function modifiersOf(event) {
  return { shift: event.shiftKey, control: event.ctrlKey || event.metaKey, alt: event.altKey };
}

/** Call it within a tap, since an iPad shows its keyboard for nothing else. */
export function takeFocus() {
  (isTyping ? field : canvas).focus({ preventScroll: true });
}

/** @param {boolean} typing Whether a panel's text field has the keyboard. */
export function setTyping(typing) {
  if (typing === isTyping) return;
  isTyping = typing;
  if (document.hasFocus() && !isAsking()) takeFocus();
}

/** @param {KeyboardEvent} event */
function hasControl(event) {
  return modifiersOf(event).control && !event.altKey; // Windows reports AltGr as Ctrl with Alt.
}

/**
 * On a keyboard with no Latin letters, a shortcut goes by the key's place.
 * @param {KeyboardEvent} event
 */
function letterOf(event) {
  return (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
}

/** @param {KeyboardEvent} event */
function isForBrowser(event) {
  if (/^F\d|^Browser/.test(event.key)) return true;
  if (event.key === "Tab") return hasControl(event) || (!isTyping && (isEmbedded || event.shiftKey));
  if (event.altKey && !isTyping) return !/^Key/.test(event.code) || (!isMac && /^Key[DEF]$/.test(event.code));
  if (!hasControl(event)) return false;
  if (isTyping && /^(Arrow|Home|End|Backspace|Delete|Enter)/.test(event.key)) return false;
  const ours = event.shiftKey ? ["z"] : ["z", "y", "s", "o", ...(isTyping ? ["a", "c", "x"] : [])];
  return !ours.includes(letterOf(event));
}

/** @param {Send} send */
export function forwardKeys(send) {
  /** @type {(code: string, modifiers: Modifiers, name?: string) => void} */
  const tap = (code, modifiers, name) => {
    for (const isDown of [true, false]) send({ type: "key", code, isDown, modifiers, name });
  };
  let pasteKey = "KeyV";

  addEventListener("keydown", (event) => {
    if (isAsking() || event.isComposing || event.key === "Dead" || event.keyCode === 229) return;
    const modifiers = modifiersOf(event), code = event.code || event.key;
    if (hasControl(event) && letterOf(event) === "v") pasteKey = code;
    if (isForBrowser(event)) return send({ type: "key", code: "", isDown: true, modifiers });
    event.preventDefault();
    const isLetter = [...event.key].length === 1;
    const name = isLetter && !event.shiftKey && !event.altKey ? event.key.toLowerCase() : undefined;
    // While Cmd is held, a Mac reports no key's release.
    if (event.metaKey) tap(code, modifiers, name);
    else if (!event.repeat) send({ type: "key", code, isDown: true, modifiers, name });
    if (isLetter && !hasControl(event)) send({ type: "text", text: event.key });
  });
  addEventListener("keyup", (event) => {
    send({ type: "key", code: event.code || event.key, isDown: false, modifiers: modifiersOf(event) });
  });
  addEventListener("blur", () => send({ type: "blur" }));

  addEventListener("paste", (event) => {
    if (isAsking()) return;
    event.preventDefault();
    send({ type: "clipboard", text: event.clipboardData?.getData("text") ?? "" });
    tap(pasteKey, { shift: false, control: true, alt: false });
    send({ type: "key", code: "", isDown: false, modifiers: { shift: false, control: false, alt: false } });
  });

  // An on-screen keyboard, or one that composes, reports no keys. The field holds a space for Backspace to take.
  const takeText = () => {
    if (field.value === "") tap("Backspace", { shift: false, control: false, alt: false });
    else send({ type: "text", text: field.value.replace(/^ /, "") });
    field.value = " ";
  };
  field.value = " ";
  field.addEventListener("input", (event) => {
    if (!(/** @type {InputEvent} */ (event).isComposing)) takeText();
  });
  field.addEventListener("compositionend", takeText);
}
