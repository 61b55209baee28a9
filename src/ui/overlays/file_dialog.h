#pragma once

#include "ui/requests.h"

namespace vantage {

/// Lets the user choose a file, and then asks for it to be used.
class FileDialog {
 public:
  struct Entry {
    bool is_file = false;
    std::string name;
    auto operator<=>(const Entry&) const = default;
  };

  /// `scene_file` is where a scene is saved unless the user chooses otherwise. It may be empty.
  void open(const request::ChooseFile& wanted, const std::filesystem::path& scene_file);
  void close() { wanted_.reset(); }
  [[nodiscard]] bool is_open() const { return wanted_.has_value(); }
  void draw(Requests& requests);

 private:
  void enter(const std::filesystem::path& folder);
  void choose(Requests& requests);

  std::optional<request::ChooseFile> wanted_;
  bool wants_focus_ = false;
  std::filesystem::path folder_;  ///< Kept from one choice to the next.
  std::vector<Entry> entries_;    ///< Of that folder.
  std::string typed_;
  std::string awaiting_consent_;  ///< The name that the user has been told exists already.
};

}  // namespace vantage
