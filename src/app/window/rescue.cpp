#include "app/window/rescue.h"

#include <fmt/format.h>

#include "app/setup.h"
#include "base/files.h"
#include "documents/tour_files.h"

namespace vantage {

void rescue_keyframes(const TourEditor& editor) {
  namespace fs = std::filesystem;
  std::vector<Tour> tours = editor.unsaved_elsewhere();
  if (editor.is_unsaved()) tours.push_back(editor.tour);
  std::error_code ignored;
  for (const Tour& tour : tours) {
    for (const fs::path& folder : {fs::current_path(ignored), fs::temp_directory_path(ignored)}) {
      try {
        const fs::path file = write_numbered_file(folder / "vantage-rescued", "json", print_tour(tour));
        print_notice(fmt::format("the unsaved keyframes are in {}; play them with --tour", to_utf8(file)));
        break;
      } catch (const FileError& error) {
        print_notice(error.what());
      }
    }
  }
}

}  // namespace vantage
