// What `vantage starter` puts in place of the answers in examples/assignment/main.cpp. Each function here
// replaces the one that has the same first line.

mat4 projection_matrix(float fov, float aspect, float n, float f) {
  // TODO step 1: return the perspective matrix, with from_rows(). `fov` is vertical, and `aspect` is
  // width / height. x needs the scale of y, divided by the aspect. Do not call glm::perspective.
  return mat4(1);
}

mat4 view_matrix(vec3 u, vec3 v, vec3 w, vec3 eye) {
  // TODO step 2: return the view matrix, with from_rows(). A row can be written {vector, number}.
  // Do not call glm::lookAt. Until then, this eye stands over the origin and faces north.
  return glm::translate(mat4(1), {0, -kEyeHeight, 0});
}

void look_around(Camera& camera, vec2 pixels_moved) {
  // TODO step 3: add to the heading as the mouse goes right, and to the tilt as it goes up. The mouse's y
  // counts downward. 0.003 radians a pixel feels right. Keep the tilt within 0.7 of 0.
}

mat4 view_matrix(const Camera& camera) {
  // TODO step 3: turn these axes by the heading (about y), the pitch (x), the roll (z) and the tilt (x), in
  // that order. Each is one line: axes = glm::rotate(axes, angle, {x, y, z});
  mat4 axes(1);
  return view_matrix(axes[0], axes[1], axes[2], camera.eye);
}

vec3 direction_of(float heading) {
  // TODO step 4: return that vector, with a sine and a cosine.
  return {0, 0, -1};
}

void drive(Camera& camera, vec2 stick, float seconds) {
  // TODO step 4: turn the heading by stick.x, at up to 1.2 radians a second. Set the speed from stick.y, up
  // to 16 m/s. Then move the eye along direction_of() the heading.
}

vec4 lifted(ivec2 texel) {
  texel = clamp(texel, ivec2(0), textureSize(heights, 0) - 1);
  // TODO step 5: in place of the first 0.0, read this texel's height. It is the red channel of what
  // texelFetch gives for the sampler `heights`, at mipmap level 0.
  return vec4(texel.x, 0.0, texel.y, 1.0);
}

float height_at(const Heightmap& map, vec3 world) {
  // TODO step 6: return the ground's y in metres, under `world`.
  //  1. Undo model_matrix(), with map.north_west() and map.scale. x gives a column, and z a row.
  //  2. Clamp them to the map. Split them into a cell and a fraction t. The last column and row start no
  //  cell.
  //  3. Read the cell's four corners with map.at().
  //  4. The diagonal runs from NW to SE. Interpolate over the triangle that t is in, as README.md shows.
  //  5. Turn that value, 0..1, into metres.
  return 0;
}

void follow_height(Camera& camera, const Heightmap& map) {
  // TODO step 7: put the eye kEyeHeight above the ground. Until then it hovers.
  camera.eye.y = 35;
}

float slope_along(const Heightmap& map, vec3 world, vec3 direction) {
  // TODO step 8: take the heights 5 m ahead of `world` along `direction`, and 5 m behind it. Return the rise
  // from the one behind to the one ahead, over the run between them.
  return 0;
}

void follow_pitch(Camera& camera, const Heightmap& map) {
  // TODO step 8: set camera.pitch from the slope along the heading.
}

void follow_roll(Camera& camera, const Heightmap& map) {
  // TODO step 9: find a and b with slope_along(), and from them the normal. `right` is level, a quarter turn
  // clockwise from the heading. Set camera.roll.
}
