// The WebGL 2 context, in the place of an OpenGL 3.3 one.

const TYPES = ["float", "int", "sampler2D", "sampler2DArray", "sampler3D", "samplerCube"];
// The shaders keep to what GLSL 3.30 shares with GLSL ES 3.00, so only their first line changes.
const HEADING = `#version 300 es\n${TYPES.map((type) => `precision highp ${type};`).join(" ")}\n#line 2`;

/**
 * @param {OffscreenCanvas} canvas
 * @returns {WebGL2RenderingContext | null}
 */
export function createContext(canvas) {
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, stencil: true, powerPreference: "high-performance" });
  if (!gl) return null;
  const setSource = gl.shaderSource.bind(gl);
  gl.shaderSource = (shader, source) => setSource(shader, source.replace(/^#version 330 core/, HEADING));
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
