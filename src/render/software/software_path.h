// All that only a software rasteriser wants. The rest of the program includes this header, and no other of
// this folder.
//
// There, each triangle and each texture fetch costs CPU time, and a GPU's way of drawing is several times too
// slow. So the ground's colour is shaded once into pages (page_tree.h), uniforms reach the fragment shader as
// flat inputs (flat_uniforms.h), long loops stay rolled (rolled_loops.h), and one frame is prepared while the
// last is rasterised (late_swap.h).
#pragma once

#include <memory>

#include "prepare/prepared_frame.h"
#include "render/draw_context.h"
#include "render/mesh_buffers.h"
#include "render/software/late_swap.h"

namespace vantage {

class GroundPainter;
class PageCache;
struct PagedBatch;
struct PagedGround;

/// The nearest ground hides much scatter, and scatter hides much of the rest. So they are drawn apart.
enum class GroundStretch { kForeground, kRest };

class SoftwarePath {
 public:
  explicit SoftwarePath(const Driver& driver);
  SoftwarePath(const SoftwarePath&) = delete;
  SoftwarePath& operator=(const SoftwarePath&) = delete;
  ~SoftwarePath();

  static ShaderPair rewrite_shaders(const ShaderPair& shaders);

  /// Part of preparing a frame, so it makes no GL call. It takes out of a view the triangles that pages can
  /// colour. Null if there are none.
  [[nodiscard]] std::shared_ptr<const PagedGround> cut_into_pages(const Scenery& scenery, const Map& map,
                                                                  PreparedView& view) const;

  /// Part of submitting it: once, and then for each view that has pages. `draw` gives how many it had to
  /// shade.
  void begin_frame(const Scenery& scenery, const GroundTextures& ground, const ShaderLibrary& shaders);
  /// Shades the missing pages that `draw` will need first, so that it need not wait for them.
  void shade_ahead(const DrawContext& context, const PagedGround& ground);
  int draw(const DrawContext& context, const PagedGround& ground, GroundStretch stretch);

 private:
  /// `corners` are what PageCache::place returned for the batch's pages.
  void draw_batch(const PagedBatch& batch, std::span<const glm::vec4> corners, GroundPainter& painter);

  std::unique_ptr<PageCache> cache_;  ///< Null if the driver cannot hold it.
  MeshBuffers buffers_;
};

}  // namespace vantage
