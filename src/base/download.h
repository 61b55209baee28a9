// The only code that uses the network: through the system's curl, or in a browser its fetch().
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/platform.h"

namespace vantage {

/// One HTTP GET, which never makes its caller wait. Destroying it cancels it.
class Download {
 public:
  static constexpr std::size_t kMostBytes = 4 << 20;

  struct Reply {
    int status = 0;  ///< HTTP's. It is 0 if no whole reply came.
    std::string body;
    bool has_reached_server = true;
  };

  /// Requires an http or https address. `is_retry` passes a browser's own cache by. Throws if there is no
  /// curl.
  Download(const std::string& url, bool is_retry);
  Download(const Download&) = delete;
  Download& operator=(const Download&) = delete;
  ~Download();

  /// Empty until it has ended. Do not call it after that.
  std::optional<Reply> poll();

 private:
  std::unique_ptr<ChildProcess> curl_;
  std::string ticket_;  ///< By which the page knows it.
};

}  // namespace vantage
