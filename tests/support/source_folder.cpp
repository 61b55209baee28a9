// The only test code that holds the checkout's path, so that a compiler cache can share all the rest between
// checkouts.
#include "support/source_folder.h"

namespace vantage {

std::filesystem::path source_folder() { return VANTAGE_SOURCE_DIR; }

}  // namespace vantage
