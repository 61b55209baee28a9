// Shadings that show a quantity. Their colours go to the screen as they are, so that they match the legend.

uniform vec3 legend[5];

vec3 legend_colour(float share) {
  vec3 colour = legend[0];
  for (int stop = 1; stop < 5; ++stop) colour = mix(colour, legend[stop], clamp(4.0 * share - float(stop - 1), 0.0, 1.0));
  return colour;
}

// 1 on a line about a pixel wide wherever `value` is whole. Lines too dense to tell apart fade out.
float line_at_whole(float value) {
  float per_pixel = max(fwidth(value), 1e-9);
  return clamp(1.0 - abs(value - round(value)) / per_pixel, 0.0, 1.0) * clamp(1.6 - 3.0 * per_pixel, 0.0, 1.0);
}

// Enough light from the north-west to show the ground's shape.
float hillshade(vec3 normal) { return 0.5 + 0.65 * max(dot(normal, vec3(-0.5, 0.707, -0.5)), 0.0); }
