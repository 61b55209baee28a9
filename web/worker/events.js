// The page's input, as the events that GLFW has. web/glfw/window.cpp delivers them.
/** @import { Modifiers } from "../messages.js" */
import { ALT, CONTROL, SHIFT, glfwKey } from "./keys.js";

/**
 * Places are pixels from the top left. A pause ends a frame's events.
 * @typedef {{type: "move", x: number, y: number}
 *   | {type: "button", button: number, isDown: boolean}
 *   | {type: "scroll", x: number, y: number, pinches: boolean}
 *   | {type: "key", key: number, isDown: boolean, name?: string}
 *   | {type: "letter", code: number}
 *   | {type: "drop", paths: string[]}
 *   | {type: "pause"}} GlfwEvent
 */

export class Events {
  /** @type {GlfwEvent[]} */
  #queue = [];
  /** @type {Set<number>} */
  #heldKeys = new Set();
  #buttons = 0;

  get areWaiting() {
    return this.#queue.length > 0;
  }

  /** @param {GlfwEvent} event */
  add(event) {
    this.#queue.push(event);
  }

  /**
   * Those for the next frame. Dear ImGui looks at the buttons and at its editing keys once a frame, so what follows
   * the press of one waits for the next.
   */
  take() {
    const last = this.#queue.findIndex((event, at) => {
      if (event.type !== "key") return event.type === "pause" || event.type === "button";
      const isText = this.#queue[at + 1]?.type === "letter";
      return event.isDown ? event.key !== SHIFT && !isText : event.key >= 256 && event.key < SHIFT;
    });
    return this.#queue.splice(0, last < 0 ? Infinity : last + 1);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} buttons A bit for each that is held: left, right, middle.
   */
  mouse(x, y, buttons) {
    this.add({ type: "move", x, y });
    for (const button of [0, 1, 2]) {
      const bit = 1 << button;
      if ((buttons ^ this.#buttons) & bit) this.add({ type: "button", button, isDown: (buttons & bit) !== 0 });
    }
    this.#buttons = buttons;
  }

  /** @param {Modifiers} held */
  modifiers({ shift, control, alt }) {
    this.#hold(SHIFT, shift);
    this.#hold(CONTROL, control);
    this.#hold(ALT, alt);
  }

  /**
   * @param {string} code
   * @param {boolean} isDown
   * @param {string} [name] What it types.
   */
  key(code, isDown, name) {
    const key = glfwKey(code);
    if (key !== undefined) this.#hold(key, isDown, name);
  }

  /** @param {string} text */
  text(text) {
    for (const letter of text) this.add({ type: "letter", code: letter.codePointAt(0) ?? 0 });
  }

  /** The page hears of no release once it has lost the keyboard. */
  releaseKeys() {
    for (const key of this.#heldKeys) this.#hold(key, false);
  }

  /**
   * @param {number} key
   * @param {boolean} isDown
   * @param {string} [name]
   */
  #hold(key, isDown, name) {
    if (this.#heldKeys.has(key) === isDown) return;
    if (isDown) this.#heldKeys.add(key);
    else this.#heldKeys.delete(key);
    this.add({ type: "key", key, isDown, name });
  }
}
