// The sky away from the sun, and the empty air below the horizon.

// Thin cloud on a level sheet that is too high to move as the camera does.
vec3 with_clouds(vec3 sky, vec3 direction) {
  vec2 sheet = direction.xz / (max(direction.y, 0.0) + 0.09);
  vec3 position = mat2x3(0.021, 0.008, 0.006, -0.013, 0.043, 0.011) * sheet + 0.37;
  float density = textureLod(detail_noise, position, 0.0).w - 0.5;
#ifdef HIGH_QUALITY
  density += 0.36 * (textureLod(detail_noise, 3.7 * position, 0.0).w - 0.5);
  density += 0.14 * (textureLod(detail_noise, 13.1 * position, 0.0).w - 0.5);
#endif
  float cover = smoothstep(0.02, 0.42, density) * smoothstep(0.015, 0.2, direction.y);
  vec3 cloud = 0.75 * haze_colour(direction) + 0.17 * sunlight * (1.0 + sunward(direction));
  return mix(sky, cloud, 0.8 * cover);
}

vec3 open_air(vec3 direction) {
#ifdef BELOW
  return mix(0.3 * (zenith_colour + horizon_colour), haze_colour(direction), 1.0 / (1.0 - 5.0 * min(direction.y, 0.0)));
#else
  float glare = 1.0 / (1.0 + 1500.0 * (1.0 - dot(direction, sun_direction)));
  return with_clouds(sky_colour(direction), direction) + 0.5 * glare * sunlight;
#endif
}
