// What plant.vert, impostor.vert and things.vert share.

uniform vec3 kept_in_sight;  // The world_offset of the rover, in the chase view. Otherwise it is 0.

// Columns: to the right, up, and toward the viewer. It goes by where the eye is and not by where it looks, so
// nothing turns when the head does.
mat3 facing(vec3 world_offset) {
  vec3 toward_viewer = -normalize(world_offset);
  vec3 right = normalize(vec3(toward_viewer.z + 1e-6, 0.0, -toward_viewer.x));
  return mat3(right, cross(toward_viewer, right), toward_viewer);
}

vec3 turned_by(vec2 x_axis, vec3 vector) {
  return vec3(vector.x * x_axis.x - vector.z * x_axis.y, vector.y, vector.x * x_axis.y + vector.z * x_axis.x);
}

// From 0 to 1, as a point gets from `gone` to `whole` metres clear of the eye and of its line to the rover.
// What is in the way shrinks by this, so the camera never ends up inside it.
float clear_of_eye(vec3 world_offset, float gone, float whole) {
  float along = clamp(dot(world_offset, kept_in_sight) / max(dot(kept_in_sight, kept_in_sight), 1e-6), 0.0, 1.0);
  return smoothstep(gone, whole, distance(world_offset, along * kept_in_sight));
}
