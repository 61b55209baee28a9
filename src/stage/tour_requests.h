// What the panels and the keys may ask of the tour being edited. Keyframes count from 0.
#pragma once

#include <variant>

#include "stage/tour_editor.h"

namespace vantage {

namespace request {

struct PlayOrStopTour {};
/// Stops a tour that is playing, and leaves one that is being recorded alone.
struct InterruptTour {};
struct RecordOrStopTour {};
struct SeekTour {
  double seconds = 0;
};
struct SetTourLength {
  std::optional<double> seconds;  ///< Empty means a pace that suits the map.
};
struct ClearTour {};

struct AddKeyframe {
  bool is_announced = false;  ///< Say so in a message, since the list of keyframes may be out of sight.
};
struct ShowKeyframe {
  std::size_t index = 0;
};
struct SwapKeyframes {
  std::size_t one = 0, other = 0;
};
/// It is kept between the times before it and after it.
struct TimeKeyframe {
  std::size_t index = 0;
  std::optional<double> time;
};
/// Repeats it two seconds later, and puts the rest off by as much.
struct PauseAtKeyframe {
  std::size_t index = 0;
};
struct PlayTurntable {};
struct PlayRouteTour {};
struct DropKeyframe {
  std::size_t index = 0;
};

}  // namespace request

using TourRequest =
    std::variant<request::PlayOrStopTour, request::InterruptTour, request::RecordOrStopTour,
                 request::SeekTour, request::SetTourLength, request::ClearTour, request::AddKeyframe,
                 request::ShowKeyframe, request::SwapKeyframes, request::DropKeyframe, request::TimeKeyframe,
                 request::PauseAtKeyframe, request::PlayTurntable, request::PlayRouteTour>;

/// A request for a keyframe that is not there does nothing.
void carry_out(const TourRequest& wanted, TourEditor& editor, Stage& stage);

}  // namespace vantage
