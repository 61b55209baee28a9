// The canvas's size, and whether anyone can see it.
/** @import { Size } from "../messages.js" */
import { canvas } from "./elements.js";
import { afterClick, ask } from "./question.js";

/**
 * Calls `take` soon, and again on each change, as when the window moves to a denser screen.
 * @param {(size: Size) => void} take
 */
export function watchSize(take) {
  const ROOMY_WIDTH = 1000, ROOMY_HEIGHT = 560; // CSS pixels. With less, as on a phone, the panels shrink a little.
  const observer = new ResizeObserver(([{ contentRect, devicePixelContentBoxSize }]) => {
    const density = devicePixelRatio;
    // Only the browser knows which way it rounds. Safari does not say, and an emulated screen says wrongly.
    const pixels = (/** @type {number} */ length, /** @type {number} */ exact) =>
      Math.abs(exact - length * density) <= 1 ? exact : Math.round(length * density);
    const room = Math.min(contentRect.width / ROOMY_WIDTH, contentRect.height / ROOMY_HEIGHT, 1);
    take({
      width: pixels(contentRect.width, devicePixelContentBoxSize?.[0].inlineSize ?? NaN),
      height: pixels(contentRect.height, devicePixelContentBoxSize?.[0].blockSize ?? NaN),
      scale: Math.max(density * Math.max(room, 0.8), 1),
      density,
    });
  });
  const observe = () => {
    observer.disconnect();
    observer.observe(canvas);
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", observe, { once: true });
  };
  observe();
}

/**
 * The same for whether the tab is in front, and the canvas scrolled into sight.
 * @param {(isVisible: boolean) => void} take
 */
export function watchVisibility(take) {
  let isInSight = false;
  const tell = () => take(isInSight && !document.hidden);
  new IntersectionObserver((changes) => {
    for (const change of changes) isInSight = change.isIntersecting;
    tell();
  }).observe(canvas);
  document.addEventListener("visibilitychange", tell);
}

export function toggleFullScreen() {
  if (document.fullscreenElement) {
    document.exitFullscreen();
  } else if (document.fullscreenEnabled) {
    afterClick({ words: "Escape brings the window back.", button: "Full screen" },
               () => document.documentElement.requestFullscreen());
  } else {
    ask({ words: "The browser does not let this page fill the screen.", button: "OK" }, () => {});
  }
}
