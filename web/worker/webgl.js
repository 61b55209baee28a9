// The WebGL 2 context, in the place of an OpenGL 3.3 one.

const TYPES = ["float", "int", "sampler2D", "sampler2DArray", "sampler3D", "samplerCube"];
// The shaders keep to what GLSL 3.30 shares with GLSL ES 3.00, so only their first line changes.
const HEADING = `#version 300 es\n${TYPES.map((type) => `precision highp ${type};`).join(" ")}\n#line 2`;

/**
 * Dear ImGui asks for these in each frame, to put them back afterward. A browser answers only when its other process
 * has drawn all that went before, which doubles a frame's time. So they are remembered here as they are set.
 * @param {WebGL2RenderingContext} gl
 * @param {OffscreenCanvas} canvas
 */
function rememberState(gl, canvas) {
  /** @type {Map<number, unknown>} */
  const known = new Map();
  const factors = [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA];
  const equations = [gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA];
  /** @type {(names: number[]) => (values: number[]) => void} Alpha goes as colour does, unless it is given. */
  const each = (names) => (values) => names.forEach((name, at) => known.set(name, values[at % values.length]));
  const notes = {
    blendFunc: each(factors),
    blendFuncSeparate: each(factors),
    blendEquation: each(equations),
    blendEquationSeparate: each(equations),
    scissor: (/** @type {number[]} */ box) => known.set(gl.SCISSOR_BOX, Int32Array.from(box)),
    viewport: (/** @type {number[]} */ box) => known.set(gl.VIEWPORT, Int32Array.from(box)),
  };
  for (const [name, note] of Object.entries(notes)) {
    const set = Reflect.get(gl, name).bind(gl);
    Reflect.set(gl, name, (/** @type {number[]} */ ...values) => {
      note(values);
      set(...values);
    });
  }
  const ask = gl.getParameter.bind(gl);
  gl.getParameter = (name) => known.get(name) ?? ask(name);
  canvas.addEventListener("webglcontextrestored", () => known.clear());
}

/**
 * @param {OffscreenCanvas} canvas
 * @returns {WebGL2RenderingContext | null}
 */
export function createContext(canvas) {
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, stencil: true, powerPreference: "high-performance" });
  if (!gl) return null;
  const setSource = gl.shaderSource.bind(gl);
  gl.shaderSource = (shader, source) => setSource(shader, source.replace(/^#version 330 core/, HEADING));
  rememberState(gl, canvas);
  return gl;
}

/**
 * Lets the program's GL calls reach it, and turns its extensions on. A context that was lost needs that again.
 * @param {WebGL2RenderingContext} gl
 * @param {Program} program
 */
export function makeCurrent(gl, program) {
  if (String(gl.getParameter(gl.RENDERER)).startsWith("WebKit")) gl.getExtension("WEBGL_debug_renderer_info");
  program.GL.makeContextCurrent(program.GL.registerContext(gl, { majorVersion: 2, enableExtensionsByDefault: true }));
}
