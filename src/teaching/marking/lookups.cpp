#include "teaching/marking/lookups.h"

namespace vantage {
namespace {

constexpr LookupBug kTransposedBug{
    "lookup-transposed",
    "Take the column from x and the row from z. A sample's index is row * width + column."};
constexpr LookupBug kFlippedBug{"lookup-flipped",
                                "Column 0 is at the least x, and row 0, the picture's top, at the least z. "
                                "Do not flip the picture on loading it."};
constexpr LookupBug kHalfTexelBug{
    "half-texel",
    "Sample 0 lies on the map's very edge, and a map of N samples is N - 1 cells wide. Add no 0.5."};
constexpr LookupBug kNearestBug{
    "nearest-sample",
    "Keep the fractions of the column and the row, and interpolate between the samples round them."};

constexpr LookupBug kTriangleBug{"wrong-triangle",
                                 "Where t.x >= t.y, the triangle has the corners NW, NE and SE."};

std::vector<Lookup> list_lookups() {
  using enum Interpolation;
  std::vector<Lookup> lookups{{kTriangles}, {kBilinear}, {kOtherDiagonal}};
  const auto own_place = Lookup{}.place;
  const auto times_size = [](const Vec2& sample, const Vec2& last) { return sample / last * (last + 1.0); };
  for (const Interpolation way : {kTriangles, kBilinear, kOtherDiagonal}) {
    lookups.insert(
        lookups.end(),
        {{way, [](const Vec2& at, const Vec2& /*last*/) { return at + 0.5; }, &kHalfTexelBug,
          "half a texel to the east and south"},
         {way, [](const Vec2& at, const Vec2& /*last*/) { return at - 0.5; }, &kHalfTexelBug,
          "half a texel to the west and north"},
         {way, [](const Vec2& at, const Vec2& /*last*/) { return at + Vec2(0.5, -0.5); }, &kHalfTexelBug,
          "half a texel to the east and north"},
         {way, [](const Vec2& at, const Vec2& /*last*/) { return at + Vec2(-0.5, 0.5); }, &kHalfTexelBug,
          "half a texel to the west and south"},
         {way, times_size, &kHalfTexelBug, "as if N samples made N cells"},
         {way, [](const Vec2& at, const Vec2& last) { return at / last * (last + 1.0) - 0.5; },
          &kHalfTexelBug, "with its edges half a texel outside its outer samples, as a texture has them"},
         {way, [](const Vec2& at, const Vec2& /*last*/) { return Vec2(at.y, at.x); }, &kTransposedBug,
          "with columns and rows swapped"},
         {way, [](const Vec2& at, const Vec2& last) { return Vec2(at.y / last.y, at.x / last.x) * last; },
          &kTransposedBug, "with x and z swapped"},
         {way, [](const Vec2& at, const Vec2& last) { return Vec2(at.x, last.y - at.y); }, &kFlippedBug,
          "with north and south swapped"},
         {way, [](const Vec2& at, const Vec2& last) { return Vec2(last.x - at.x, at.y); }, &kFlippedBug,
          "with east and west swapped"},
         {way, [](const Vec2& at, const Vec2& last) { return last - at; }, &kFlippedBug,
          "from its far corner, both ways"}});
  }
  lookups.insert(
      lookups.end(),
      {{kNearest, own_place, &kNearestBug, "at the nearest sample, which makes steps"},
       {kTruncated, own_place, &kNearestBug, "at each cell's north-west sample, which makes steps"},
       {kTruncated, times_size, &kNearestBug, "one whole texel at a time, which makes steps"},
       {kWeightsSwapped, own_place, &kTransposedBug, "with x and z swapped inside each cell"},
       {kWrongTriangle, own_place, &kTriangleBug, "from the other triangle of each cell"}});
  return lookups;
}

/// `t` is 0..1 within the cell, east and south.
double interpolated(Interpolation way, const Vec2& t, double nw, double ne, double sw, double se) {
  switch (way) {
    case Interpolation::kTriangles: break;
    case Interpolation::kOtherDiagonal:
      return interpolated(Interpolation::kTriangles, {1 - t.x, t.y}, ne, nw, se, sw);
    case Interpolation::kBilinear: return glm::mix(glm::mix(nw, ne, t.x), glm::mix(sw, se, t.x), t.y);
    case Interpolation::kNearest: return t.y < 0.5 ? (t.x < 0.5 ? nw : ne) : (t.x < 0.5 ? sw : se);
    case Interpolation::kTruncated: return nw;
    case Interpolation::kWeightsSwapped: return interpolated(Interpolation::kTriangles, t, nw, sw, ne, se);
    case Interpolation::kWrongTriangle: break;
  }
  return (t.x >= t.y) != (way == Interpolation::kWrongTriangle) ? nw + t.x * (ne - nw) + t.y * (se - ne)
                                                                : nw + t.y * (sw - nw) + t.x * (se - sw);
}

}  // namespace

double Lookup::height_at(const Surface& surface, const Vec2& position) const {
  const HeightField& field = surface.field();
  const Vec2 last = field.size() - 1;
  const Vec2 sample = glm::clamp(place(surface.sample_at(position), last), Vec2(0), last);
  const Int2 cell = glm::min(Int2(sample), field.size() - 2);
  const double value = interpolated(interpolation, sample - Vec2(cell), field.value(cell.x, cell.y),
                                    field.value(cell.x + 1, cell.y), field.value(cell.x, cell.y + 1),
                                    field.value(cell.x + 1, cell.y + 1));
  return std::max(surface.scale().y_of(value), surface.water().value_or(-kInfinity));
}

std::span<const Lookup> known_lookups() {
  static const std::vector<Lookup> lookups = list_lookups();
  return lookups;
}

}  // namespace vantage
