// Fingers, as what a mouse would do. Nothing is pressed until it is clear which gesture this is:
//
//   a tap                          a click
//   one finger dragged             the left button; but up or down on a panel, the wheel
//   two fingers dragged together   the right button
//   two fingers pinched            the wheel with Ctrl
/** @import { Finger } from "../messages.js" */
/** @import { Events } from "./events.js" */
/** @typedef {{x: number, y: number}} Point */

const LEFT = 1, RIGHT = 2;
const NOWHERE = { x: -1e6, y: -1e6 }; // No mouse, so that no tooltip stays up.
// In CSS pixels.
const TAP_SLACK = 10, TWO_FINGER_SLACK = 18, DOUBLE_TAP_SLACK = 24;
const DOUBLE_TAP_MS = 450;
const ZOOM_PER_NOTCH = 1.1; // As the lens has it, so that the picture keeps up with the fingers.

const distance = (/** @type {Point} */ a, /** @type {Point} */ b) => Math.hypot(a.x - b.x, a.y - b.y);

export class Touch {
  /** Pixels to a CSS pixel. */
  density = 1;

  #events;
  #scrollStepAt;
  /** @type {Map<number, Point>} */
  #fingers = new Map();
  /** @type {"one" | "two" | "drag" | "scroll" | "look" | "pinch" | "over"} The first two are still undecided. */
  #gesture = "over";
  /** The fingers' centre and the gap between them, when the gesture began and when it was last acted on. */
  #start = { x: 0, y: 0, gap: 0 };
  #last = this.#start;
  #lastTap = { ...NOWHERE, time: 0 };

  /**
   * @param {Events} events
   * @param {(x: number, y: number) => number} scrollStepAt Pixels to a notch of the wheel on a panel, and else 0.
   */
  constructor(events, scrollStepAt) {
    this.#events = events;
    this.#scrollStepAt = scrollStepAt;
  }

  /** @param {Finger} finger */
  take({ id, phase, x, y }) {
    if (phase === "down") {
      this.#end();
      this.#fingers.set(id, { x, y });
      if (this.#fingers.size <= 2) this.#gesture = this.#fingers.size === 1 ? "one" : "two";
      this.#start = this.#last = this.#measure();
    } else if (!this.#fingers.has(id)) { // A pen that hovers.
    } else if (phase === "move") {
      this.#fingers.set(id, { x, y });
      this.#decide(this.#measure());
      this.#follow(this.#measure());
    } else {
      if (phase === "up" && this.#gesture === "one") this.#tap();
      this.#end();
      this.#fingers.delete(id);
    }
  }

  #measure() {
    const [a, b = a] = this.#fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, gap: distance(a, b) };
  }

  /** @param {Point & {gap: number}} now */
  #decide(now) {
    const start = this.#start, moved = distance(now, start) / this.density;
    if (this.#gesture === "one" && moved > TAP_SLACK) {
      const isVertical = Math.abs(now.y - start.y) > Math.abs(now.x - start.x);
      this.#gesture = isVertical && this.#scrollStepAt(start.x, start.y) > 0 ? "scroll" : "drag";
      this.#press(start, this.#gesture === "drag" ? LEFT : 0);
    } else if (this.#gesture === "two") {
      // Fingers report one at a time, so the gap of two that move together wavers by a step.
      const spread = Math.abs(now.gap - start.gap) / this.density;
      if (spread < 2.5 * TWO_FINGER_SLACK && moved < TWO_FINGER_SLACK) return;
      this.#gesture = spread > 1.5 * moved ? "pinch" : "look";
      this.#press(start, this.#gesture === "look" ? RIGHT : 0);
    }
  }

  /** @param {Point & {gap: number}} now */
  #follow(now) {
    if (this.#gesture === "drag" || this.#gesture === "look") {
      this.#events.add({ type: "move", x: now.x, y: now.y });
    } else if (this.#gesture === "scroll") {
      const step = this.#scrollStepAt(this.#start.x, this.#start.y);
      if (step > 0) this.#events.add({ type: "scroll", x: 0, y: (now.y - this.#last.y) / step, pinches: false });
    } else if (this.#gesture === "pinch" && now.gap > 0 && this.#last.gap > 0) {
      const notches = Math.log(now.gap / this.#last.gap) / Math.log(ZOOM_PER_NOTCH);
      this.#events.add({ type: "scroll", x: 0, y: notches, pinches: true });
    } else {
      return;
    }
    this.#last = now;
  }

  /**
   * A panel expects the mouse to arrive a frame before it is pressed.
   * @param {Point} at
   * @param {number} buttons
   */
  #press({ x, y }, buttons) {
    this.#events.mouse(x, y, 0);
    this.#events.add({ type: "pause" });
    this.#events.mouse(x, y, buttons);
  }

  // A second tap on the land is moved onto the first, since a finger is less exact than a double-click must be.
  #tap() {
    const time = performance.now(), first = this.#lastTap, here = this.#start;
    const isSecond = time - first.time < DOUBLE_TAP_MS && distance(here, first) < DOUBLE_TAP_SLACK * this.density;
    const { x, y } = isSecond && this.#scrollStepAt(here.x, here.y) === 0 ? first : here;
    this.#press({ x, y }, LEFT);
    this.#last = { x, y, gap: 0 };
    this.#lastTap = { x, y, time };
    this.#gesture = "drag";
  }

  #end() {
    if (["drag", "scroll", "look", "pinch"].includes(this.#gesture)) {
      const { x, y } = this.#gesture === "drag" || this.#gesture === "look" ? this.#last : this.#start;
      this.#events.mouse(x, y, 0);
      this.#events.mouse(NOWHERE.x, NOWHERE.y, 0);
    }
    this.#gesture = "over";
  }
}
