// Runs frames while there is something to do and someone to see it, and otherwise sleeps.

export class Loop {
  /** @type {(hasSlept: boolean) => number} Draws a frame, and gives the seconds until the next is due. */
  #frame;
  /** @type {() => "paused" | "shown" | "unseen"} Unseen work, such as an export, goes on in a hidden tab. */
  #manner;
  #cancel = () => {};
  #isDue = false;
  #secondsAsleep = Infinity;

  /**
   * @param {(hasSlept: boolean) => number} frame
   * @param {() => "paused" | "shown" | "unseen"} manner
   */
  constructor(frame, manner) {
    this.#frame = frame;
    this.#manner = manner;
  }

  /** Nothing is about to happen. A message that will time out does not count. */
  get isIdle() {
    return !this.#isDue && this.#secondsAsleep > 0.1;
  }

  wake() {
    if (!this.#isDue) this.replan();
  }

  /** Call it when the manner may have changed. A hidden tab gets no animation frames. */
  replan() {
    const manner = this.#manner();
    this.#cancel();
    this.#isDue = manner !== "paused";
    if (manner === "shown") {
      const request = requestAnimationFrame(() => this.#run());
      this.#cancel = () => cancelAnimationFrame(request);
    } else if (manner === "unseen") {
      this.#after(0, () => this.#run());
    } else {
      this.#secondsAsleep = Infinity;
    }
  }

  #run() {
    const seconds = this.#manner() === "paused" ? Infinity : this.#frame(this.#secondsAsleep > 0);
    this.#isDue = false;
    this.#secondsAsleep = seconds;
    if (seconds <= 0) this.replan();
    else if (seconds < Infinity) this.#after(seconds, () => this.replan());
  }

  /**
   * @param {number} seconds
   * @param {() => void} action
   */
  #after(seconds, action) {
    const timer = setTimeout(action, 1000 * seconds);
    this.#cancel = () => clearTimeout(timer);
  }
}
