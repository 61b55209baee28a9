#version 330 core
// One square of the atlas for each instance. PageCache::shade, in src/render/software/page_cache.cpp, sets the inputs.
#include "page.glsl"

layout(location = 0) in vec4 slot_input;
layout(location = 1) in vec4 start_input;
layout(location = 2) in vec4 noise_input;
layout(location = 3) in vec2 shadows_input;

uniform vec2 atlas_size;

flat out vec4 slot;
flat out vec4 start;
flat out vec4 noise_start;
flat out vec2 shadows_start;

void main() {
  slot = slot_input;
  start = start_input;
  noise_start = noise_input;
  shadows_start = shadows_input;
  vec2 texel = slot.xy + PAGE_TEXELS * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(2.0 * texel / atlas_size - 1.0, 0.0, 1.0);
}
