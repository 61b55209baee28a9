#include "render/ground_textures.h"

#include <chrono>

namespace vantage {

using namespace std::chrono_literals;

GroundTextures::GroundTextures(std::shared_ptr<const Map> map, Driver driver, RenderPath path)
    : map_(std::move(map)),
      driver_(std::move(driver)),
      measuring_errors_(JobQueue::shared().start(
          map_->terrain->measuring_errors(path_for(driver_, path) == RenderPath::kGpu))) {}

template <class T>
void GroundTextures::queue_upload(GLuint texture, int level, const TexelFormat& format,
                                  const Grid<T>& texels) {
  constexpr int kTexelsPerSlice = 1 << 21;
  uploads_.emplace_back([=, &texels] {
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, level, format.storage, texels.width(), texels.height(), 0, format.channels,
                 format.type, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  });
  const int rows = std::max(kTexelsPerSlice / texels.width(), 1);
  for (int first = 0; first < texels.height(); first += rows) {
    uploads_.emplace_back([=, &texels] {
      glBindTexture(GL_TEXTURE_2D, texture);
      glTexSubImage2D(GL_TEXTURE_2D, level, 0, first, texels.width(), std::min(rows, texels.height() - first),
                      format.channels, format.type, &texels(0, first));
    });
  }
}

void GroundTextures::queue_heights() {
  const HeightField& field = map_->terrain->field;
  const GLint filter = driver_.filters_floats ? GL_LINEAR : GL_NEAREST;
  glBindTexture(GL_TEXTURE_2D, heights_.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
  if (has_16_bit_heights())
    return queue_upload(heights_.name(), 0, {GL_R16, GL_RED, GL_UNSIGNED_SHORT}, field.integers());
  if (!field.floats().empty())
    return queue_upload(heights_.name(), 0, {GL_R32F, GL_RED, GL_FLOAT}, field.floats());
  const auto floats = std::make_shared<Grid<float>>(converted<float>(field.integers()));
  queue_upload(heights_.name(), 0, {GL_R32F, GL_RED, GL_FLOAT}, *floats);
  uploads_.emplace_back([floats] {});  // Keeps them until they have been sent.
}

void GroundTextures::start_baking(const Request& request) {
  requested_ = request;
  const Vec2 scale = slope_per_value(request.surface.scale());
  baked_ = {.normals_scale = scale};
  JobSteps steps = light_baking(request.surface, request.sun.direction(), baked_.light);
  if (scale != normals_scale_)
    std::ranges::move(normal_baking(request.surface, baked_.normals), std::back_inserter(steps));
  baking_ = JobQueue::shared().start(std::move(steps));
}

// New maps go into new textures, which replace the old only when they are whole.
void GroundTextures::queue_uploads(Baked result) {
  struct Staged {
    Baked baked;
    Texture normals;
    Texture light;
  };
  const auto staged = std::make_shared<Staged>();
  staged->baked = std::move(result);
  // Told now that there will be mipmaps, a driver makes room for them at once, and need not copy them all
  // later.
  glBindTexture(GL_TEXTURE_2D, staged->normals.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  for (std::size_t level = 0; level < staged->baked.normals.size(); ++level) {
    queue_upload(staged->normals.name(), static_cast<int>(level), {GL_RG8, GL_RG, GL_UNSIGNED_BYTE},
                 staged->baked.normals[level]);
  }
  queue_upload(staged->light.name(), 0, {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE}, staged->baked.light.texels);
  uploads_.emplace_back([this, staged] {
    const Baked& baked = staged->baked;
    if (!baked.normals.empty()) normals_ = std::move(staged->normals);
    normals_scale_ = baked.normals_scale;
    light_ = std::move(staged->light);
    light_map_ = std::move(staged->baked.light);
    glBindTexture(GL_TEXTURE_2D, light_.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  });

  // Heights go last, once the baked maps' memory is free again.
  if (revision_ == 0) queue_heights();
  if (requested_ && requested_->surface.found_water() != nullptr && !std::exchange(has_shore_, true)) {
    glBindTexture(GL_TEXTURE_2D, shore_.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    queue_upload(shore_.name(), 0, {GL_R8, GL_RED, GL_UNSIGNED_BYTE}, map_->water->shore());
  }
  if (revision_ == 0 && !map_->overlay.empty()) {
    queue_upload(overlay_.name(), 0, {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE}, map_->overlay);
    uploads_.emplace_back([this] {
      glBindTexture(GL_TEXTURE_2D, overlay_.name());
      glGenerateMipmap(GL_TEXTURE_2D);
    });
  }
  uploads_.emplace_back([this] {
    static int latest_revision = 0;
    revision_ = ++latest_revision;
  });
  uploads_queued_ = uploads_.size();
}

bool GroundTextures::update(const Surface& surface, const Sun& sun) {
  if (baking_.poll()) queue_uploads(std::move(baked_));
  const auto deadline = std::chrono::steady_clock::now() + 8ms;
  while (!uploads_.empty() && std::chrono::steady_clock::now() < deadline) {
    uploads_.front()();
    uploads_.pop_front();
    check_gl("loading the map");
  }
  if (baking_.is_pending() || !uploads_.empty()) return false;
  measuring_errors_.poll();
  if (requested_ == Request{surface, sun}) return !measuring_errors_.is_pending();
  start_baking({surface, sun});
  return false;
}

void GroundTextures::finish(const Surface& surface, const Sun& sun) {
  while (!update(surface, sun)) {
    if (baking_.is_pending()) {
      baking_.finish();
      queue_uploads(std::move(baked_));
    } else if (uploads_.empty()) {
      measuring_errors_.finish();
    }
  }
}

double GroundTextures::progress() const {
  if (baking_.is_pending() || uploads_queued_ == 0) return 0;
  return 1 - static_cast<double>(uploads_.size()) / static_cast<double>(uploads_queued_);
}

}  // namespace vantage
