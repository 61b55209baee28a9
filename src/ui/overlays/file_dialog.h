#pragma once

#include "base/system_dialog.h"
#include "ui/requests.h"

namespace vantage {

/// Lets the user choose a file, and then asks for it to be used. It is the system's dialog where there is
/// one.
class FileDialog {
 public:
  struct Entry {
    bool is_file = false;
    std::string name;
    auto operator<=>(const Entry&) const = default;
  };

  bool asks_system = false;  ///< Only a real window may.

  /// `scene_file` is where a scene is saved unless the user chooses otherwise. It may be empty.
  void open(const request::ChooseFile& wanted, const std::filesystem::path& scene_file);
  void close() {
    wanted_.reset();
    system_.reset();
  }
  /// No event tells when that closes, so draw() must be called from time to time.
  [[nodiscard]] bool awaits_system() const { return system_.has_value(); }
  [[nodiscard]] bool is_open() const { return wanted_.has_value(); }
  void draw(Requests& requests);

 private:
  void enter(const std::filesystem::path& folder);
  void choose(Requests& requests, bool has_consent = false);
  void wait_for_system(Requests& requests);
  void draw_own(Requests& requests);

  std::optional<request::ChooseFile> wanted_;
  std::optional<SystemDialog> system_;
  bool wants_focus_ = false;
  std::filesystem::path folder_;  ///< Kept from one choice to the next.
  std::vector<Entry> entries_;    ///< Of that folder.
  std::string typed_;
  std::string awaiting_consent_;  ///< The name that the user has been told exists already.
};

}  // namespace vantage
