// What the page and its worker say to each other. Only the types are here.
//
// The program runs in the worker and draws on the page's canvas from there. So however long it takes to read a file
// or to compile a shader, the page still answers.

/**
 * @typedef {{width: number, height: number, scale: number, density: number}} Size
 *   Of the canvas, in pixels. `density` is pixels to a CSS pixel, and `scale` is the panels' size.
 * @typedef {{shift: boolean, control: boolean, alt: boolean}} Modifiers
 * @typedef {{path: string, file: File}} GivenFile The path starts at what was chosen or dropped.
 * @typedef {{hasPicture: boolean, isTyping: boolean, isExporting: boolean, hasUnsaved: boolean}} State
 * @typedef {{type: "finger", id: number, phase: "down" | "move" | "up" | "cancel", x: number, y: number}} Finger
 *
 * @typedef {{type: "start", canvas: OffscreenCanvas, wasm: ArrayBuffer, address: string, query: string,
 *            isMac: boolean, isTouch: boolean, tileUrl: string}} Start
 * @typedef {Start | Finger
 *   | {type: "size", size: Size}
 *   | {type: "visible", isVisible: boolean}
 *   | {type: "mouse", x: number, y: number, buttons: number, modifiers: Modifiers}
 *   | {type: "wheel", x: number, y: number, pinches: boolean}
 *   | {type: "key", code: string, isDown: boolean, modifiers: Modifiers, name?: string}
 *   | {type: "text", text: string}
 *   | {type: "blur"}
 *   | {type: "clipboard", text: string}
 *   | {type: "files", files: GivenFile[], wereChosen: boolean}} ToWorker
 *
 * @typedef {{type: "state", state: State}
 *   | {type: "progress", caption: string, fraction: number}
 *   | {type: "notice", text: string}
 *   | {type: "title", text: string}
 *   | {type: "copy", text: string}
 *   | {type: "read-clipboard"}
 *   | {type: "choose-files", isFolder: boolean}
 *   | {type: "download", name: string, blob: Blob}
 *   | {type: "full-screen"}} ToPage
 *
 * @typedef {(message: ToWorker) => void} Send
 */
export {};
