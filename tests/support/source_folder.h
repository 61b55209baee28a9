#pragma once

#include <filesystem>

namespace vantage {

/// The project's root.
std::filesystem::path source_folder();

}  // namespace vantage
