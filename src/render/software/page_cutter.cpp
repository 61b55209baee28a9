#include "render/software/page_cutter.h"

#include "terrain/mesh/mesh_plan.h"
#include "viewing/trace.h"

namespace vantage {
namespace {

Vec3 model_point(const MeshVertex& vertex) { return at_height(vertex.sample, vertex.value); }

}  // namespace

PageCutter::PageCutter(const Surface& surface, const Pipeline& pipeline, const PageRules& rules,
                       bool keeps_back_faces)
    : tree_(surface, pipeline, rules),
      planes_(clip_planes(pipeline.reversed_z)),
      last_sample_(surface.field().size() - 1) {
  for (Vec4& plane : planes_) plane = plane * pipeline.clip_from_world() * surface.world_from_model();
  // Heights that are scaled by zero or turned upside down have no eye in model space. GL then culls alone.
  const MapScale& scale = surface.scale();
  if (keeps_back_faces || scale.metres_per_value <= 0) return;
  const Vec3 eye = viewpoint_of(pipeline, surface);
  eye_ = at_height(surface.sample_at(on_map(eye)), (eye.y - scale.base) / scale.metres_per_value);
}

int PageCutter::outcode(const MeshVertex& vertex) const {
  const Vec4 point(model_point(vertex), 1);
  int bits = 0;
  for (const Vec4& plane : planes_) bits = 2 * bits + (glm::dot(plane, point) < 0 ? 1 : 0);
  return bits;
}

bool PageCutter::faces_eye(const MeshVertex& a, const MeshVertex& b, const MeshVertex& c) const {
  if (!eye_) return true;
  const Vec3 first = model_point(a);
  return glm::dot(glm::cross(model_point(b) - first, model_point(c) - first), *eye_ - first) > 0;
}

int PageCutter::branch_round(const Vec2& first, const Vec2& last) {
  const auto holds = [&](const PageTree::Branch& branch) {
    return first.x >= branch.first.x && first.y >= branch.first.y && last.x <= branch.last.x &&
           last.y <= branch.last.y;
  };
  int& branch = latest_branch_;
  while (!holds(tree_[branch])) branch = tree_[branch].parent;
  while (tree_[branch].is_split()) {
    const Vec2 middle = (tree_[branch].first + tree_[branch].last) / 2.0;
    if ((first.x < middle.x && last.x > middle.x) || (first.y < middle.y && last.y > middle.y)) break;
    branch = tree_.child(branch, (last.x > middle.x ? 1 : 0) + (last.y > middle.y ? 2 : 0));
  }
  return branch;
}

std::span<const MeshTriangle> PageCutter::cut(const MeshPart& part, const Take& take) {
  std::vector<int> outside(part.vertices.size());
  std::ranges::transform(part.vertices, outside.begin(), [&](const auto& each) { return outcode(each); });
  latest_copy_.assign(part.vertices.size(), -1);
  std::span<const MeshTriangle> left = part.triangles;
  for (; !left.empty() && !tree_.is_full(); left = left.subspan(1)) {
    MeshTriangle triangle = left.front();
    const MeshVertex& a = part.vertices[triangle[0]];
    const MeshVertex& b = part.vertices[triangle[1]];
    const MeshVertex& c = part.vertices[triangle[2]];
    if ((outside[triangle[0]] & outside[triangle[1]] & outside[triangle[2]]) != 0 || !faces_eye(a, b, c))
      continue;
    const int branch = branch_round(glm::min(a.sample, glm::min(b.sample, c.sample)),
                                    glm::max(a.sample, glm::max(b.sample, c.sample)));
    if (tree_[branch].is_split()) {
      add_pieces({a, b, c}, branch, take);
      continue;
    }
    const std::uint32_t page = page_index(branch, std::array{a, b, c}, take);
    for (std::uint32_t& index : triangle) {
      int& copy = latest_copy_[index];
      if (copy < 0 || paged_.page_of_vertex[copy] != page) {
        copy = static_cast<int>(paged_.mesh.vertices.size());
        paged_.mesh.vertices.push_back(part.vertices[index]);
        paged_.page_of_vertex.push_back(page);
      }
      index = copy;
    }
    paged_.mesh.triangles.push_back(triangle);
  }
  hand_over(take);
  return left;
}

void PageCutter::add_pieces(const ClippedTriangle& piece, int branch, const Take& take) {
  if (tree_[branch].is_split()) {
    const Vec2 middle = (tree_[branch].first + tree_[branch].last) / 2.0;
    for (const int east : {0, 1}) {
      const ClippedTriangle half = east == 1 ? piece.from(0, middle.x) : piece.up_to(0, middle.x);
      for (int south = 0; south < 2 && !half.corners().empty(); ++south) {
        const ClippedTriangle quarter = south == 1 ? half.from(1, middle.y) : half.up_to(1, middle.y);
        int outside = ~0;
        for (const MeshVertex& corner : quarter.corners()) outside &= outcode(corner);
        if (outside == 0) add_pieces(quarter, tree_.child(branch, east + 2 * south), take);
      }
    }
    return;
  }

  // A cut ends on a side where the neighbour may have no vertex, and rounding would leave pinholes along that
  // side. So each piece grows a little, in its own plane.
  constexpr double kGrowth = 0.005;
  const std::uint32_t page = page_index(branch, piece.corners(), take);
  Vec3 middle(0);
  for (const MeshVertex& corner : piece.corners())
    middle += model_point(corner) / static_cast<double>(piece.corners().size());
  paged_.mesh.add(piece.corners());
  for (MeshVertex& corner : std::span(paged_.mesh.vertices).last(piece.corners().size())) {
    const Vec3 grown = glm::mix(middle, model_point(corner), 1 + kGrowth);
    corner = {glm::clamp(on_map(grown), Vec2(0), last_sample_), grown.y};
    paged_.page_of_vertex.push_back(page);
  }
}

// A polygon that shows only the parent's colours takes the parent's page. It then needs no cross-fade, and
// the finer page may not have to be shaded yet.
std::uint32_t PageCutter::page_index(int branch, std::span<const MeshVertex> polygon, const Take& take) {
  const bool takes_parent = tree_.shows_only_parent(branch, polygon);
  const int key = 2 * branch + (takes_parent ? 1 : 0);
  if (key >= std::ssize(page_of_key_)) page_of_key_.resize(2 * key + 1, -1);
  if (page_of_key_[key] < 0) {
    if (paged_.pages.size() == kMostPagesInPart) hand_over(take);
    page_of_key_[key] = static_cast<int>(paged_.pages.size());
    key_of_page_.push_back(key);
    Page& page = paged_.pages.emplace_back(tree_[branch].page);
    if (takes_parent) {
      page.id = page.id.parent();
      page.is_fading = false;
    }
  }
  return page_of_key_[key];
}

void PageCutter::hand_over(const Take& take) {
  if (!paged_.pages.empty()) take(paged_);
  for (const int key : key_of_page_) page_of_key_[key] = -1;
  std::ranges::fill(latest_copy_, -1);
  key_of_page_.clear();
  paged_.mesh.clear();
  paged_.pages.clear();
  paged_.page_of_vertex.clear();
}

}  // namespace vantage
