// GLFW's number for each place on the keyboard, by the browser's name for it.

export const SHIFT = 340, CONTROL = 341, ALT = 342;

/** @type {Record<string, number>} */
const NAMED = {
  Space: 32, Quote: 39, Comma: 44, Minus: 45, Period: 46, Slash: 47, Semicolon: 59, Equal: 61, BracketLeft: 91,
  Backslash: 92, BracketRight: 93, Backquote: 96, Escape: 256, Enter: 257, Tab: 258, Backspace: 259, Insert: 260,
  Delete: 261, ArrowRight: 262, ArrowLeft: 263, ArrowDown: 264, ArrowUp: 265, PageUp: 266, PageDown: 267, Home: 268,
  End: 269, NumpadEnter: 335,
};

/**
 * @param {string} code
 * @returns {number | undefined}
 */
export function glfwKey(code) {
  return /^(Key|Digit).$/.test(code) ? code.charCodeAt(code.length - 1) : NAMED[code];
}
