#version 330 core
// One corner of an impostor: a trapezium that faces the eye. src/terrain/models/impostors.h explains them.
#include "air.glsl"
#include "haze.glsl"
#include "facing.glsl"
#include "foliage.glsl"
#include "shadows.glsl"

layout(location = 4) in vec4 foot;      // Its world_offset (xyz), and its height in metres.
// Its width, negative for a mirror image; its model; how far its mesh has taken over; the share of it that has sunk.
layout(location = 5) in vec4 shape;
layout(location = 6) in vec4 tint;      // Its colour, and its altitude.
// How much of the sun and of the sky reach it; how much of a wood it stands in; which piece this is, or 0 for the whole.
layout(location = 7) in vec4 exposure;

uniform mat4 clip_from_offset;
// Ten for each model. Two are the low and the high corner of what its picture takes in (xy). The rest are the bottom and
// the top edge of the whole and of each piece: left, right and height, on the picture.
uniform vec3 outlines[160];

out vec4 on_atlas;  // Then how much of the sun and of the sky get past its neighbours.
flat out vec4 sun_in_view;  // Then how much of it is left to be seen.
flat out vec3 leaf_colour;
flat out vec3 haze_adds;
flat out vec3 sun_colour;  // These two have lost what the haze takes.
flat out vec3 sky_light;

void main() {
  const float MODELS = 16.0;
  const float FIRST_LOW_MODEL = 10.0;  // The trees come first.

  int first = 10 * int(shape.y);
  vec3 low = outlines[first];
  vec3 high = outlines[first + 1];
  vec3 bottom = outlines[first + 2 * int(exposure.w) + 2];
  vec3 top = outlines[first + 2 * int(exposure.w) + 3];
  float height = (high.y - low.y) * (1.0 - shape.w);
  vec3 middle = foot.xyz + vec3(0.0, foot.w * (low.y + 0.5 * height), 0.0);
  // It leans back for an eye above it. Otherwise it stays upright, or its foot would slide as the eye came near.
  mat3 world_from_view = facing(vec3(middle.x, min(middle.y, 0.0), middle.z));

  // From above, a crown is as tall as it is wide, and hides its trunk.
  float from_above = world_from_view[2].y * world_from_view[2].y;
  float is_tree = step(shape.y + 0.5, FIRST_LOW_MODEL);
  float tallness = sqrt(mix(height * height, 0.8 * (high.x - low.x) * (high.x - low.x), from_above));
  float lowest = max(0.25 * from_above * is_tree, shape.w);  // Of the picture, that shows.
  float rise = max((gl_VertexID & 2) == 0 ? bottom.z : top.z, lowest);
  vec3 edge = mix(bottom, top, (rise - bottom.z) / (top.z - bottom.z));
  vec2 corner = vec2((gl_VertexID & 1) == 0 ? edge.x : edge.y, (rise - lowest) / (1.0 - lowest));
  float size = foot.w * clear_of_eye(middle, 0.35 * foot.w, 0.7 * foot.w);
  vec3 outward = world_from_view * vec3(shape.x * mix(low.x, high.x, corner.x), (corner.y - 0.5) * tallness, 0.0);
  // What is low stands forward, or the ground would cut off its near side.
  outward += (1.0 - is_tree) * (1.0 - shape.z) * 0.5 * high.x * world_from_view[2];
  gl_Position = clip_from_offset * vec4(middle + size * outward, 1.0);

  // What is low takes the real shadow at its foot while that is near. A tree only guesses, from the wood round it.
  vec3 shadow = shadows_at(foot.xyz + vec3(outward.x, 0.0, outward.z) * 0.5 * size, 0.0);
  float shaded = shadow.x * smoothstep(1.1, 1.6, shadow.y / foot.w);
  float nearness = 1.0 - smoothstep(100.0, 180.0, length(foot.xyz));
  vec2 reaching = light_in_wood(exposure.z, is_tree * rise);
  reaching.x = mix(mix(reaching.x, 1.0 - shaded, nearness), reaching.x, is_tree);
  on_atlas = vec4(corner.x, (shape.y + rise) / MODELS, reaching);

  float metres = length(foot.xyz) * air_density(tint.a);
  haze_adds = through_haze(vec3(0.0), normalize(middle), metres);
  vec3 haze_keeps = through_haze(vec3(1.0), normalize(middle), metres) - haze_adds;
  sun_colour = 2.0 * haze_keeps * sunlight * exposure.x;
  sky_light = 2.0 * haze_keeps * skylight * exposure.y;
  sun_in_view = vec4(sun_direction * world_from_view * vec3(sign(shape.x), 1.0, 1.0), min(2.6 - 2.6 * shape.z, 2.0));
  leaf_colour = tint.rgb;
}
