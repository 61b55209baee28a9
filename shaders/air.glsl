// Sunlight, sky and haze, in linear colour, and the way from there to screen colours.

uniform vec3 sun_direction;
uniform vec3 sunlight;
uniform vec3 skylight;  // What a level surface gets from the whole sky.
uniform vec3 zenith_colour;
uniform vec3 horizon_colour;
uniform vec3 glow_colour;    // Added to the horizon on the sun's side.
uniform float haze_density;  // Per metre.

// Under a parallel projection every line of sight is this one vector. Otherwise it is zero.
uniform vec4 parallel_sight;

// From the viewer to a point.
vec3 line_of_sight(vec3 world_offset) { return mix(world_offset, parallel_sight.xyz, parallel_sight.w); }

float sunward(vec3 direction) {
  float facing = 0.5 + 0.5 * dot(direction, sun_direction);
  facing *= facing;
  return facing * facing;
}

vec3 haze_colour(vec3 direction) { return horizon_colour + glow_colour * sunward(direction); }

vec3 sky_colour(vec3 direction) {
  float low = 1.0 / (1.0 + 7.0 * abs(direction.y));  // A low line of sight crosses more air.
  float halo = sunward(direction);
  halo *= halo;
  halo *= halo;
  float air = 1.14 * low - 0.14;
  // Glow that has crossed less air is less red, so a sunset turns to blue through gold and not purple.
  vec3 glow = mix(glow_colour.ggb * vec3(0.9, 1.0, 1.5), glow_colour, air) * sunward(direction);
  return mix(zenith_colour, horizon_colour + glow, air) + 0.035 * sunlight * halo * halo;
}

// Aerial perspective. Air scatters blue most, so distant hills turn blue before they fade to the horizon's colour.
vec3 through_haze(vec3 colour, vec3 direction, float metres) {
  vec3 depth = haze_density * metres * vec3(0.62, 0.9, 1.42);
  return mix(haze_colour(direction), colour, 1.0 / (1.0 + depth + 0.5 * depth * depth));
}

// An S-shaped tone curve, and a gamma of 2.
vec3 toned(vec3 colour) { return sqrt(colour * (colour + 0.14) / (colour * (colour + 0.36) + 0.21)); }
