// Files that are packed in a zip or a gzip. They are unpacked into memory. Failures throw FormatError.
#pragma once

#include <vector>

#include "elevation/gis/source_file.h"

namespace vantage {

class Archive {
 public:
  struct Member {
    std::filesystem::path name;
    std::uint64_t size = 0;  ///< Unpacked, as the archive states it.
  };
  /// The most that is unpacked from one archive, in all. Past it, NeedsGdal is thrown.
  static constexpr std::uint64_t kMostBytes = 2'000'000'000;

  virtual ~Archive() = default;
  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  /// A member's first `count` bytes. All of it is checked against its checksum, if that is what is asked for.
  std::string unpack(std::size_t index, std::uint64_t count = std::numeric_limits<std::uint64_t>::max());

 protected:
  /// Fills `bytes`. If that is the whole member, it also checks that nothing is wrong with it.
  virtual void fill(std::size_t index, std::string& bytes) = 0;

  std::vector<Member> members_;

 private:
  std::uint64_t unpacked_ = 0;
};

/// Null if it is neither a zip nor a gzip.
std::unique_ptr<Archive> open_archive(const std::filesystem::path& path);

}  // namespace vantage
