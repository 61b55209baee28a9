// Cuts the ground's mesh along the edges of the virtual texture's pages, so that each triangle lies on one. A
// pixel then needs no page table, or indirection texture, to find its texel. The pieces stay in their
// triangle's plane, and overlap slightly to hide the cracks at T-junctions.
#pragma once

#include <functional>

#include "render/software/page_tree.h"
#include "terrain/mesh/mesh_part.h"

namespace vantage {

/// A part with no more pages than this is handed over at a time.
inline constexpr std::size_t kMostPagesInPart = 512;

struct PagedPart {
  MeshPart mesh;
  std::vector<Page> pages;
  std::vector<std::uint32_t>
      page_of_vertex;  ///< Indices of `pages`. A triangle's vertices have the same one.
};

class PageCutter {
 public:
  using Take = std::function<void(const PagedPart&)>;

  /// What the pipeline cannot see is dropped, and needs no page: all that is out of view, and unless
  /// `keeps_back_faces`, what faces away.
  PageCutter(const Surface& surface, const Pipeline& pipeline, const PageRules& rules, bool keeps_back_faces);

  /// The triangles stay in their order. Once the tree is full, it returns those that are left.
  std::span<const MeshTriangle> cut(const MeshPart& part, const Take& take);

 private:
  /// A bit for each plane of the view volume that the vertex is outside.
  [[nodiscard]] int outcode(const MeshVertex& vertex) const;
  [[nodiscard]] bool faces_eye(const MeshVertex& a, const MeshVertex& b, const MeshVertex& c) const;
  /// The smallest branch that holds a rectangle of samples. The search starts at the last one found.
  int branch_round(const Vec2& first, const Vec2& last);
  void add_pieces(const ClippedTriangle& piece, int branch, const Take& take);
  /// The page for a polygon on a branch, as an index among those of the part being made. A full part is
  /// handed over first.
  std::uint32_t page_index(int branch, std::span<const MeshVertex> polygon, const Take& take);
  void hand_over(const Take& take);

  PageTree tree_;
  std::array<Vec4, 6> planes_;  ///< In model space.
  std::optional<Vec3> eye_;     ///< In model space. Empty if back faces are kept.
  Vec2 last_sample_;
  int latest_branch_ = PageTree::kRoot;

  PagedPart paged_;
  // A branch has two keys: one for its own page, and one for its parent's.
  std::vector<int> key_of_page_;
  std::vector<int> page_of_key_;  ///< -1 if it is not in this part.
  std::vector<int> latest_copy_;  ///< For each vertex of the part being cut: its index in paged_, or -1.
};

}  // namespace vantage
