// The alpha test that cuts leaves out of a card.
//   ALPHA_TO_COVERAGE  alpha says how many of the pixel's samples are covered, so the edge is a ramp a pixel wide

uniform sampler2D cut_outs;

// In mipmap levels. With more samples to a pixel, finer leaves can be shown without shimmer.
#ifdef ALPHA_TO_COVERAGE
const float SHARPER = -0.5;
#else
const float SHARPER = -0.1;
#endif

// The pixel's alpha. It discards what is clear.
float cut_out(float alpha) {
  const float EDGE = 0.45;
#ifdef ALPHA_TO_COVERAGE
  return clamp((alpha - EDGE) / max(fwidth(alpha), 0.12) + 0.5, 0.0, 1.0);
#else
  if (alpha < EDGE) discard;
  return 1.0;
#endif
}
