// The whole sky with its clouds, painted once for each place of the sun. A pixel of sky is then one fetch.
#pragma once

#include <optional>

#include "gl/framebuffer.h"
#include "terrain/light/daylight.h"

namespace vantage {

struct DrawContext;

class SkyDome {
 public:
  /// Cheap if the sun has not moved.
  void set_sun(double elevation);
  [[nodiscard]] const Daylight& daylight() const { return daylight_; }
  /// Holds daylight().view.
  [[nodiscard]] const Texture& view() const { return view_; }

  /// Paints those of its tiles that the view shows and that are not up to date. A small picture needs only a
  /// small dome.
  void paint(const DrawContext& context, Int2 picture_size);
  /// As shaders/sky_dome.frag leaves it. Requires paint().
  [[nodiscard]] const Texture& colours() const { return dome_->colour(); }

 private:
  /// All that its colours depend on.
  struct Source {
    Vec3 sun;
    int side = 0;
    int shader_revision = 0;
    bool operator==(const Source&) const = default;
  };

  std::optional<double> elevation_;
  Daylight daylight_;
  Texture view_;
  std::optional<Source> source_;
  std::optional<Framebuffer> dome_;
  Grid<char> is_painted_;  ///< For each tile.
  VertexArray layout_;
  Buffer tiles_;
};

}  // namespace vantage
