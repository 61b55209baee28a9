// The program's working folder, in Emscripten's file system. It holds what the user has opened or saved, so a scene
// finds its map there.
/** @import { GivenFile } from "../messages.js" */
import { post } from "./post.js";

const FOLDER = "/files";
const BLOCK_BYTES = 1 << 20;
const EIO = 29;

const stemOf = (/** @type {string} */ name) => name.split(".")[0];

export class Folder {
  #fs;
  /** The last block that was read of a large file. */
  #cached = { file: new Blob(), start: 0, bytes: new Int8Array() };

  /** @param {EmscriptenFiles} fs */
  constructor(fs) {
    this.#fs = fs;
    fs.mkdirTree(FOLDER);
    fs.chdir(FOLDER);
  }

  /**
   * @param {GivenFile[]} files
   * @returns {string[]} The names of the files and folders that were given.
   */
  add(files) {
    const names = [...new Set(files.map(({ path }) => path.split("/")[0]))];
    for (const name of names) this.#makeWayFor(name);
    for (const { path, file } of files) {
      this.#fs.mkdirTree(`${FOLDER}/${path.split("/").slice(0, -1).join("/")}`);
      this.#link(path, file);
    }
    return names;
  }

  /**
   * Hands a file that the program has written to the user, unless it is a temporary one.
   * @param {string} path
   */
  download(path) {
    if (!path.startsWith(`${FOLDER}/`)) return;
    post({ type: "download", name: path.slice(path.lastIndexOf("/") + 1), blob: new Blob([this.#fs.readFile(path)]) });
  }

  /**
   * A map of the same name may be another place, so its world file and the like go with it.
   * @param {string} name
   */
  #makeWayFor(name) {
    if (!this.#fs.analyzePath(name).exists) return;
    const isSideFile = (/** @type {string} */ other) =>
      stemOf(other) === stemOf(name) && /\.(\w\ww|\w{3,4}w|wld|prj|hdr|aux\.xml)$/i.test(other) && !/\.raw$/i.test(other);
    const sideFiles = name.endsWith(".json") || isSideFile(name) ? [] : this.#fs.readdir(FOLDER).filter(isSideFile);
    for (const each of [name, ...sideFiles]) this.#remove(each);
  }

  /** @param {string} path */
  #remove(path) {
    if (!this.#fs.isDir(this.#fs.stat(path).mode)) return this.#fs.unlink(path);
    for (const name of this.#fs.readdir(path)) {
      if (name !== "." && name !== "..") this.#remove(`${path}/${name}`);
    }
    this.#fs.rmdir(path);
  }

  /**
   * A file is not copied, but read from the user's disk when it is needed. So it may be larger than the memory.
   * @param {string} path
   * @param {File} file
   */
  #link(path, file) {
    if (this.#fs.analyzePath(path).exists) this.#remove(path); // Two of one name, from two folders.
    const node = this.#fs.create(path);
    node.usedBytes = file.size;
    node.stream_ops = {
      ...node.stream_ops,
      read: (_stream, into, offset, length, position) => {
        const bytes = this.#read(file, position, length);
        into.set(bytes, offset);
        return bytes.length;
      },
    };
  }

  /**
   * @param {File} file
   * @param {number} position
   * @param {number} length
   */
  #read(file, position, length) {
    const end = Math.min(position + length, file.size);
    const { file: cachedFile, start, bytes } = this.#cached;
    if (cachedFile === file && position >= start && end <= start + bytes.length)
      return bytes.subarray(position - start, end - start);
    try {
      const block = file.slice(position, position + Math.max(length, BLOCK_BYTES));
      const read = new Int8Array(new FileReaderSync().readAsArrayBuffer(block));
      if (length <= BLOCK_BYTES) this.#cached = { file, start: position, bytes: read };
      return read.subarray(0, length);
    } catch { // It has changed on the disk, or gone.
      throw new this.#fs.ErrnoError(EIO);
    }
  }
}
