// The mouse, the wheel and fingers. In a frame, the wheel and swipes belong to the page round it, until a click or
// a tap says that they are meant for the view.
/** @import { Finger, Send } from "../messages.js" */
import { canvas, isEmbedded, isMac } from "./elements.js";
import { modifiersOf, takeFocus } from "./keyboard.js";

const NOWHERE = -1e6; // To Dear ImGui, no mouse at all.

/** @param {boolean} isPassive */
function setPassive(isPassive) {
  document.body.classList.toggle("passive", isEmbedded && isPassive);
}

/**
 * In notches, positive up and to the left, as GLFW counts.
 * @param {WheelEvent} event
 */
function notchesOf(event) {
  const isPinch = event.ctrlKey && Math.abs(event.deltaY) < 50; // A trackpad's, in small steps.
  const perNotch = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 3 : isPinch ? 10 : isMac ? 40 : 100;
  return { x: -event.deltaX / perNotch, y: -event.deltaY / perNotch };
}

/** @param {Send} send */
export function forwardPointers(send) {
  /** @type {(event: PointerEvent, phase: Finger["phase"]) => void} */
  const forward = (event, phase) => {
    const x = event.clientX * devicePixelRatio, y = event.clientY * devicePixelRatio;
    if (event.pointerType === "mouse") send({ type: "mouse", x, y, buttons: event.buttons, modifiers: modifiersOf(event) });
    else send({ type: "finger", id: event.pointerId, phase, x, y });
  };
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId); // So that a release outside the window ends the drive.
    if (event.pointerType === "mouse") {
      takeFocus();
      setPassive(false);
    }
    forward(event, "down");
  });
  canvas.addEventListener("pointermove", (event) => forward(event, "move"));
  canvas.addEventListener("pointercancel", (event) => forward(event, "cancel"));
  canvas.addEventListener("pointerup", (event) => {
    takeFocus();
    setPassive(false);
    forward(event, "up");
  });
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "mouse") return;
    setPassive(true);
    send({ type: "mouse", x: NOWHERE, y: NOWHERE, buttons: 0, modifiers: modifiersOf(event) });
  });
  for (const type of ["mousedown", "contextmenu"]) canvas.addEventListener(type, (event) => event.preventDefault());

  canvas.addEventListener("wheel", (event) => {
    if (document.body.classList.contains("passive")) return;
    event.preventDefault();
    send({ type: "wheel", ...notchesOf(event), pinches: modifiersOf(event).control });
  }, { passive: false });
  addEventListener("blur", () => setPassive(true));
  setPassive(true);
}
