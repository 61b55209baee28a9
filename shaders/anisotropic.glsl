// Anisotropic filtering. At a grazing angle, a pixel covers a long, thin strip of a texture. One fetch from a
// mipmap must blur it as much across as along. So several fetches, called probes, are spread along the strip,
// each from a finer level. McCormack et al., "Feline: Fast Elliptical Lines for Anisotropic Texture Mapping",
// SIGGRAPH 1999. Unlike there, the strip follows one of the screen's axes, and the probes have equal weights.
//
// It is written out because a driver's own filter is optional, and its cost has no bound: with llvmpipe's, a
// view over the sea took twenty times as long.

const float MOST_PROBES = 2.0;

// As texture(), which it is without ANISOTROPIC. `bias` is in mipmap levels.
vec4 anisotropic_texture(sampler2D map, vec2 position, float bias) {
#ifdef ANISOTROPIC
  vec2 size = vec2(textureSize(map, 0));
  vec2 to_right = exp2(bias) * dFdx(position);
  vec2 upward = exp2(bias) * dFdy(position);
  vec2 texels = vec2(length(to_right * size), length(upward * size));
  float longer = max(max(texels.x, texels.y), 1.0);
  float probe_width = max(max(min(texels.x, texels.y), 1.0), longer / MOST_PROBES);
  // From the first probe to the last. It grows from 0, so no line shows where one probe becomes two.
  vec2 span = (texels.x > texels.y ? to_right : upward) * (1.0 - probe_width / longer);

  float probes = min(ceil(longer / probe_width), MOST_PROBES);
  vec4 sum = vec4(0.0);
  for (float each = 0.0; each < probes; ++each)
    sum += textureLod(map, position + (each / max(probes - 1.0, 1.0) - 0.5) * span, log2(probe_width));
  return sum / probes;
#else
  return texture(map, position, bias);
#endif
}
