// The range of every number in a Scene. The settings table and the panels both take them from here.
#pragma once

#include "camera/tour.h"
#include "scene/scene.h"

namespace vantage {

/// Both include their ends.
struct Range {
  Interval valid;           ///< Anything outside it is refused.
  Interval slider = valid;  ///< The useful part, which a slider spans. See also stage/slider_ranges.h.
};

namespace ranges {

inline constexpr Range kAnyNumber{{-std::numeric_limits<double>::max(), std::numeric_limits<double>::max()}};
inline constexpr Range kCoordinate{{-1e9, 1e9}};
inline constexpr Range kLength{{1e-6, 1e9}};
inline constexpr Range kAngle{{-3600, 3600}, {0, 360}};

inline constexpr Range kCellSize{{1e-4, 1e6}, {0.01, 5000}};
inline constexpr Range kHeight{{-1e7, 1e7}};
inline constexpr Range kExaggeration{{1e-3, 1e4}, {0.1, 20}};
inline constexpr Range kMapSide{{2, kLargestSide}};

inline constexpr Range kLatitude{{-90, 90}};
inline constexpr Range kLongitude{{-180, 360}};
inline constexpr Range kRadius{{100, 500'000}, {1000, 100'000}};
inline constexpr double kUsualRadius = 8000;

inline constexpr Range kPan{{-180, 180}};
inline constexpr Range kTilt{{-kSteepestTilt, kSteepestTilt}};
inline constexpr Range kEyeHeight{{1e-6, 1e7}};
inline constexpr Range kSpeed{{0, 1e7}};
inline constexpr Range kSubjectDistance{{1e-9, 1e12}};

inline constexpr Range kFov{{0.001, 360}, {1, 170}};
inline constexpr Range kStereographicFov{kFov.valid, {1, 340}};
inline constexpr Range kDollyFov{kFov.valid, {1, 120}};
inline constexpr Range kAspect{{1e-5, 1e5}};
inline constexpr Range kNear = kLength;
inline constexpr Range kFar{{1e-5, 1e12}};
inline constexpr Range kViewportCorner{{-16384, 16384}};
inline constexpr Range kViewportSide{{1, 16384}};
inline constexpr Range kDepth{{0, 1}};

inline constexpr std::size_t kMostLines = 100;

inline constexpr Range kImageSide{{1, 65536}};
inline constexpr Range kLodError{{0, 1000}, {0, 16}};

inline constexpr Range kSunElevation{{-5, 90}};
inline constexpr Range kHaze{{0, 20}, {0, 5}};

inline constexpr Range kYourUnit = kLength;
inline constexpr Range kYourAspect{{0.25, 6}};
inline constexpr std::size_t kLongestYourMatrix = 20000;  ///< Bytes. It is read again for each frame.

inline constexpr Range kWarp{{0, 1}};
inline constexpr Range kFactors{{0, 3}};
inline constexpr Range kHomogeneous{{-100, 100}};
inline constexpr Range kObserverPitch{{-89, 89}};
inline constexpr Range kObserverZoom{{0.1, 1e6}};

/// Not in a Scene, but set in the same ways.
inline constexpr Range kTourLength{kTourSeconds, {1, 600}};

}  // namespace ranges
}  // namespace vantage
