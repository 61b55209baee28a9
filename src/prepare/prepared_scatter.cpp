#include "prepare/prepared_scatter.h"

#include "prepare/palette.h"
#include "terrain/scatter/meshes.h"

namespace vantage {
namespace {

/// An instance's colour lies between two, which depend on its kind.
using TintRange = std::array<glm::vec3, 2>;

std::array<TintRange, kScatterKinds> tint_ranges(const Palette& palette) {
  const Vec3 needles = palette.wood * Vec3(0.95, 1, 1.05);
  const Vec3 lichen(0.92, 0.9, 0.8);
  return {{{0.85 * needles, 1.4 * needles},
           {palette.wood * Vec3(1.3, 1.35, 1), palette.wood * Vec3(2.7, 2, 1)},
           {palette.wood * 1.3, palette.lush * 0.85},
           {palette.rock * lichen, (palette.rock + palette.strata) / 2.0 * lichen},
           {palette.dry, palette.lush}}};
}

float share_of_tint_range(const ScatterInstance& instance) {
  if (instance.kind == ScatterKind::kTuft)
    return std::clamp(instance.lushness + 0.9F * (instance.shade - 0.6F), 0.0F, 1.0F);
  return instance.kind == ScatterKind::kBroadleaf ? instance.shade * instance.shade : instance.shade;
}

/// How many of its shape's extra triangles an instance this many pixels high wants.
float detail_for(const VisibleInstance& seen, bool is_high_quality) {
  const float pixels = seen.pixels * seen.growth * (seen.instance->kind == ScatterKind::kShrub ? 1.6F : 1);
  if (seen.instance->kind == ScatterKind::kTuft)
    return is_high_quality ? 3 + 0.5F * pixels : 2.5F + 0.16F * pixels;
  const float over = pixels - (is_high_quality ? 7.0F : 20.0F);
  if (over <= 0) return 0;
  return is_high_quality ? 1.1F * std::pow(over, 1.2F) : std::min(0.26F * std::pow(over, 1.12F), 260.0F);
}

/// An instance fades away before the eye reaches it. `radius` is in its heights.
float opacity_from(const Vec3& eye, const ScatterInstance& instance, double radius) {
  const double reach = radius * instance.width * instance.height;
  const double clear = 2 * reach + 0.45 * instance.height;
  const Vec2 away = on_map(eye - instance.foot);
  if (glm::dot(away, away) >= clear * clear || instance.kind == ScatterKind::kTuft) return 1;
  const Vec3 nearest =
      instance.foot + std::clamp(eye.y - instance.foot.y, 0.0, double{instance.height}) * kWorldUp;
  return static_cast<float>(
      glm::smoothstep(1.5 * reach + 0.25 * instance.height, clear, glm::distance(eye, nearest)));
}

/// Squeezes a fade toward a step at one half.
float hardened(float opacity, double softness) {
  return static_cast<float>(std::clamp(0.5 + (opacity - 0.5) / std::max(softness, 1e-9), 0.0, 1.0));
}

/// In a wood, shadows would pile up to black, and the ground is painted dark already.
float shadow_strength(const VisibleInstance& seen, bool is_high_quality) {
  const float wood = seen.instance->wood;
  const float least_pixels = (is_high_quality ? 4.0F : 11.0F) * (1 + 4 * wood);
  const float pixels = seen.pixels * seen.growth;
  if (pixels <= least_pixels || seen.instance->kind == ScatterKind::kTuft) return 0;
  return (1 - 0.6F * wood) * glm::smoothstep(least_pixels, 1.6F * least_pixels, pixels);
}

/// Every batch that there can be, in the order of drawing. Counts of triangles are rounded up to a few sizes,
/// so that many instances share a call.
class BatchTable {
 public:
  BatchTable() {
    int most = 0;
    for (int kind = 0; kind < kScatterKinds; ++kind)
      most = std::max(most, scatter_mesh(static_cast<ScatterKind>(kind)).extra_triangles());
    std::vector<int> sizes{0};
    while (sizes.back() < most) sizes.push_back(sizes.back() + 2 + sizes.back() / 5);
    for (const bool is_fading : {false, true}) {
      for (std::size_t size = sizes.size(); size-- > 0;) {
        for (int kind = 0; kind < kScatterKinds; ++kind)
          add(static_cast<ScatterKind>(kind), size > 0 ? sizes[size - 1] + 1 : 0, sizes[size], is_fading);
      }
    }
    first_shadow_ = static_cast<int>(batches.size());
    for (int kind = 0; kind < kScatterKinds; ++kind) batches.push_back({static_cast<ScatterKind>(kind)});
  }

  [[nodiscard]] int index_of(ScatterKind kind, float detail, bool is_fading) const {
    const std::vector<int>& indices = by_extras_[static_cast<std::size_t>(kind)][is_fading ? 1 : 0];
    const auto whole = static_cast<int>(detail);
    return indices[std::min<std::size_t>(whole + (static_cast<float>(whole) < detail ? 1 : 0),
                                         indices.size() - 1)];
  }
  [[nodiscard]] int index_of_shadow(ScatterKind kind) const { return first_shadow_ + static_cast<int>(kind); }

  std::vector<ScatterBatch> batches;

 private:
  void add(ScatterKind kind, int least_extras, int most_extras, bool is_fading) {
    const ScatterMesh& mesh = scatter_mesh(kind);
    most_extras = std::min(most_extras, mesh.extra_triangles());
    if (least_extras > most_extras) return;
    std::vector<int>& indices = by_extras_[static_cast<std::size_t>(kind)][is_fading ? 1 : 0];
    indices.resize(mesh.extra_triangles() + 1);
    std::fill(indices.begin() + least_extras, indices.begin() + most_extras + 1,
              static_cast<int>(batches.size()));
    batches.push_back({kind, mesh.core_triangles + most_extras, is_fading});
  }

  std::array<std::array<std::vector<int>, 2>, kScatterKinds> by_extras_;
  int first_shadow_ = 0;
};

/// What one instance needs in this view. A batch of -1 is none.
struct InstanceChoice {
  float detail = 0, opacity = 1, shadow = 0;
  int batch = -1, shadow_batch = -1;
};

std::vector<InstanceChoice> choose_for(const std::vector<VisibleInstance>& visible, const BatchTable& table,
                                       const RenderView& view, bool is_high_quality) {
  std::array<glm::vec2, kScatterKinds> shapes;  // The radius, and the most detail.
  for (std::size_t kind = 0; kind < shapes.size(); ++kind) {
    const ScatterMesh& mesh = scatter_mesh(static_cast<ScatterKind>(kind));
    shapes[kind] = {mesh.radius, 1.4 * mesh.extra_triangles()};
  }
  std::vector<InstanceChoice> choices(visible.size());
  std::ranges::transform(visible, choices.begin(), [&](const VisibleInstance& seen) {
    const ScatterInstance& instance = *seen.instance;
    const glm::vec2& shape = shapes[static_cast<std::size_t>(instance.kind)];
    InstanceChoice choice{std::min(detail_for(seen, is_high_quality), shape.y),
                          opacity_from(view.eye(), instance, shape.x),
                          shadow_strength(seen, is_high_quality)};
    if (view.kept_in_sight)
      choice.opacity = std::min(
          choice.opacity, opacity_from((view.eye() + *view.kept_in_sight) / 2.0, instance, 2 * shape.x));
    if (choice.opacity < 1) choice.opacity = hardened(choice.opacity, view.fade_softness);
    if (choice.opacity > 0) choice.batch = table.index_of(instance.kind, choice.detail, choice.opacity < 1);
    if (choice.shadow > 0) choice.shadow_batch = table.index_of_shadow(instance.kind);
    return choice;
  });
  return choices;
}

}  // namespace

// A counting sort: the batches are counted first, so that each instance can be written straight to its place.
PreparedScatter ScatterPreparer::prepare(const Scenery& scenery, const RenderView& view,
                                         const LightMap& light, const Voids* voids, int revision) {
  static const BatchTable table;
  const Source source{scenery.surface, revision, cover_rules(scenery, light)};
  if (std::exchange(source_, source) != source) culler_.forget();
  const std::vector<VisibleInstance> visible =
      culler_.find({scenery.surface, light, source.cover, voids}, view.pipeline(), scenery.is_high_quality(),
                   !view.camera.near_cuts_ground);
  const std::vector<InstanceChoice> choices = choose_for(visible, table, view, scenery.is_high_quality());

  std::vector<ScatterBatch> batches = table.batches;
  for (const InstanceChoice& choice : choices) {
    if (choice.batch >= 0) ++batches[choice.batch].count;
    if (choice.shadow_batch >= 0) ++batches[choice.shadow_batch].count;
  }
  PreparedScatter scatter;
  int total = 0;
  for (ScatterBatch& batch : batches) {
    batch.first = std::exchange(total, total + batch.count);
    if (batch.count == 0) continue;
    const bool is_shadow = &batch >= &batches[table.index_of_shadow(ScatterKind::kConifer)];
    const bool is_tree = batch.kind == ScatterKind::kConifer || batch.kind == ScatterKind::kBroadleaf;
    (is_shadow ? scatter.shadows : is_tree ? scatter.trees : scatter.undergrowth).push_back(batch);
    scatter.triangles += std::int64_t{batch.triangles} * batch.count;
  }

  const std::array<TintRange, kScatterKinds> tints = tint_ranges(palette_of(scenery.look.biome));
  scatter.instances.resize(total);
  for (std::size_t each = 0; each < visible.size(); ++each) {
    const ScatterInstance& instance = *visible[each].instance;
    const InstanceChoice& choice = choices[each];
    const TintRange& tint = tints[static_cast<std::size_t>(instance.kind)];
    InstanceAttributes attributes{
        {instance.foot - view.eye(), instance.height * visible[each].growth},
        {instance.width * instance.heading, choice.detail, choice.opacity},
        {glm::mix(tint[0], tint[1], share_of_tint_range(instance)), instance.altitude},
        {instance.sun, instance.sky, instance.slope_under_shadow}};
    if (choice.batch >= 0) scatter.instances[batches[choice.batch].first++] = attributes;
    attributes.rotation_lod_opacity.w = choice.shadow;
    if (choice.shadow_batch >= 0) scatter.instances[batches[choice.shadow_batch].first++] = attributes;
  }
  return scatter;
}

}  // namespace vantage
