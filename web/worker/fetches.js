// The only requests that the page ever makes: for tiles, once the user has asked for a place.

const MOST_BYTES = 4 << 20;
const MOST_MILLISECONDS = 120_000;
const UNREACHED = -1, CUT_OFF = 0; // In place of a status.

export class Fetches {
  #fs;
  /** @type {Map<string, {status: number | null, stop: AbortController}>} By ticket. */
  #all = new Map();
  #count = 0;

  /** @param {EmscriptenFiles} fs */
  constructor(fs) {
    this.#fs = fs;
  }

  /**
   * @param {string} url
   * @param {RequestCache} cache The browser's own cache is what lasts from one visit to the next.
   * @returns {string} Its ticket, which is also the file that its body goes to.
   */
  start(url, cache) {
    const ticket = `/tmp/fetch-${++this.#count}`;
    /** @type {{status: number | null, stop: AbortController}} */
    const state = { status: null, stop: new AbortController() };
    this.#all.set(ticket, state);
    this.#fs.writeFile(ticket, new Uint8Array());
    const timer = setTimeout(() => state.stop.abort(), MOST_MILLISECONDS);
    (async () => {
      let failure = UNREACHED;
      try {
        const reply = await fetch(url, { cache, signal: state.stop.signal, credentials: "omit", referrerPolicy: "no-referrer" });
        failure = CUT_OFF;
        const body = new Uint8Array(await reply.arrayBuffer());
        if (this.#all.has(ticket)) this.#fs.writeFile(ticket, body.subarray(0, MOST_BYTES));
        state.status = reply.status;
      } catch {
        state.status = failure;
      }
      clearTimeout(timer);
    })();
    return ticket;
  }

  /**
   * @param {string} ticket
   * @returns {string} Empty until it has ended.
   */
  status(ticket) {
    return String(this.#all.get(ticket)?.status ?? "");
  }

  /** @param {string} ticket */
  drop(ticket) {
    this.#all.get(ticket)?.stop.abort();
    if (this.#all.delete(ticket)) this.#fs.unlink(ticket);
  }
}
