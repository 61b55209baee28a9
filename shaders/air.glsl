// Sunlight, sky and haze, in linear colour, and the way from there to screen colours.
// src/terrain/light/daylight.h works these colours out.

uniform vec3 sun_direction;
uniform vec3 sunlight;
uniform vec3 skylight;  // What a level surface gets from the whole sky.
uniform vec3 zenith_colour;
uniform vec3 horizon_colour;
uniform vec3 glow_colour;     // Added to the horizon on the sun's side.
uniform vec3 aureole_colour;  // Added close round the sun.
uniform float haze_density;   // Per metre.

// Under a parallel projection every line of sight is this one vector. Otherwise it is zero.
uniform vec4 parallel_sight;

// From the viewer to a point.
vec3 line_of_sight(vec3 world_offset) { return mix(world_offset, parallel_sight.xyz, parallel_sight.w); }

float sunward(vec3 direction) {
  float facing = 0.5 + 0.5 * dot(direction, sun_direction);
  facing *= facing;
  return facing * facing;
}

float near_sun(vec3 direction) { return 1.0 / (41.0 - 40.0 * dot(direction, sun_direction)); }

vec3 haze_colour(vec3 direction) {
  float cosine = dot(direction, sun_direction);
  return horizon_colour * (0.8 + 0.5 * cosine * cosine) + glow_colour * sunward(direction) + aureole_colour * near_sun(direction);
}

// A quick likeness of the clear sky, for water to mirror.
vec3 sky_colour(vec3 direction) {
  float low = 1.0 / (1.0 + 9.0 * abs(direction.y));  // A low line of sight crosses more air.
  return mix(zenith_colour, haze_colour(direction), 1.11 * low - 0.11);
}

// Aerial perspective. Air scatters blue most, so distant hills turn blue before they fade to the horizon's colour.
vec3 through_haze(vec3 colour, vec3 direction, float metres) {
  vec3 depth = haze_density * metres * vec3(0.5, 0.82, 1.55);
  return mix(haze_colour(direction), colour, 1.0 / (1.0 + depth + 0.5 * depth * depth));
}

// An S-shaped tone curve, and a gamma of 2.
vec3 toned(vec3 colour) { return sqrt(colour * (colour + 0.14) / (colour * (colour + 0.36) + 0.21)); }
