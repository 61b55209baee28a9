#include <fmt/format.h>

#include "base/files.h"
#include "base/page.h"
#include "base/text.h"
#include "documents/video_encoder.h"

namespace vantage {
namespace {

/// web/worker/film.js does the work.
class PageEncoder : public VideoEncoder {
 public:
  PageEncoder(std::filesystem::path name, Int2 size, double fps) : name_(std::move(name)) {
    ask_page("start-film", fmt::format("[{}, {}, {}]", size.x, size.y, fps));
  }
  PageEncoder(const PageEncoder&) = delete;
  PageEncoder& operator=(const PageEncoder&) = delete;
  ~PageEncoder() override { ask_page("drop-film"); }

  void add(const Picture& picture) override { ask_page("add-frame", bytes_of(picture)); }
  void finish() override { ask_page("finish-film", to_utf8(name_.filename())); }
  bool is_ready() override {
    const std::string state = ask_page("film-state");
    if (state != "ready" && state != "busy")
      throw FileError(name_, fmt::format("cannot be made ({}); use the desktop program", state));
    return state == "ready";
  }

 private:
  std::filesystem::path name_;
};

}  // namespace

std::unique_ptr<VideoEncoder> encode_in_page(const std::filesystem::path& name, Int2 size, double fps) {
  if (extension_of(name) != ".mp4")
    throw FileError(name, "must be an .mp4 in a browser; the desktop program also makes GIFs and PNG frames");
  return std::make_unique<PageEncoder>(name, size, fps);
}

}  // namespace vantage
