// What the OpenGL driver can do. The rest of the code asks this struct, and never the driver's name.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace vantage {

struct Driver {
  std::string renderer;
  bool is_software = false;  ///< A guess from its name. It chooses the path, and nothing else.

  // The renderer needs only what OpenGL 3.3 shares with WebGL 2. These are extras, which it can do without.
  bool has_clip_control = false;  ///< Reversed z needs it.
  bool has_clip_distances = false;
  bool has_16_bit_textures = false;  ///< That read as 0..1.
  bool filters_floats = false;       ///< In a texture of 32-bit ones.
  /// It takes a depth range back to front, answers a query within the frame, and has settings for a texture's
  /// swizzle and for seamless cube maps.
  bool is_desktop_gl = false;
  double most_anisotropy = 1;
  int largest_texture = 0;
  int largest_image = 0;
  int largest_cube = 0;  ///< The side of a cube map.
  int most_samples = 0;  ///< To a pixel, for anti-aliasing.
};

/// Of the current context.
Driver query_driver();
/// Whether a driver of this name rasterises on the CPU.
bool names_software_rasteriser(std::string_view renderer);

/// The two ways of drawing. Each works on any driver. docs/performance.md compares them.
enum class RenderPath { kAuto, kGpu, kSoftware };
inline constexpr std::array kRenderPathNames{"auto", "gpu", "software"};

/// Never auto.
inline RenderPath path_for(const Driver& driver, RenderPath wanted) {
  if (wanted != RenderPath::kAuto) return wanted;
  return driver.is_software ? RenderPath::kSoftware : RenderPath::kGpu;
}

}  // namespace vantage
