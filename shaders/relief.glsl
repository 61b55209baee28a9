// The ground's detail finer than the map's cells, by bump mapping from a solid texture. Being solid, it does not
// stretch on a cliff. It never changes the surface. Include detail.glsl first: its scales are used here too.
//
// The texture is broken into blocks, and each block has a slope of its own. Where two meet, filtering shortens
// that vector, which marks a crack.

uniform sampler3D fractured_noise;
uniform float finest_noise_metres;

#ifdef HIGH_QUALITY
const int RELIEF_LAYERS = 4;
#else
const int RELIEF_LAYERS = 3;
#endif

struct Relief {
  Detail detail;    // For all that is not rock. Its slope is that of the finer layers.
  vec3 facets;      // The slope of broken rock. World space.
  float cracks;     // 0..1.
  float footprint;  // Metres that a pixel spans.
};

// `facing` is the cosine between the normal and the line of sight.
Relief relief_at(vec3 world_offset, float distance, float facing) {
  const float LAST_CRACKED_LAYER = 3.5;
  const float FIRST_MAP_LAYER = 5.5;  // From here on, the map has real slopes of that size.

  float texels = (pixel_size.x + pixel_size.y * distance) * inversesqrt(max(facing * min(8.0 * facing, 1.0), 0.004));
  float level = max(0.5 * log2(texels), 0.0);
  float first = floor(level);
  float fade = level - first;
  vec3 position = (noise_from_offset * vec4(world_offset, 1.0)).xyz * exp2(-2.0 * first);

  vec4 fine = vec4(0.0);
  vec3 facets = vec3(0.0);
  float blotch = 0.0;
  float whole = 1.0;
  for (int each = 0; each < RELIEF_LAYERS; ++each) {
    float weight = each == 0 ? 1.0 - fade : each == RELIEF_LAYERS - 1 ? fade : 1.0;
    weight *= step(first + float(each), last_layer) * (1.0 - 0.45 * step(FIRST_MAP_LAYER, first + float(each)));
    float octave = float(each) + 1.0 - fade;  // It grows smoothly as the eye comes nearer.
    vec4 noise = 2.0 * textureLod(fractured_noise, position, 0.0) - 1.0;
    float unbroken = dot(noise.xyz, noise.xyz);

    fine += noise * weight * max(vec4(1.35, 1.35, 1.35, 1.3) - vec4(0.42, 0.42, 0.42, 0.3) * octave, 0.0);
    blotch += noise.w * weight * 0.25 * octave;
    // Magnified, a block's edge would be a blur. A threshold sharpens it, and the finer blocks make it ragged.
    facets += clamp((noise.xyz + 0.07 * facets) * (1.0 + 1.0 * octave * octave), -1.0, 1.0) * weight * (0.72 - 0.06 * octave);
    // Only some joints open, and none that is tens of metres long. A magnified one is narrowed, or it would smear.
    float openness = clamp(0.35 + 2.0 * noise.w, 0.0, 1.0) * step(first + float(each), LAST_CRACKED_LAYER);
    whole *= 1.0 - weight * openness * clamp(0.7 - unbroken * (0.5 + 0.5 * octave * octave), 0.0, 0.5);
    position *= 0.25;
  }
  mat3 turn = mat3(world_from_noise);
  return Relief(Detail(turn * fine.xyz, fine.w, blotch), turn * facets, 1.0 - whole, texels * finest_noise_metres);
}
