#pragma once

#include "gl/objects.h"
#include "terrain/light/detail_noise.h"

namespace vantage {

/// The two solid textures of terrain/light/detail_noise.h.
struct NoiseTextures {
  Texture smooth, broken;

  NoiseTextures() {
    const auto upload = [](const Texture& texture, const NoiseCube& cube) {
      glBindTexture(GL_TEXTURE_3D, texture.name());
      glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
      glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, kDetailNoiseSide, kDetailNoiseSide, kDetailNoiseSide, 0,
                   GL_RGBA, GL_UNSIGNED_BYTE, cube.data());
    };
    const NoiseCube noise = make_detail_noise();
    upload(smooth, noise);
    upload(broken, fractured(noise));
  }
};

}  // namespace vantage
