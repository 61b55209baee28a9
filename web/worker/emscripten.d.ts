// As much of Emscripten's runtime as the worker uses. Its script comes first in the worker, and defines createProgram.

interface FileNode {
  usedBytes: number;
  stream_ops: {
    read(stream: unknown, into: Int8Array, offset: number, length: number, position: number): number;
  };
}

interface EmscriptenFiles {
  ErrnoError: new (code: number) => Error;
  analyzePath(path: string): { exists: boolean };
  chdir(path: string): void;
  create(path: string): FileNode;
  isDir(mode: number): boolean;
  mkdirTree(path: string): void;
  readdir(path: string): string[];
  readFile(path: string): Uint8Array<ArrayBuffer>;
  rmdir(path: string): void;
  stat(path: string): { mode: number };
  unlink(path: string): void;
  writeFile(path: string, bytes: Uint8Array): void;
}

interface Program {
  FS: EmscriptenFiles;
  GL: {
    registerContext(gl: WebGL2RenderingContext, attributes: object): number;
    makeContextCurrent(handle: number): void;
  };
  UTF8ToString(address: number): string;
  _panel_scroll_step(x: number, y: number): number;

  // Vantage has these, of web/vantage.cpp.
  _tick?(hasSlept: boolean): number;
  _lose_graphics?(): void;
  _rescue?(): void;
  _report?(): number;
  // The assignment has a loop of its own.
  callMain?(args: string[]): void;
}

declare function createProgram(options: {
  wasmBinary: ArrayBuffer;
  locateFile(name: string): string;
  printErr(line: string): void;
  answer(topic: string, bytes: Uint8Array): string;
  afterFrame(resume: () => void): void;
}): Promise<Program>;
