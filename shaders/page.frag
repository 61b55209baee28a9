#version 330 core
// Shades one texel of a page. Nothing here may depend on the eye, since the page outlives this frame.
//   WATER  the map has water
//   FOUND_WATER  some of that is its own flat sea or lakes
//   SHADOWED  trees and rocks cast shadows on it
#include "air.glsl"
#include "land.glsl"
#include "found_water.glsl"
#include "heights.glsl"
#include "page.glsl"

flat in vec4 slot;         // The page's first texel in the atlas (xy), cells per texel (z), and the value at `start`.
flat in vec4 start;        // The cell at its north-west corner (xy), and how far into that cell the corner is.
flat in vec4 noise_start;  // A point near the origin that has the same noise as that cell (xyz), and the grain's size in metres.
#ifdef SHADOWED
flat in vec2 shadows_start;  // Its first texel in page_shadows.
#endif
out vec4 page_texel;

uniform sampler2D page_shadows;
uniform vec3 metres_per_unit;   // Of model space: column, sample value and row.
uniform vec4 map_from_sample;   // A scale and an offset, from a column and row to the map's texture coordinates.
uniform vec4 light_from_sample;
uniform vec4 shore_from_sample;
uniform vec2 depth_from_value;  // To the depth of water, in units of its clarity.

void main() {
  vec2 place = start.zw + (floor(gl_FragCoord.xy) - slot.xy) * slot.z;
  ivec2 cell = ivec2(start.xy + floor(place));
  float rise = sample_value(cell) - slot.w + rise_within_cell(cell, fract(place));
  vec2 on_map = start.xy + place;
  // One mipmap finer, because the page is filtered again when it is drawn.
  vec3 normal = unpacked_normal(texture(normals, on_map * map_from_sample.xy + map_from_sample.zw, -1.0).rg);
  Surroundings around = surroundings_at(on_map * light_from_sample.xy + light_from_sample.zw);
  vec3 shadow = vec3(0.0);
#ifdef SHADOWED
  shadow = texelFetch(page_shadows, ivec2(shadows_start + gl_FragCoord.xy - slot.xy), 0).rgb;
#endif

  // A texel takes the place of a pixel. It is longer on a slope.
  vec3 point = noise_start.xyz + vec3(place.x, rise, place.y) * metres_per_unit;
  Relief relief = relief_at(point, noise_start.w / max(normal.y, 0.25), 1.0);

  float depth = 0.0;
#ifdef WATER
  depth = (slot.w + rise) * depth_from_value.x + depth_from_value.y;
#ifdef FOUND_WATER
  depth = max(depth, found_depth(on_map * shore_from_sample.xy + shore_from_sample.zw));
#endif
#endif
  Place here = Place(on_map, (slot.w + rise) * metres_per_unit.y, normal, around, shadow, vec4(0.0), depth);
  page_texel = to_page(land_colour(here, relief), depth);
}
