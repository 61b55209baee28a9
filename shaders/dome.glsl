// Where each direction above the horizon is on the sky dome's texture. It is a stereographic projection, which
// has no seam, and has the most texels at the horizon.

const float HORIZON_RADIUS = 0.485;  // In texture coordinates, from the middle.

vec2 dome_position(vec3 direction) { return 0.5 + HORIZON_RADIUS * direction.xz / (1.0 + max(direction.y, -0.5)); }

vec3 dome_direction(vec2 position) {
  vec2 plane = (position - 0.5) / HORIZON_RADIUS;
  return vec3(2.0 * plane, 1.0 - dot(plane, plane)).xzy / (1.0 + dot(plane, plane));
}
