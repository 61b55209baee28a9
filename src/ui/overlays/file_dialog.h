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

  void open(FilePurpose purpose);
  void close() { purpose_.reset(); }
  [[nodiscard]] bool is_open() const { return purpose_.has_value(); }
  void draw(Requests& requests);

 private:
  void choose(Requests& requests);

  std::optional<FilePurpose> purpose_;
  std::filesystem::path folder_;  ///< Kept from one choice to the next.
  std::vector<Entry> entries_;    ///< Of that folder.
  std::string typed_;
  std::string awaiting_consent_;  ///< The name that the user has been told exists already.
};

}  // namespace vantage
