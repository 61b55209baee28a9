#pragma once

#include "gl/objects.h"
#include "render/head_start.h"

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
    const NoiseCubes noise = take_noise();
    upload(smooth, noise.smooth);
    upload(broken, noise.broken);
  }
};

}  // namespace vantage
