// Water is a way of shading what lies under it, not a second surface, so it has nothing to z-fight with.
// The sky's share is the Fresnel term of Schlick, "An Inexpensive BRDF Model for Physically-based Rendering",
// 1994, scaled down for waves.

uniform float water_above_eye;  // Metres. It is negative when we look down on the water.
uniform float water_clarity;    // Metres of depth at which the bed fades from sight.

const vec3 DEEP_WATER = vec3(0.006, 0.034, 0.062);

// `bed` is the lit colour of the ground under `depth` metres of water; `sun` how much of it is in sight.
vec3 water_colour(vec3 bed, float depth, vec3 direction, Detail waves, float sun) {
  vec3 murk = depth / water_clarity * vec3(5.0, 1.3, 1.1);
  vec3 light = skylight + sunlight * sun * max(sun_direction.y, 0.0);
  vec3 body = mix(DEEP_WATER * light, bed, 1.0 / (1.0 + murk + murk * murk));

  vec3 normal = normalize(vec3(0.05 * waves.slope.x, 1.0, 0.05 * waves.slope.z));
  vec3 mirrored = reflect(direction, normal);
  float grazing = 1.0 - clamp(-dot(direction, normal), 0.0, 1.0);
  float fresnel = 0.025 + 0.7 * grazing * grazing * grazing * grazing * grazing;
  float glint = 1.0 / (1.0 + 220.0 * (1.0 - dot(mirrored, sun_direction)));
  mirrored.y = abs(mirrored.y) + 0.06;  // Waves show mostly the faces that tilt toward the viewer.
  return mix(body, sky_colour(mirrored), fresnel) + sunlight * sun * glint * glint * (0.1 + 3.0 * fresnel);
}
