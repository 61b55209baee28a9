#version 330 core
// Colours the ground. All it reads is looked up by position, so the level of detail cannot change it.
//   SHADING_...  which shading
//   WATER        some of the triangle is under water
//   OVERLAID     the map has a draped texture, or large voids
//   OBSERVED     ground outside the first camera's view volume is greyed
#include "screen.glsl"
#include "analytic.glsl"
#include "detail.glsl"
#include "cover.glsl"
#include "cut.glsl"
#include "observer.glsl"
#include "water.glsl"

in vec3 world_offset;
#ifdef WIREFRAME
in vec2 in_triangle;
#endif
#ifdef SHADING_LOD
flat in float level;
#endif
out vec4 pixel;

uniform sampler2D heights;
uniform sampler2D normals;
uniform sampler2D light_map;
uniform sampler2D overlay;

// Each of these five is a scale, followed by an offset.
uniform vec4 map_from_offset;      // From world_offset.xz to the map's texture coordinates.
uniform vec4 light_from_offset;    // From world_offset.xz to the light map's.
uniform vec4 checker_from_offset;  // From world_offset.xz to the chequerboard's squares.
uniform vec2 contour_from_height;  // From metres above the eye to a count of contour lines.
uniform vec2 metres_from_texel;    // From the height texture's value to metres above the eye.

uniform vec2 normal_stretch;  // How much steeper the map is now than when its normals were baked.
uniform vec2 height_range;    // The lowest and highest ground, in metres above the eye.

vec2 map_position(vec3 offset) { return offset.xz * map_from_offset.xy + map_from_offset.zw; }

float ground_height() {
  return textureLod(heights, map_position(world_offset), 0.0).r * metres_from_texel.x + metres_from_texel.y;
}

#ifdef CONTOURS
// The same height, blended by hand. A GPU's filter goes from one texel to the next in only 256 steps, and
// close up those stairs would break a contour line into hatching.
float exact_ground_height() {
  vec2 size = vec2(textureSize(heights, 0));
  vec2 under_eye = map_from_offset.zw * size - 0.5;
  vec2 origin = floor(under_eye);  // Texels are counted from here, so that near ones keep all their digits.
  vec2 texel = clamp(world_offset.xz * map_from_offset.xy * size + fract(under_eye), -origin, size - 1.0 - origin);
  vec2 corner = min(floor(texel), size - 2.0 - origin);
  ivec2 cell = ivec2(origin + corner);
  vec2 west = vec2(texelFetch(heights, cell, 0).r, texelFetch(heights, cell + ivec2(0, 1), 0).r);
  vec2 east = vec2(texelFetch(heights, cell + ivec2(1, 0), 0).r, texelFetch(heights, cell + 1, 0).r);
  vec2 edges = mix(west, east, texel.x - corner.x);  // On the cell's north and south edges.
  return mix(edges.x, edges.y, texel.y - corner.y) * metres_from_texel.x + metres_from_texel.y;
}
#endif

vec3 ground_normal() {
  vec2 lean = (texture(normals, map_position(world_offset)).rg * 255.0 - 128.0) / 127.0;
  float up = sqrt(max(1.0 - dot(lean, lean), 1e-4));
  return normalize(vec3(lean.x * normal_stretch.x, up, lean.y * normal_stretch.y));
}

vec3 natural_colour(vec3 normal) {
  vec3 sight = line_of_sight(world_offset);
  float distance = length(sight);
  vec3 direction = sight / distance;
  vec3 seen = world_offset;
  float facing = abs(dot(direction, normal));
#ifdef WATER
  // Over water, what is seen is where the line of sight crosses its surface.
  float depth = water_above_eye - ground_height();
  float beyond = max(water_above_eye - world_offset.y, 0.0) / max(-direction.y, 1e-4) * step(water_above_eye * (1.0 - parallel_sight.w), 0.0);
  seen -= beyond * direction;
  distance -= beyond * (1.0 - parallel_sight.w);
  if (beyond > 0.0) facing = -direction.y;
#endif

  vec4 surroundings = textureLod(light_map, seen.xz * light_from_offset.xy + light_from_offset.zw, 0.0);
  float sun = surroundings.r, sky = surroundings.g, altitude = surroundings.b, moisture = surroundings.a;
  Detail detail = detail_at(seen, distance, facing);
  Cover cover = cover_at(normal, altitude, moisture, detail);
#ifdef OVERLAID
  vec4 paint = texture(overlay, map_position(world_offset));
  cover = blend(cover, Cover(0.55 * paint.rgb * paint.rgb * (1.0 + 0.15 * detail.grain), 0.1), paint.a);
#endif
#ifdef WATER
  float shore = depth / water_clarity + 0.04 * detail.blotch + 0.02 * detail.grain;
  cover = blend(cover, Cover(SAND_COLOUR * (1.0 - 0.3 * ramp(-0.05, 0.0, shore) + 0.1 * detail.grain), 0.05), ramp(-0.14, -0.07, shore));
#endif

  vec3 bumpy = normalize(normal - cover.roughness * (detail.slope - normal * dot(detail.slope, normal)));
  vec3 bounce = sunlight * max(sun_direction.y, 0.0) * soil_colour * 0.5 * (1.0 - sky);
  // Rough ground shades itself, so slopes turned from the sun darken sooner than a smooth one would.
  float lit = max(dot(bumpy, sun_direction), 0.0);
  lit *= min(0.35 + 0.65 * lit / (max(sun_direction.y, 0.0) + 0.05), 1.1);
  vec3 light = sunlight * sun * lit * (0.55 + 0.45 * sky) + skylight * sky * (0.62 + 0.4 * bumpy.y + 0.3 * dot(bumpy.xz, sun_direction.xz)) + bounce;
  vec3 colour = cover.colour * light;
#ifdef WATER
  // The bed drops away at the map's edge, to meet the open sea.
  vec2 from_middle = abs(map_position(world_offset) - 0.5);
  depth *= 1.0 + 0.02 / max(0.499 - max(from_middle.x, from_middle.y), 1e-5);
  colour = mix(colour, water_colour(colour, max(depth, 0.0), direction, detail, sun), ramp(0.0, 0.03, depth / water_clarity));
#endif
  return through_haze(colour, direction, distance * (1.0 - 0.55 * altitude));  // Air thins with height.
}

void main() {
  vec3 normal = ground_normal();
#if defined(SHADING_HEIGHT)
  float share = (ground_height() - height_range.x) / max(height_range.y - height_range.x, 1e-9);
  pixel = vec4(legend_colour(share) * hillshade(normal), 1.0);
#elif defined(SHADING_SLOPE)
  float slope = degrees(acos(min(normal.y, 1.0)));  // A GPU's normalize() can round to just over 1.
  pixel = vec4(legend_colour(slope / 60.0) * mix(1.0, hillshade(normal), 0.4), 1.0);
#elif defined(SHADING_NORMALS)
  pixel = vec4(0.5 + 0.5 * normal, 1.0);
#elif defined(SHADING_DEPTH)
  // Grey is the very value in the depth buffer. A line marks each doubling of distance.
  float grey = gl_FragCoord.z;
  pixel = vec4(mix(vec3(grey), vec3(0.95, 0.55, 0.15), line_at_whole(log2(length(world_offset)))), 1.0);
#elif defined(SHADING_LOD)
  pixel = vec4(legend_colour(level / 8.0) * hillshade(normal), 1.0);
#elif defined(SHADING_CHECKER)
  vec2 square = world_offset.xz * checker_from_offset.xy + checker_from_offset.zw;
  vec2 side = clamp((abs(2.0 * fract(0.5 * square + 0.25) - 1.0) - 0.5) * 2.0 / fwidth(square), -1.0, 1.0);
  pixel = vec4(mix(vec3(0.42, 0.56, 0.36), vec3(0.56, 0.68, 0.46), 0.5 + 0.5 * side.x * side.y) * hillshade(normal), 1.0);
#else
  pixel = to_screen(natural_colour(normal));
#endif

#if defined(OVERLAID) && (defined(SHADING_HEIGHT) || defined(SHADING_SLOPE))
  vec4 no_data = texture(overlay, map_position(world_offset));
  pixel.rgb = mix(pixel.rgb, no_data.rgb, no_data.a);
#endif
#ifdef CONTOURS
  // Every fifth is heavier. Level ground that lies just at a line's height is not all line.
  float contour = exact_ground_height() * contour_from_height.x + contour_from_height.y + 0.002;
  pixel.rgb *= 1.0 - vec3(0.5, 0.6, 0.7) * max(0.7 * line_at_whole(contour), min(1.8 * line_at_whole(contour / 5.0), 1.3));
#endif
#ifdef WIREFRAME
  float edge = max(max(line_at_whole(in_triangle.x), line_at_whole(in_triangle.y)), line_at_whole(in_triangle.x + in_triangle.y));
  pixel.rgb = mix(pixel.rgb, vec3(0.04), 0.75 * edge);
#endif
#ifdef OBSERVED
  vec3 low, high;
  volume_margins(world_offset, low, high);
  if (any(lessThan(min(low, high), vec3(0.0)))) {
    if (screen_noise() >= outside_opacity) discard;
    pixel.rgb = vec3(0.1 + 0.45 * dot(pixel.rgb, vec3(0.3, 0.55, 0.15)));
  }
#endif
#if defined(UNDERSIDE) && defined(WARPED)
  if (!gl_FrontFacing) pixel.rgb = vec3(0.24, 0.17, 0.13);  // The observer can look from below.
#elif defined(UNDERSIDE)
  if (!gl_FrontFacing) pixel.rgb = HOLE_COLOUR;  // The inside of a hill that the near plane has cut open.
#endif
}
