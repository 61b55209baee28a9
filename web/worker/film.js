// Encodes a film with WebCodecs. Mediabunny puts the frames into an MP4.
import { BufferTarget, Mp4OutputFormat, Output, Quality, VideoSample, VideoSampleSource, getFirstEncodableVideoCodec }
  from "mediabunny";
import { post } from "./post.js";

const BITS_PER_PIXEL = 0.6; // A browser's encoder is made for speed, and needs more than ffmpeg's would.

export class Film {
  /** "ready", "busy", or why it has failed. */
  state = "ready";

  #output = new Output({ format: new Mp4OutputFormat({ fastStart: "in-memory" }), target: new BufferTarget() });
  /** @type {VideoSampleSource | undefined} */
  #source;
  #width;
  #height;
  #fps;
  #frames = 0;
  #jobs = Promise.resolve();
  #jobsLeft = 0;

  /**
   * @param {number} width
   * @param {number} height
   * @param {number} fps
   */
  constructor(width, height, fps) {
    this.#width = width;
    this.#height = height;
    this.#fps = fps;
    this.#work(async () => {
      if (!("VideoEncoder" in self)) throw new Error("this browser has no video encoder, or keeps it for HTTPS");
      const quality = new Quality({ bitrate: Math.round(BITS_PER_PIXEL * width * height * fps) });
      // H.264 plays nearly everywhere, but not every browser can write it.
      const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "av1"], { width, height, quality });
      if (!codec) throw new Error("this browser has no video encoder for that size");
      this.#source = new VideoSampleSource({ codec, quality });
      this.#output.addVideoTrack(this.#source, { frameRate: fps });
      await this.#output.start();
    });
  }

  /** @param {Uint8Array} rgb Top row first. */
  add(rgb) {
    const rgbx = new Uint8Array((rgb.length / 3) * 4).fill(255);
    for (let from = 0, to = 0; from < rgb.length; from += 3, to += 4) {
      rgbx[to] = rgb[from];
      rgbx[to + 1] = rgb[from + 1];
      rgbx[to + 2] = rgb[from + 2];
    }
    const sample = new VideoSample(rgbx, {
      format: "RGBX", codedWidth: this.#width, codedHeight: this.#height,
      timestamp: this.#frames++ / this.#fps, duration: 1 / this.#fps,
    });
    this.#work(async () => {
      await this.#source?.add(sample);
      sample.close();
    });
  }

  /** @param {string} name */
  finish(name) {
    this.#work(async () => {
      await this.#output.finalize();
      post({ type: "download", name, blob: new Blob([this.#output.target.buffer ?? ""], { type: "video/mp4" }) });
    });
  }

  /** Frees the encoder of one that is not finished. */
  drop() {
    this.#work(async () => {
      if (this.#output.state === "started") await this.#output.cancel();
    });
  }

  /**
   * Does the jobs in turn. After a failure, `state` stays as that left it.
   * @param {() => Promise<void>} job
   */
  #work(job) {
    if (this.state === "ready") this.state = "busy";
    ++this.#jobsLeft;
    this.#jobs = this.#jobs.then(job).catch((error) => {
      if (this.state === "busy") this.state = String(error.message ?? error);
    }).then(() => {
      if (--this.#jobsLeft === 0 && this.state === "busy") this.state = "ready";
    });
  }
}
