#include "base/download.h"

#include <cstdlib>
#include <system_error>

#include "base/files.h"
#include "base/page.h"

namespace vantage {
namespace {

/// The page answers with the status, or -1 if it could not connect. It leaves the body in a file.
std::optional<Download::Reply> reply_of_page(const std::string& ticket) {
  const std::string answer = ask_page("fetch-status", ticket);
  if (answer.empty()) return std::nullopt;
  const int status = std::stoi(answer);
  const bool has_body = status > 0 && std::filesystem::file_size(ticket) > 0;
  return Download::Reply{std::max(status, 0), has_body ? read_start(ticket, Download::kMostBytes) : "",
                         status >= 0};
}

}  // namespace

Download::Download(const std::string& url, bool is_retry) {
  if (kIsBrowser) {
    ticket_ = ask_page(is_retry ? "fetch-anew" : "fetch", url);
    return;
  }
  try {
    // It gives up on a server that is silent for 20 seconds. The status is written after the body.
    curl_ = std::make_unique<ChildProcess>(std::vector<std::string>{"curl",
                                                                    "--silent",
                                                                    "--globoff",
                                                                    "--location",
                                                                    "--max-redirs",
                                                                    "3",
                                                                    "--proto",
                                                                    "=http,https",
                                                                    "--connect-timeout",
                                                                    "10",
                                                                    "--speed-limit",
                                                                    "100",
                                                                    "--speed-time",
                                                                    "20",
                                                                    "--max-time",
                                                                    "120",
                                                                    "--max-filesize",
                                                                    std::to_string(kMostBytes),
                                                                    "--user-agent",
                                                                    "Vantage",
                                                                    "--write-out",
                                                                    "%{http_code}",
                                                                    "--url",
                                                                    url});
  } catch (const std::system_error& error) {
    throw std::runtime_error("fetching ground needs curl, which cannot be started (" +
                             error.code().message() + "); install it");
  }
}

Download::~Download() {
  if (kIsBrowser) ask_page("drop-fetch", ticket_);
}

std::optional<Download::Reply> Download::poll() {
  constexpr std::size_t kStatusDigits = 3;
  if (kIsBrowser) return reply_of_page(ticket_);
  const std::optional<int> exit_status = curl_->poll();
  if (!exit_status) return std::nullopt;
  std::string output = curl_->output();
  const std::size_t end = output.size() - std::min(output.size(), kStatusDigits);
  const auto status = static_cast<int>(std::strtol(output.c_str() + end, nullptr, 10));
  constexpr int kEmptyReply = 52, kReset = 56;  // Of curl's exit statuses. The server was there, and hung up.
  if (*exit_status != 0)
    return Reply{.has_reached_server = status != 0 || *exit_status == kEmptyReply || *exit_status == kReset};
  output.resize(end);
  return Reply{status, std::move(output)};
}

}  // namespace vantage
