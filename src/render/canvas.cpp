#include "render/canvas.h"

#include <array>

namespace vantage {
namespace {

void blit(GLuint source, Int2 source_size, GLuint destination, const Viewport& place) {
  glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, destination);
  glBlitFramebuffer(0, 0, source_size.x, source_size.y, place.x, place.y, place.x + place.width,
                    place.y + place.height, GL_COLOR_BUFFER_BIT,
                    source_size == Int2(place.size()) ? GL_NEAREST : GL_LINEAR);
  glBindFramebuffer(GL_FRAMEBUFFER, destination);
}

}  // namespace

GLenum storage_for(DepthFormat format) {
  constexpr std::array<GLenum, 3> kStorage{GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F};
  return kStorage[static_cast<std::size_t>(format)];
}

void Canvas::bind(Int2 size, Int2 used, DepthFormat depth_format, bool anti_aliased) {
  constexpr double kMostSampledPixels = 36e6;  // 8K. Beyond it the samples would take gigabytes.
  const GLenum depth = storage_for(depth_format);
  used_ = used;
  anti_aliased_ = anti_aliased && samples_ > 1 && static_cast<double>(size.x) * size.y <= kMostSampledPixels;
  // Resolving needs no depth buffer. But one that is there stays, since auto quality goes to and fro.
  if (!anti_aliased_ || !plain_ || plain_->format().size != size)
    bind_with_format(plain_, {size, anti_aliased_ ? GLenum{GL_NONE} : depth});
  if (anti_aliased_) bind_with_format(multisampled_, {size, depth, samples_});
}

void Canvas::release() {
  plain_.reset();
  multisampled_.reset();
}

void Canvas::resolve() const {
  if (anti_aliased_) blit(multisampled_->name(), used_, plain_->name(), {0, 0, used_.x, used_.y});
}

void Canvas::copy_to(GLuint framebuffer, const std::optional<Viewport>& place) const {
  const Int2 size = plain_->format().size;
  if (clears_before_copy_) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
  }
  blit(plain_->name(), used_, framebuffer, place.value_or(Viewport{0, 0, size.x, size.y}));
}

}  // namespace vantage
