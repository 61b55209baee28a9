// The physical page cache of the virtual texture in page_tree.h: its resident pages, side by side in one
// texture, the atlas.
#pragma once

#include "gl/framebuffer.h"
#include "render/draw_context.h"
#include "render/software/page_slots.h"

namespace vantage {

/// A page is shaded when a picture first needs it, and before that picture is drawn. Its colours do not
/// depend on the view. So no picture is ever stale, or differs with what was drawn before it.
class PageCache {
 public:
  /// How many PagedParts, which are batches of triangles, can have their pages in the atlas at once.
  static constexpr std::size_t kPartsHeld = 16;

  /// Whether it can hold the atlas.
  static bool suits(const Driver& driver);

  /// Forgets every page if anything that they show has changed.
  void begin_frame(const Scenery& scenery, const GroundTextures& ground, const ShaderLibrary& shaders);

  /// Shades those of the pages that are missing. For each, it returns the atlas texel at its north-west
  /// corner (xy), and the same place in its parent (zw). They hold for kPartsHeld calls, this one included.
  /// The program in use may change.
  std::vector<glm::vec4> place(const DrawContext& context, std::span<const Page> pages);

  /// Both require that a page has been placed.
  [[nodiscard]] const Texture& atlas() const { return atlas_->colour(); }
  [[nodiscard]] Int2 atlas_size() const { return atlas_->format().size; }
  /// Since begin_frame().
  [[nodiscard]] int pages_shaded() const { return pages_shaded_; }

 private:
  /// All that a page's colours depend on.
  struct Source {
    Surface surface;
    int ground_revision;
    int shader_revision;
    Look look;
    double lowest_snow;
    bool operator==(const Source&) const = default;
  };
  struct NewPage {
    PageId id;
    Int2 corner;  ///< In the atlas.
  };

  void make_room(const DrawContext& context, int pages);
  /// Into shadows_. Returns each page's first texel there.
  std::vector<Int2> paint_shadows(const DrawContext& context, const std::vector<NewPage>& pages);
  void shade(const DrawContext& context, const std::vector<NewPage>& pages);

  std::optional<Source> source_;
  PageSlots slots_;
  std::optional<Framebuffer> atlas_;
  Texture shadows_;
  VertexArray layout_;
  Buffer instances_;
  int pages_shaded_ = 0;
};

}  // namespace vantage
