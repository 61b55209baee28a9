// The #defines that choose a shader's variant. The top of each shader says what its own do. Features are
// compiled in or out, and not skipped with an if, because a software rasteriser runs both sides of an if.
#pragma once

#include <set>

namespace vantage {

enum class ShaderSwitch {
  // Every shader gets these two, if the driver is such.
  kNoClipDistances,
  kNoFloatFilter,
  // Most shaders.
  kHighQuality,
  // terrain.vert and terrain.frag.
  kPatches,
  kAnisotropic,
  kWalls,
  kWarped,
  kObserved,
  kUnderside,
  kPaged,
  kFading,
  kStochastic,
  kWater,
  kFoundWater,
  kOverlaid,
  kShadowed,
  kFineCells,
  kContours,
  kWireframe,
  // terrain.frag takes one of these.
  kShadingNatural,
  kShadingHeight,
  kShadingSlope,
  kShadingNormals,
  kShadingDepth,
  kShadingDepthSpread,
  kShadingLod,
  kShadingChecker,
  // sky.vert and sky.frag.
  kAbove,
  kBelow,
  kSea,
  kCoarse,
  kFast,
  // plant.frag and impostor.frag.
  kAlphaToCoverage,
  // cut.frag, which also takes kSea.
  kStripes,
  kEdge,
  // wide_angle.frag takes one of these.
  kStereographic,
  kMercator,
};
using ShaderSwitches = std::set<ShaderSwitch>;

/// Its name in GLSL.
inline const char* define_of(ShaderSwitch which) {
  switch (which) {
    case ShaderSwitch::kNoClipDistances: return "NO_CLIP_DISTANCES";
    case ShaderSwitch::kNoFloatFilter: return "NO_FLOAT_FILTER";
    case ShaderSwitch::kHighQuality: return "HIGH_QUALITY";
    case ShaderSwitch::kPatches: return "PATCHES";
    case ShaderSwitch::kAnisotropic: return "ANISOTROPIC";
    case ShaderSwitch::kWalls: return "WALLS";
    case ShaderSwitch::kWarped: return "WARPED";
    case ShaderSwitch::kObserved: return "OBSERVED";
    case ShaderSwitch::kUnderside: return "UNDERSIDE";
    case ShaderSwitch::kPaged: return "PAGED";
    case ShaderSwitch::kFading: return "FADING";
    case ShaderSwitch::kStochastic: return "STOCHASTIC";
    case ShaderSwitch::kWater: return "WATER";
    case ShaderSwitch::kFoundWater: return "FOUND_WATER";
    case ShaderSwitch::kOverlaid: return "OVERLAID";
    case ShaderSwitch::kShadowed: return "SHADOWED";
    case ShaderSwitch::kFineCells: return "FINE_CELLS";
    case ShaderSwitch::kAlphaToCoverage: return "ALPHA_TO_COVERAGE";
    case ShaderSwitch::kContours: return "CONTOURS";
    case ShaderSwitch::kWireframe: return "WIREFRAME";
    case ShaderSwitch::kShadingNatural: return "SHADING_NATURAL";
    case ShaderSwitch::kShadingHeight: return "SHADING_HEIGHT";
    case ShaderSwitch::kShadingSlope: return "SHADING_SLOPE";
    case ShaderSwitch::kShadingNormals: return "SHADING_NORMALS";
    case ShaderSwitch::kShadingDepth: return "SHADING_DEPTH";
    case ShaderSwitch::kShadingDepthSpread: return "SHADING_DEPTH_SPREAD";
    case ShaderSwitch::kShadingLod: return "SHADING_LOD";
    case ShaderSwitch::kShadingChecker: return "SHADING_CHECKER";
    case ShaderSwitch::kAbove: return "ABOVE";
    case ShaderSwitch::kBelow: return "BELOW";
    case ShaderSwitch::kSea: return "SEA";
    case ShaderSwitch::kCoarse: return "COARSE";
    case ShaderSwitch::kFast: return "FAST";
    case ShaderSwitch::kStripes: return "STRIPES";
    case ShaderSwitch::kEdge: return "EDGE";
    case ShaderSwitch::kStereographic: return "STEREOGRAPHIC";
    case ShaderSwitch::kMercator: return "MERCATOR";
  }
  return "";
}

}  // namespace vantage
