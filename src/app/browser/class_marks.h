// A page has no command line, so it does what `vantage check` does for a class when it is given their logs.
#pragma once

#include "ui/requests.h"

namespace vantage {

/// Empty unless the files, or the folders among them, hold several logs. It then writes marks.csv. They are
/// judged on the user's own map if one is open, and otherwise on the starter's.
std::optional<Message> mark_class(const FileList& given, const Stage& stage);

}  // namespace vantage
