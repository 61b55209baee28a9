// Hills in the water, by height-field ray marching. The mirrored line of sight is followed over the light map,
// which holds a coarse altitude.
// Include ground.glsl first.

uniform vec2 reflection_reach;  // The first step in metres, and the altitude that a metre of rise adds.

// The colour of the hill that the line meets (rgb), and how surely it meets one (a). The two `_from_offset`
// are the scales and offsets of terrain.frag.
vec4 mirrored_hill(vec3 start, vec3 direction, float start_altitude, vec4 light_from_offset, vec4 map_from_offset) {
  const float GROWTH = 1.5;
  const float FURTHEST = 150.0;  // In first steps. That makes 13.
  const float SOFTNESS = 0.02;  // Of the skyline, as a slope. Waves blur it.

  float hit = reflection_reach.x;
  float cover = 0.0;
  float last_gap = -direction.y;
  // With no count, a compiler cannot unroll it, which would slow the start.
  for (float distance = reflection_reach.x; distance < FURTHEST * reflection_reach.x; distance *= GROWTH) {
    vec2 position = (start.xz + distance * direction.xz) * light_from_offset.xy + light_from_offset.zw;
    float on_map = step(max(abs(position.x - 0.5), abs(position.y - 0.5)), 0.5);
    // The slope up to the ground there, less the line's own.
    float gap = (on_map * textureLod(light_map, position, 0.0).b - start_altitude) / (distance * reflection_reach.y) - direction.y;
    float blocked = max(clamp(gap / min(SOFTNESS, direction.y) + 0.5, 0.0, 1.0) - cover, 0.0);
    float crossing = distance * mix(1.0, 1.0 / GROWTH, clamp(gap / max(gap - last_gap, 1e-6), 0.0, 1.0));
    cover += blocked;
    hit = mix(hit, crossing, blocked / max(cover, 1e-4));
    last_gap = gap;
  }
  vec2 there = start.xz + hit * direction.xz;
  Surroundings around = surroundings_at(there * light_from_offset.xy + light_from_offset.zw);
  vec3 normal = unpacked_normal(textureLod(normals, there * map_from_offset.xy + map_from_offset.zw, 2.0).rg);
  Detail plain = Detail(vec3(0.0), 0.0, 0.0);
  vec3 colour = lit_colour(cover_at(normal, around.altitude, around.moisture, plain), normal, around, plain);
  return vec4(through_haze(colour, direction, hit * air_density(around.altitude)), cover);
}

// What the hills change in water_colour(), which mirrors only the sky.
vec3 reflection_of_hills(vec3 surface, vec3 direction, Detail waves, float altitude, vec4 light_from_offset, vec4 map_from_offset) {
  const float RIPPLE = 0.016;

  vec3 mirrored = reflect(direction, normalize(vec3(RIPPLE * waves.slope.x, 1.0, RIPPLE * waves.slope.z)));
  mirrored.y = max(mirrored.y, 0.002);
  float grazing = 1.0 - clamp(-direction.y, 0.0, 1.0);
  float fresnel = 0.025 + 0.62 * grazing * grazing * grazing * grazing * grazing;
  vec4 hill = mirrored_hill(surface, mirrored, altitude, light_from_offset, map_from_offset);
  return fresnel * hill.a * (hill.rgb - sky_colour(mirrored + vec3(0.0, 0.06, 0.0)));
}
