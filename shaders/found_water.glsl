// The sea and the lakes that were found in the map. They have no depth of their own, so one is made up from the
// distance to the shore. src/terrain/water/found_water.h makes the texture.

uniform sampler2D shore;

// In units of water_clarity, and negative on land.
float found_depth(vec2 shore_position) {
  const float WATERLINE = 89.0;
  const float OFFSHORE = 127.0;
  float level = 255.0 * textureLod(shore, shore_position, 0.0).r;
  return 0.016 * (level - WATERLINE) + 0.07 * max(level - OFFSHORE, 0.0);
}
