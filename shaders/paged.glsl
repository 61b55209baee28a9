// What terrain.vert adds when the ground's colour comes from pages.
#include "air.glsl"
#include "haze.glsl"

layout(location = 4) in vec3 on_page;        // Texels from the page's north-west corner (xy), and Page::blend_at.
layout(location = 5) in vec4 atlas_corners;  // That corner in the atlas (xy), and the same place in the parent page.

uniform vec2 altitude_from_height;  // A scale and an offset, from metres above the eye.

#ifdef PAGED
out vec3 page_position;
flat out vec4 page_corners;
out vec3 haze_adds;
out vec3 haze_keeps;
#endif

// `height` is the true surface's, above the eye, so that the level of detail cannot change the haze.
void describe_page(vec3 world_offset, float height) {
#ifdef PAGED
  page_position = on_page;
  page_corners = atlas_corners;

  // No triangle is larger than a page, so haze is smooth enough to be worked out at the vertices.
  vec3 sight = line_of_sight(world_offset);
  float altitude = clamp(height * altitude_from_height.x + altitude_from_height.y, 0.0, 1.0);
  float metres = length(sight) * air_density(altitude);
  haze_adds = through_haze(vec3(0.0), normalize(sight), metres);
  haze_keeps = through_haze(vec3(1.0), normalize(sight), metres) - haze_adds;
#endif
}
