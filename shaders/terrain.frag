#version 330 core
// Colours the ground. All it reads is looked up by position, so the level of detail cannot change it.
//   SHADING_...  which shading
//   ANISOTROPIC  the normals are filtered along the line of sight
//   PAGED        the natural shading comes from pages, which page.frag has shaded
//   FADING       the page is still fading in from its parent
//   STOCHASTIC   the page rushes by, so noise can stand in for its filter
//   WATER        some of the triangle is under water
//   FOUND_WATER  the map has a flat sea or lakes of its own
//   OVERLAID     the map has a draped texture, or large voids
//   SHADOWED     trees and rocks cast shadows on it
//   OBSERVED     ground outside the first camera's view volume is greyed
#include "screen.glsl"
#include "analytic.glsl"
#include "anisotropic.glsl"
#include "land.glsl"
#include "page.glsl"
#include "cut.glsl"
#include "haze.glsl"
#include "shadows.glsl"
#include "unclipped.glsl"
#include "water.glsl"
#include "found_water.glsl"
#include "reflection.glsl"

in vec3 world_offset;
#ifdef WIREFRAME
in vec2 in_triangle;
#endif
#ifdef SHADING_LOD
flat in float level;
#endif
#ifdef PAGED
in vec3 page_position;
flat in vec4 page_corners;
in vec3 haze_adds;
in vec3 haze_keeps;
#endif
out vec4 pixel;

uniform sampler2D heights;
uniform sampler2D overlay;
uniform sampler2D atlas;

// Each of these six is a scale, followed by an offset.
uniform vec4 map_from_offset;      // From world_offset.xz to the map's texture coordinates.
uniform vec4 light_from_offset;    // From world_offset.xz to the light map's.
uniform vec4 shore_from_offset;    // From world_offset.xz to the shore texture's.
uniform vec4 checker_from_offset;  // From world_offset.xz to the chequerboard's squares.
uniform vec2 contour_from_height;  // From metres above the eye to a count of contour lines.
uniform vec2 metres_from_texel;    // From the height texture's value to metres above the eye.

uniform vec2 height_range;  // The lowest and highest ground, in metres above the eye.
uniform vec2 atlas_texel;   // One texel, in texture coordinates.
uniform vec2 mipmap_bias;   // Of the normals, and of the overlay.
uniform float is_flooded;   // 1 if all ground below water_above_eye is under water.
uniform vec3 gaze;          // The unit vector that the camera looks along.
uniform vec3 planes;        // Near and far in metres, and 1 if the projection is parallel.
uniform vec2 depths_at_planes;
uniform float darkest_outside;  // Of the greys outside the observed view volume.

vec2 map_position(vec3 offset) { return offset.xz * map_from_offset.xy + map_from_offset.zw; }

// The height, blended by hand. A GPU's filter goes from one texel to the next in only 256 steps, and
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

float ground_height() {
#ifdef NO_FLOAT_FILTER
  return exact_ground_height();
#else
  return textureLod(heights, map_position(world_offset), 0.0).r * metres_from_texel.x + metres_from_texel.y;
#endif
}

vec2 light_position(vec3 offset) { return offset.xz * light_from_offset.xy + light_from_offset.zw; }

vec3 ground_normal() { return unpacked_normal(anisotropic_texture(normals, map_position(world_offset), mipmap_bias.x).rg); }

// The ground before water and haze.
struct Ground {
  vec3 colour;
  float depth;  // Of the water over it, in units of water_clarity.
};

#if defined(PAGED) && defined(STOCHASTIC)
// Each pixel reads one of the four texels round it, with the odds that a bilinear filter has for weights. Pharr et al.,
// "Filtering After Shading With Stochastic Texture Filtering", I3D 2024.
Ground ground_here() {
  vec2 within = clamp(page_position.xy, 0.0, PAGE_TEXELS - 1.0);
  vec2 place = page_corners.xy + within;
#ifdef FADING
  if (screen_noise() >= page_position.z) place = page_corners.zw + 0.5 * within;
#endif
  vec2 jitter = fract(gl_FragCoord.xy * mat2(0.618034, 0.236068, 0.414214, 0.732051));
  vec4 texel = texelFetch(atlas, ivec2(place + 0.99 * jitter - 0.495), 0);
  return Ground(colour_in(texel), depth_in(texel));
}
#elif defined(PAGED)
Ground ground_here() {
  // Rounded, so that the filter's weights are the same wherever in the atlas the page lies.
  vec2 within = floor(clamp(page_position.xy, 0.0, PAGE_TEXELS - 1.0) * 128.0) / 128.0;
  vec2 own = (page_corners.xy + within) * atlas_texel;
  vec2 parents = (page_corners.zw + 0.5 * within) * atlas_texel;
#if !defined(FADING)
  vec4 texel = textureLod(atlas, own, 0.0);
#elif defined(HIGH_QUALITY)
  vec4 texel = mix(textureLod(atlas, parents, 0.0), textureLod(atlas, own, 0.0), page_position.z);
#else
  // A dithered cross-fade: each pixel takes one or the other, which saves a fetch.
  vec4 texel = textureLod(atlas, screen_noise() < page_position.z ? own : parents, 0.0);
#endif
  return Ground(colour_in(texel), depth_in(texel));
}
#else
Ground ground_here() {
  Place place;
  place.on_map = map_position(world_offset) * vec2(textureSize(heights, 0)) - 0.5;
  place.height = world_offset.y - metres_from_texel.y;
  place.normal = ground_normal();
  place.around = surroundings_at(light_position(world_offset));
  vec3 sight = line_of_sight(world_offset);
  Relief relief = relief_at(world_offset, length(sight), abs(dot(normalize(sight), place.normal)));
  place.shadow = vec3(0.0);
#ifdef SHADOWED
  place.shadow = shadows_at(world_offset, 0.5 * relief.footprint);
#endif
  place.paint = vec4(0.0);
#ifdef OVERLAID
  place.paint = texture(overlay, map_position(world_offset), mipmap_bias.y);
#endif
  place.depth = 0.0;
#ifdef WATER
  place.depth = mix(-1.0, (water_above_eye - ground_height()) / water_clarity, is_flooded);
#ifdef FOUND_WATER
  place.depth = max(place.depth, found_depth(world_offset.xz * shore_from_offset.xy + shore_from_offset.zw));
#endif
#endif
  return Ground(land_colour(place, relief), place.depth);
}
#endif

vec3 natural_colour() {
  Ground ground = ground_here();
#if defined(PAGED) && !defined(WATER)
  return ground.colour * haze_keeps + haze_adds;
#else
  vec3 sight = line_of_sight(world_offset);
  float distance = length(sight);
  vec3 direction = sight / distance;
  vec3 seen = world_offset;
#ifdef WATER
  // Over water, what is seen is where the line of sight crosses its surface.
  float beyond = is_flooded * max(water_above_eye - world_offset.y, 0.0) / max(-direction.y, 1e-4) * step(water_above_eye * (1.0 - parallel_sight.w), 0.0);
  seen -= beyond * direction;
  distance -= beyond * (1.0 - parallel_sight.w);
#endif
  Surroundings around = surroundings_at(light_position(seen));
#ifdef WATER
  // The bed drops away at the map's edge, to meet the open sea.
  vec2 from_middle = abs(map_position(world_offset) - 0.5);
  float depth = max(ground.depth, 0.0) * (1.0 + 0.02 / max(0.499 - max(from_middle.x, from_middle.y), 1e-5));
  Detail waves = detail_at(seen, distance, abs(direction.y));
  vec3 water = water_colour(ground.colour, depth * water_clarity, direction, waves, around.sun);
#ifdef HIGH_QUALITY
  // The open sea has no hills to mirror, so they fade toward it.
  float inshore = ramp(0.5, 0.45, max(from_middle.x, from_middle.y));
  water += inshore * reflection_of_hills(seen, direction, waves, around.altitude, light_from_offset, map_from_offset);
#endif
  ground.colour = mix(ground.colour, water, ramp(0.0, 0.03, depth));
#endif
  return through_haze(ground.colour, direction, distance * air_density(around.altitude));
#endif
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
  // Grey is the very value in the depth buffer. A line marks each doubling of the distance along the gaze.
  // That is what depth measures, so on flat ground the lines are straight.
  float grey = gl_FragCoord.z;
  float ahead = max(abs(dot(world_offset, gaze)), 1e-20);
  pixel = vec4(mix(vec3(grey), vec3(0.95, 0.55, 0.15), line_at_whole(log2(ahead))), 1.0);
#elif defined(SHADING_DEPTH_SPREAD)
  // Stored depths bunch up toward far. Here each doubling of the distance gets a like share of the same greys.
  float ahead = dot(world_offset, gaze);
  float share = planes.z == 1.0 ? (ahead - planes.x) / (planes.y - planes.x) : log(max(ahead / planes.x, 1.0)) / log(planes.y / planes.x);
  vec3 grey = vec3(mix(depths_at_planes.x, depths_at_planes.y, clamp(share, 0.0, 1.0)));
  pixel = vec4(mix(grey, vec3(0.95, 0.55, 0.15), 0.6 * line_at_whole(log2(max(abs(ahead), 1e-20)))), 1.0);
#elif defined(SHADING_LOD)
  pixel = vec4(legend_colour(level / 8.0) * hillshade(normal), 1.0);
#elif defined(SHADING_CHECKER)
  vec2 square = world_offset.xz * checker_from_offset.xy + checker_from_offset.zw;
  vec2 side = clamp((abs(2.0 * fract(0.5 * square + 0.25) - 1.0) - 0.5) * 2.0 / fwidth(square), -1.0, 1.0);
  pixel = vec4(mix(vec3(0.42, 0.56, 0.36), vec3(0.56, 0.68, 0.46), 0.5 + 0.5 * side.x * side.y) * hillshade(normal), 1.0);
#elif defined(PAGED) && !defined(WATER)
  pixel = vec4(toned(natural_colour()), 1.0);  // The ground's grain does the work of dither.
#else
  pixel = to_screen(natural_colour());
#endif

#if defined(OVERLAID) && (defined(SHADING_HEIGHT) || defined(SHADING_SLOPE))
  vec4 no_data = texture(overlay, map_position(world_offset), mipmap_bias.y);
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
    pixel.rgb = vec3(darkest_outside + 0.45 * dot(pixel.rgb, vec3(0.3, 0.55, 0.15)));
  }
#endif
  keep_within_warp(world_offset);
#if defined(UNDERSIDE) && defined(WARPED)
  if (!gl_FrontFacing) pixel.rgb = vec3(0.24, 0.17, 0.13);  // The observer can look from below.
#elif defined(UNDERSIDE)
  if (!gl_FrontFacing) pixel.rgb = HOLE_COLOUR;  // The inside of a hill that the near plane has cut open.
#endif
}
