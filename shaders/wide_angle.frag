#version 330 core
// Turns each pixel into a direction in eye space, as WideAngle::direction_at does, and looks it up.

in vec2 ndc;
out vec4 pixel;

uniform samplerCube surroundings;
uniform vec2 half_size;

void main() {
  vec2 plane = ndc * half_size;
#if defined(MERCATOR)
  vec3 direction = vec3(sin(plane.x), sinh(plane.y), -cos(plane.x));
#else  // STEREOGRAPHIC
  vec3 direction = vec3(plane, dot(plane, plane) / 4.0 - 1.0);
#endif
  pixel = textureLod(surroundings, direction, 0.0);
}
