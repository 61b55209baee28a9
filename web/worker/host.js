// Runs the program, and holds what it and the page have told each other.
/** @import { Size, Start, State, ToWorker } from "../messages.js" */
/** @import { Film } from "./film.js" */
import { stoppedBecause } from "../sentences.js";
import { answer } from "./answers.js";
import { Events } from "./events.js";
import { Fetches } from "./fetches.js";
import { Folder } from "./folder.js";
import { Loop } from "./loop.js";
import { post } from "./post.js";
import { Touch } from "./touch.js";
import { makeCurrent } from "./webgl.js";

const RESTORE_WAIT_MS = 20_000;

export class Host {
  events = new Events();
  /** @type {Folder | null} */
  folder = null;
  /** @type {Fetches | null} */
  fetches = null;
  /** @type {Film | null} */
  film = null;
  /** @type {string | null} Null while the page is reading it. */
  clipboard = "";
  /** @type {string[] | null} Null while the user chooses. */
  chosenFiles = null;

  /** @type {Program | null} Null until it has been compiled, and once it has stopped. */
  #program = null;
  /** @type {(() => void) | null} The assignment's loop, while it waits for a frame. */
  #resume = null;
  #touch = new Touch(this.events, (x, y) => this.#program?._panel_scroll_step(x, y) ?? 0);
  #loop = new Loop((hasSlept) => this.#frame(hasSlept), () => this.#manner());
  /** @type {Size | null} */
  #size = null;
  #isVisible = false;
  #hasContext = true;
  #patience = 0; // The timer that runs while it has none.
  /** @type {State | null} As the page last heard it. */
  #state = null;
  /** The page's box goes only when it next hears the state. */
  #showsStatus = true;
  #frames = 0;
  #frameMilliseconds = 0;

  /**
   * @param {Start} start
   * @param {WebGL2RenderingContext} gl
   */
  constructor(start, gl) {
    this.start = start;
    this.gl = gl;
    start.canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault(); // Or it would never come back.
      this.#loseContext();
    });
    start.canvas.addEventListener("webglcontextrestored", () => this.#restoreContext());
  }

  async load() {
    const program = await createProgram({
      wasmBinary: this.start.wasm,
      locateFile: (name) => name,
      printErr: (line) => console.log(line), // The program's notices.
      answer: (topic, bytes) => answer(this, topic, bytes),
      afterFrame: (resume) => (this.#resume = resume),
    });
    this.folder = new Folder(program.FS);
    this.fetches = new Fetches(program.FS);
    this.#program = program;
    if (this.#hasContext) makeCurrent(this.gl, program);
    if (program.callMain) this.#resume = () => program.callMain?.([]);
    this.#loop.wake();
  }

  /** @param {ToWorker} message */
  hear(message) {
    if ("modifiers" in message) this.events.modifiers(message.modifiers);
    switch (message.type) {
      case "size":
        this.#size = message.size;
        this.#touch.density = message.size.density;
        break;
      case "visible":
        this.#isVisible = message.isVisible;
        return this.#loop.replan();
      case "mouse": this.events.mouse(message.x, message.y, message.buttons); break;
      case "finger": this.#touch.take(message); break;
      case "wheel": this.events.add({ ...message, type: "scroll" }); break;
      case "key": this.events.key(message.code, message.isDown, message.name); break;
      case "text": this.events.text(message.text); break;
      case "blur": this.events.releaseKeys(); break;
      case "clipboard":
        this.clipboard = message.text;
        this.events.add({ type: "scroll", x: 0, y: 0, pinches: false }); // Any event makes the panels look.
        break;
      case "files": {
        const paths = this.folder?.add(message.files) ?? [];
        if (message.wereChosen) this.chosenFiles = paths;
        else this.events.add({ type: "drop", paths });
      }
    }
    this.#loop.wake();
  }

  /** A canvas is cleared by a change of size. So that waits until now, when a frame is about to be drawn. */
  takeSize() {
    const { canvas } = this.start, size = /** @type {Size} */ (this.#size);
    if (canvas.width !== size.width) canvas.width = size.width;
    if (canvas.height !== size.height) canvas.height = size.height;
    return size;
  }

  /** @param {State} state */
  setState(state) {
    if (JSON.stringify(state) === JSON.stringify(this.#state) && !this.#showsStatus) return;
    if (state.hasPicture && !this.#state?.hasPicture) this.gl.getError(); // Waits until it has really been drawn.
    this.#state = state;
    this.#showsStatus = false;
    post({ type: "state", state });
  }

  /**
   * @param {string} caption
   * @param {number} fraction
   */
  showProgress(caption, fraction) {
    this.#showsStatus = true;
    post({ type: "progress", caption, fraction });
  }

  /** @param {string} cause */
  stop(cause) {
    const program = this.#program;
    this.#program = null;
    this.setState({ hasPicture: false, isTyping: false, isExporting: false, hasUnsaved: false });
    post({ type: "notice", text: stoppedBecause(cause) });
    program?._rescue?.();
  }

  /** For the tests and the benchmark. */
  report() {
    const program = this.#program;
    const own = program?._report && this.#hasContext ? JSON.parse(program.UTF8ToString(program._report())) : null;
    return { ...own, isIdle: this.#loop.isIdle, frames: this.#frames, milliseconds: this.#frameMilliseconds };
  }

  #manner() {
    if (!this.#program || !this.#size || !this.#hasContext) return "paused";
    if (this.#isVisible) return "shown";
    return this.#state?.isExporting ? "unseen" : "paused";
  }

  /** @param {boolean} hasSlept */
  #frame(hasSlept) {
    if (this.gl.isContextLost()) return Infinity; // Its event is on the way.
    const start = performance.now();
    try {
      const seconds = this.#program?._tick?.(hasSlept) ?? this.#resumeAssignment();
      return this.events.areWaiting ? 0 : seconds;
    } catch (error) {
      console.error(error);
      this.stop(error instanceof Error ? error.message : "it has met an error");
      return Infinity;
    } finally {
      ++this.#frames;
      this.#frameMilliseconds += performance.now() - start;
    }
  }

  #resumeAssignment() {
    const resume = this.#resume;
    this.#resume = null;
    resume?.();
    if (this.#resume === null) this.stop("it was closed");
    else this.setState({ hasPicture: true, isTyping: false, isExporting: false, hasUnsaved: false });
    return 0;
  }

  #loseContext() {
    this.#hasContext = false;
    if (this.#program?.callMain) return this.stop("the browser has taken its graphics away");
    this.#program?._lose_graphics?.();
    this.#showsStatus = true;
    post({ type: "notice", text: "The browser has taken the graphics away. Your scene is kept until they come back." });
    this.#patience = setTimeout(() => {
      this.#program?._rescue?.();
      post({ type: "notice", text: "The graphics have not come back. Any unsaved keyframes are in your downloads. " +
                                   "Reload the page to start again." });
    }, RESTORE_WAIT_MS);
  }

  #restoreContext() {
    clearTimeout(this.#patience);
    this.#hasContext = true;
    if (this.#program) makeCurrent(this.gl, this.#program);
    this.#loop.wake();
  }
}
