#pragma once

#include "app/window/session.h"

namespace vantage {

/// Puts the address of this very view on the clipboard. The message says what it cannot hold.
Message copy_link(const Session& session);

}  // namespace vantage
