// Smooth noise at every scale, from a solid texture. Waves are bump mapped by it. relief.glsl is the land's.
//
// One cube of noise is read at several scales, each four times the last. A pixel starts at the finest
// scale that it can show without shimmer, so the cost is the same near and far.

uniform sampler3D detail_noise;
uniform mat4 noise_from_offset;  // From a world_offset to the cube of noise, at its finest scale.
uniform mat4 world_from_noise;   // The cube is turned at an odd angle, so that flat ground shows no repeats.
uniform vec2 pixel_size;         // In finest texels: a constant, and a part per metre of distance.
uniform float last_layer;

#ifdef HIGH_QUALITY
const int DETAIL_LAYERS = 4;
#else
const int DETAIL_LAYERS = 2;
#endif

struct Detail {
  vec3 slope;    // World space; each component about -1..1.
  float grain;   // The finer layers' value, about -1..1.
  float blotch;  // The coarser layers'.
};

// `facing` is the cosine between the normal and the line of sight.
Detail detail_at(vec3 world_offset, float distance, float facing) {
  float footprint = (pixel_size.x + pixel_size.y * distance) * inversesqrt(max(facing * min(8.0 * facing, 1.0), 0.004));
  float level = max(0.5 * log2(footprint), 0.0);
  float first = floor(level);
  float fade = level - first;
  vec3 position = (noise_from_offset * vec4(world_offset, 1.0)).xyz * exp2(-2.0 * first);

  vec4 sum = vec4(0.0);
  float blotch = 0.0;
  for (int each = 0; each < DETAIL_LAYERS; ++each) {
    float weight = each == 0 ? 1.0 - fade : each == DETAIL_LAYERS - 1 ? fade : 1.0;
    vec4 noise = 2.0 * textureLod(detail_noise, position, 0.0) - 1.0;
    noise *= weight * step(first + float(each), last_layer);
    float coarseness = (float(each) + 1.0 - fade) / float(DETAIL_LAYERS);
#ifdef HIGH_QUALITY
    // Past a quarter of a cell, layers mostly mottle the colour: the map has real slopes there.
    noise *= mix(vec4(1.0), vec4(0.3, 0.3, 0.3, 0.6), step(5.5, first + float(each)));
#endif
    sum += noise * (1.15 - 0.7 * coarseness);
    blotch += noise.w * coarseness;
    position *= 0.25;
  }
  return Detail(mat3(world_from_noise) * sum.xyz, sum.w, blotch);
}
