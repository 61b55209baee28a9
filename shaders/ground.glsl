// What the baked maps say of the ground, and how it is lit.
// Include air.glsl first.
#include "detail.glsl"
#include "cover.glsl"

uniform sampler2D normals;
uniform sampler2D light_map;
uniform vec2 normal_stretch;  // How much steeper the map is now than when its normals were baked.

// As LightTexel, in src/terrain/light/light_map.h.
struct Surroundings {
  float sun;
  float sky;
  float altitude;
  float moisture;
};

Surroundings surroundings_at(vec2 light_position) {
  vec4 texel = textureLod(light_map, light_position, 0.0);
  return Surroundings(texel.r, texel.g, texel.b, texel.a);
}

vec3 unpacked_normal(vec2 texel) {
  vec2 lean = (texel * 255.0 - 128.0) / 127.0;
  float up = sqrt(max(1.0 - dot(lean, lean), 1e-4));
  return normalize(vec3(lean.x * normal_stretch.x, up, lean.y * normal_stretch.y));
}

// Sand, which is darker where it is wet. `depth` is in units of water_clarity, and negative on dry land.
Cover with_beach(Cover cover, float depth, Detail detail) {
  float shore = depth + 0.04 * detail.blotch + 0.02 * detail.grain;
  vec3 sand = SAND_COLOUR * (1.0 - 0.3 * ramp(-0.05, 0.0, shore) + 0.1 * detail.grain);
  return blend(cover, Cover(sand, 0.05), ramp(-0.14, -0.07, shore));
}

vec3 lit_colour(Cover cover, vec3 normal, Surroundings around, Detail detail) {
  vec3 bumpy = normalize(normal - cover.roughness * (detail.slope - normal * dot(detail.slope, normal)));
  // Rough ground shades itself, so slopes turned from the sun darken sooner than a smooth one would.
  float lit = max(dot(bumpy, sun_direction), 0.0);
  lit *= min(0.35 + 0.65 * lit / (max(sun_direction.y, 0.0) + 0.05), 1.1);
  vec3 from_sun = sunlight * around.sun * lit * (0.55 + 0.45 * around.sky);
  vec3 from_sky = skylight * around.sky * (0.62 + 0.4 * bumpy.y + 0.3 * dot(bumpy.xz, sun_direction.xz));
  vec3 bounce = sunlight * max(sun_direction.y, 0.0) * soil_colour * 0.5 * (1.0 - around.sky);
  return cover.colour * (from_sun + from_sky + bounce);
}
