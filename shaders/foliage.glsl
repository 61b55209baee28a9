// How a plant is lit. Meshes and impostors share this, so that one can take over from the other unseen.

const vec3 BARK_COLOUR = vec3(0.075, 0.068, 0.048);

// Light wraps round a crown, and comes through its outer leaves when the sun is behind it. Both directions are
// to the right, up, and toward the viewer.
float sun_on_leaves(vec3 normal, vec3 sun, float brightness) {
  float behind = max(-sun.z, 0.0);
  return max(0.8 * dot(normal, sun) + 0.16, 0.07) + 0.5 * behind * behind * brightness * (1.1 - normal.z);
}

float sky_on_leaves(vec3 normal) { return 1.0 + 0.3 * normal.y; }

// In a wood, neighbours hide the sun (x) and the sky (y) from all but the tops. `rise` is 0 at the foot and 1 there.
vec2 light_in_wood(float wood, float rise) { return 1.0 - wood * (1.0 - rise) * vec2(0.9, 0.25); }
