/**
 * @template {HTMLElement} T
 * @param {string} id In page.html.
 * @param {new () => T} kind
 * @returns {T}
 */
export function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${id}`);
  return found;
}

export const canvas = element("view", HTMLCanvasElement);
export const isEmbedded = window.self !== window.top;
export const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);
