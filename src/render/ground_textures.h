#pragma once

#include <deque>
#include <functional>

#include "base/job_queue.h"
#include "gl/driver.h"
#include "gl/objects.h"
#include "scene/scene.h"
#include "stage/map.h"
#include "terrain/light/light_map.h"
#include "terrain/light/normal_map.h"

namespace vantage {

/// One terrain on the GPU: its heights, and the maps baked from them for a scale and a sun.
/// Baking is a job and uploading goes in slices, so neither holds up a window.
class GroundTextures {
 public:
  GroundTextures(std::shared_ptr<const Map> map, Driver driver, RenderPath path);
  GroundTextures(const GroundTextures&) = delete;
  GroundTextures& operator=(const GroundTextures&) = delete;

  /// Works for a few milliseconds toward matching this surface and sun. True once it does.
  bool update(const Surface& surface, const Sun& sun);
  /// Waits until it matches.
  void finish(const Surface& surface, const Sun& sun);
  /// Of the work that update() has in hand, 0..1.
  [[nodiscard]] double progress() const;
  /// A number that no other textures have had, nor these before they last changed. They cannot be drawn while
  /// it is 0.
  [[nodiscard]] int revision() const { return revision_; }

  [[nodiscard]] const Texture& heights() const { return heights_; }
  /// A 16-bit texture reads as 0..1; this turns it back into sample values.
  [[nodiscard]] double value_per_texel() const { return has_16_bit_heights() ? 65535 : 1; }
  [[nodiscard]] const Map& map() const { return *map_; }
  /// Empty unless the map has an overlay.
  [[nodiscard]] const Texture& overlay() const { return overlay_; }
  /// Empty until a surface shows the map's own water.
  [[nodiscard]] const Texture& shore() const { return shore_; }
  [[nodiscard]] const Texture& normals() const { return normals_; }
  /// The slope_per_value() that the normals were baked for.
  [[nodiscard]] Vec2 normals_scale() const { return normals_scale_; }
  [[nodiscard]] const Texture& light() const { return light_; }
  /// What light() holds. Scatter instances are placed and lit by it.
  [[nodiscard]] const LightMap& light_map() const { return light_map_; }

 private:
  struct Request {
    Surface surface;
    Sun sun;
    bool operator==(const Request&) const = default;
  };
  struct Baked {
    std::vector<Grid<PackedNormal>> normals;  ///< Empty if the old ones will do.
    Vec2 normals_scale;
    LightMap light;
  };
  struct TexelFormat {
    GLint storage;
    GLenum channels;
    GLenum type;
  };

  [[nodiscard]] bool has_16_bit_heights() const {
    return map_->terrain->field.floats().empty() && driver_.has_16_bit_textures;
  }
  void queue_heights();
  void start_baking(const Request& request);
  void queue_uploads(Baked result);
  template <class T>
  void queue_upload(GLuint texture, int level, const TexelFormat& format, const Grid<T>& texels);

  std::shared_ptr<const Map> map_;
  Driver driver_;
  /// The terrain's errors are measured here, so that no frame waits for them.
  Job measuring_errors_;
  std::optional<Request> requested_;
  Baked baked_;
  Job baking_;  ///< After baked_, which it writes to.
  std::deque<std::function<void()>> uploads_;
  std::size_t uploads_queued_ = 0;
  int revision_ = 0;

  Texture heights_;
  Texture overlay_;
  Texture shore_;
  bool has_shore_ = false;
  Texture normals_;
  Vec2 normals_scale_{-1};
  Texture light_;
  LightMap light_map_;
};

}  // namespace vantage
