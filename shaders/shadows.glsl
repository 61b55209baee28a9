// The shadows of trees, shrubs and boulders. src/terrain/scatter/shadow_painter.h says how they are made, and
// src/render/shadow_clipmap.h how they are kept.

uniform sampler2DArray shadow_clipmap;
uniform vec3 shadows_from_offset;  // From world_offset.xz to the finest level: an offset (xy) and a scale.
uniform vec3 shadow_levels;        // The finest level's reach from the eye and its texel, in metres, and how many there are.
uniform vec3 shadow_sun;           // As sun_direction, but never very low.

// How much of the sun is hidden (x), by things up to how many metres high (y), and how much of the sky (z).
// `footprint` is the metres of ground that a pixel spans.
vec3 shadows_at(vec3 world_offset, float footprint) {
  const float HIGHEST_CASTER = 32.0;
  const float LEVELS_PER_DOUBLING = 0.63093;  // Each level is three times the last.

  float coarseness = max(3.0 * length(world_offset) / shadow_levels.x, 1.2 * footprint / shadow_levels.y);
  float level = max(LEVELS_PER_DOUBLING * log2(coarseness), 0.0);
  float finer = floor(level);
  vec2 position = (world_offset.xz * shadows_from_offset.z + shadows_from_offset.xy) / round(exp2(finer / LEVELS_PER_DOUBLING));
  vec3 own = textureLod(shadow_clipmap, vec3(position, finer), 0.0).rgb * step(finer + 0.5, shadow_levels.z);
  vec3 next = textureLod(shadow_clipmap, vec3(position / 3.0, finer + 1.0), 0.0).rgb * step(finer + 1.5, shadow_levels.z);
  return mix(own, next, smoothstep(0.55, 1.0, level - finer)) * vec3(1.0, HIGHEST_CASTER, 1.0);
}

// How much of the sun reaches a point that stands `local` from a foot, on ground with that gradient. Whatever is
// less than `own_depth` metres higher up the sun's ray is taken to be the thing itself.
float sun_past_others(vec3 foot, vec3 local, vec2 gradient, float own_depth) {
  float height = max(local.y - dot(gradient, local.xz), 0.0);
  vec3 to_ground = -shadow_sun * height / max(shadow_sun.y - dot(gradient, shadow_sun.xz), 0.1);
  vec3 shadow = shadows_at(foot + local + to_ground, 0.0);
  return 1.0 - shadow.x * smoothstep(0.5 * own_depth, 1.5 * own_depth, shadow.y - height);
}
