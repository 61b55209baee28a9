#include "app/output_names.h"

#include <fmt/format.h>

#include "app/setup.h"
#include "base/files.h"
#include "base/text.h"

namespace vantage {
namespace {

// Each ending has a space on both sides.
constexpr std::string_view kBinaryFormats =
    " .png .pfm .jpg .jpeg .jpe .jfif .jp2 .jxl .gif .bmp .tif .tiff .tga .webp .avif .heic .heif .ico .qoi "
    ".psd "
    ".xcf .pbm .pgm .ppm .pnm .pam .exr .hdr .dds .ktx .ktx2 .svg .svgz .pdf .eps .ps .emf .wmf .mp4 .m4v "
    ".mov "
    ".mkv .webm .avi .mpg .mpeg .ogv .wmv .flv .npy .npz .mat .h5 .nc .hgt .r16 .r32 .obj .stl .ply .glb "
    ".gltf "
    ".zip .gz .tar .docx .pptx .xlsx ";
constexpr std::string_view kTextFormats = " .json .txt .csv .tsv .asc .xyz .xml .html .htm .md .tex ";

bool is_among(const std::string& ending, std::string_view endings) {
  return has_text(endings, ' ' + ending + ' ');
}

/// `own` are the endings of what it can write, of which the first is what it writes under any other name.
void check_binary(const std::filesystem::path& file, const char* option, std::string_view own,
                  const char* advice) {
  const std::string ending = extension_of(file);
  if (ending.empty() || is_among(ending, own) || is_pipe_or_device(file)) return;
  if (is_among(ending, kBinaryFormats) || is_among(ending, kTextFormats))
    throw UsageError(fmt::format("{} cannot write {}; name {}", option, ending, advice));
  print_notice(fmt::format("{} is written as a {} file, whatever its name", to_utf8(file), own.substr(1, 4)));
}

void check_text(const std::filesystem::path& file, const char* option, const char* own) {
  const std::string ending = extension_of(file);
  if (is_among(ending, kBinaryFormats))
    throw UsageError(fmt::format("{} cannot write {}; name a {}", option, ending, own));
}

}  // namespace

void check_output_names(const Options& options) {
  if (options.command == Command::kRender) {
    check_binary(options.output, "-o", " .png .mp4 .gif ", "a .png, or for a tour a .mp4 or .gif");
  } else {
    check_binary(options.output, "-o", " .png ", "a .png");
  }
  check_binary(options.depth_output, "--depth", " .pfm ", "a .pfm");
  check_text(options.scene_output, "--save-scene", ".json");
  check_text(options.tour_output, "--save-tour", ".json");
  check_text(options.pose_log, "--pose-log", ".csv");
  check_text(options.frame_log, "--frame-log", ".csv");
}

}  // namespace vantage
