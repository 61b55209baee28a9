#version 330 core
// WebGL cannot read a depth buffer back. So each depth is written as a colour, which holds its float's bytes.

out vec4 pixel;

uniform sampler2D depths;
uniform vec2 corner;  // Of the area that is read, in the depth buffer's pixels.

void main() {
  uint bits = floatBitsToUint(texelFetch(depths, ivec2(corner + gl_FragCoord.xy), 0).r);
  pixel = vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}
