// Files in, by a drop or a picker, and out, as downloads. None leaves the user's machine.
/** @import { GivenFile, Send } from "../messages.js" */
import { afterClick, ask } from "./question.js";

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<GivenFile[]>} Itself, or all that it holds.
 */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((done, fail) => /** @type {FileSystemFileEntry} */ (entry).file(done, fail));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {GivenFile[]} */
  const files = [];
  for (;;) { // It lists them a hundred at a time.
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (some.length === 0) return files;
    for (const each of some) files.push(...(await filesIn(each)));
  }
}

/** @param {Send} send */
export function acceptDrops(send) {
  const give = (/** @type {GivenFile[]} */ files) => {
    if (files.length > 0) send({ type: "files", files, wereChosen: false });
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", async (event) => {
    event.preventDefault(); // Or the browser would leave the page, to show the file.
    const dropped = [...(event.dataTransfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry(), file = item.getAsFile();
      if (entry?.isDirectory) return filesIn(entry);
      return file ? [{ path: file.name, file }] : [];
    });
    try {
      give((await Promise.all(dropped)).flat());
    } catch { // As in Chromium, when the page is itself a file.
      ask({ words: "The browser does not let this page read a dropped folder. Choose it instead.", button: "Choose" },
          picker(true, give));
    }
  });
}

/**
 * @param {boolean} isFolder
 * @param {(files: GivenFile[]) => void} give It gets none if the user cancels.
 * @returns {() => void} Opens the picker.
 */
function picker(isFolder, give) {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.webkitdirectory = isFolder;
  input.onchange = () => give([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
  input.oncancel = () => give([]);
  return () => input.click();
}

/**
 * @param {boolean} isFolder
 * @param {Send} send
 */
export function chooseFiles(isFolder, send) {
  const give = (/** @type {GivenFile[]} */ files) => send({ type: "files", files, wereChosen: true });
  afterClick({ words: "What you open stays on this device.", button: "Choose" }, picker(isFolder, give), () => give([]));
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
