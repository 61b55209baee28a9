#include "ui/overlays/file_dialog.h"

#include "base/page.h"
#include "base/paths.h"
#include "ui/control_names.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

struct Wording {
  const char* title;
  const char* name_to_save = nullptr;  ///< The one that is offered. Null for a file that is opened.
};

Wording wording_for(FilePurpose purpose) {
  switch (purpose) {
    case FilePurpose::kOpen: break;
    case FilePurpose::kOpenFolder: return {"Open a folder, and join its tiles as one map"};
    case FilePurpose::kSaveScene:
    case FilePurpose::kRescueScene: return {"Save the scene, with any keyframes", "scene.json"};
    case FilePurpose::kSaveLesson: return {"Save this scene as a lesson", "lesson.json"};
    case FilePurpose::kSaveLessonZip: return {"Save your lessons and their maps as one zip", "lessons.zip"};
    case FilePurpose::kDrapeTexture: return {"Drape a colour image over the map"};
    case FilePurpose::kSaveFilm: return {"Export the tour as a film", "tour.mp4"};
    case FilePurpose::kSaveGif: return {"Export the tour as a GIF", "tour.gif"};
    case FilePurpose::kOpenRoute: return {"Open a route: GPX, KML, KMZ, GeoJSON or CSV"};
    case FilePurpose::kOpenTour: return {"Open a tour"};
    case FilePurpose::kSaveTour:
    case FilePurpose::kRescueTour: return {"Save the tour", "tour.json"};
  }
  return {"Open a heightmap, an elevation file, a scene, lessons or a log"};
}

/// Folders first, and nothing hidden.
std::vector<FileDialog::Entry> list_folder(const fs::path& folder) {
  std::vector<FileDialog::Entry> entries;
  std::error_code error;
  for (fs::directory_iterator each(folder, error); !error && each != fs::directory_iterator();
       each.increment(error)) {
    std::error_code ignored;
    std::string name = to_utf8(each->path().filename());
    if (!name.starts_with('.')) entries.push_back({!each->is_directory(ignored), std::move(name)});
  }
  std::ranges::sort(entries);
  const bool is_drive = folder.has_root_name() && !folder.has_relative_path();
  if (!is_drive) entries.insert(entries.begin(), {false, ".."});
  for (char letter = 'Z'; is_drive && letter >= 'C';
       --letter) {  // Nothing is above a drive of Windows but the others.
    const std::string drive{letter, ':'};
    if (fs::exists(drive + '/', error)) entries.insert(entries.begin(), {false, drive});
  }
  return entries;
}

/// Gives the one that is clicked. The second half of a double-click counts only on the entry named
/// `selected`, since the first half may have entered a folder, and put another entry under the pointer.
const FileDialog::Entry* draw_entries(const std::vector<FileDialog::Entry>& entries,
                                      const std::string& selected) {
  const FileDialog::Entry* clicked = nullptr;
  ImGui::BeginChild("Entries", {0, std::min(em(17), ImGui::GetIO().DisplaySize.y / 2)}, true);
  ImGuiListClipper visible;
  visible.Begin(static_cast<int>(entries.size()));
  while (visible.Step()) {
    for (int each = visible.DisplayStart; each < visible.DisplayEnd; ++each) {
      const FileDialog::Entry& entry = entries[each];
      ImGui::PushID(each);  // A name is not a label: ImGui would hide all that follows a ## in it.
      const bool is_selected = entry.name == selected;
      if (ImGui::Selectable("##entry", is_selected, ImGuiSelectableFlags_AllowDoubleClick) &&
          (is_selected || !ImGui::IsMouseDoubleClicked(0)))
        clicked = &entry;
      name_control(entry.name);
      ImGui::SameLine(em(0.7F));
      text(entry.is_file ? entry.name : entry.name + "/", entry.is_file ? kTextColour : kAccentColour);
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
  return clicked;
}

/// On one line, so that the dialog keeps its size. A long path loses its start.
void draw_folder(const fs::path& folder) {
  const std::string path = to_utf8(folder);
  std::size_t start = 0;
  while (start != std::string::npos &&
         ImGui::CalcTextSize(path.c_str() + start).x > ImGui::GetContentRegionAvail().x - em(1))
    start = path.find_first_of("/\\", start + 1);
  text((start == 0 ? "" : "...") + path.substr(std::min(start, path.size())), kDimColour);
}

}  // namespace

void FileDialog::open(const request::ChooseFile& wanted, const fs::path& scene_file) {
  std::error_code ignored;
  wanted_ = wanted;
  typed_ = saves(wanted.purpose) ? wording_for(wanted.purpose).name_to_save : "";
  if (!scene_file.empty() &&
      (wanted.purpose == FilePurpose::kSaveScene || wanted.purpose == FilePurpose::kRescueScene)) {
    folder_ = fs::absolute(scene_file, ignored).parent_path();
    typed_ = to_utf8(scene_file.filename());
  }
  enter(folder_.empty() ? fs::current_path(ignored) : folder_);
  if (!asks_system) return;
  using Kind = FileQuestion::Kind;
  const Kind kind = saves(wanted.purpose)                        ? Kind::kSave
                    : wanted.purpose == FilePurpose::kOpenFolder ? Kind::kOpenFolder
                                                                 : Kind::kOpenFiles;
  system_.emplace(FileQuestion{kind, wording_for(wanted.purpose).title, folder_, typed_});
}

void FileDialog::enter(const fs::path& folder) {
  std::error_code ignored;
  folder_ = kIsBrowser ? "" : fs::weakly_canonical(folder, ignored);  // A page has only one folder.
  entries_ = list_folder(folder_);
  awaiting_consent_.clear();
  wants_focus_ = true;
}

void FileDialog::choose(Requests& requests, bool has_consent) {
  const FilePurpose purpose = wanted_->purpose;
  const char* offered = wording_for(purpose).name_to_save;
  fs::path path = folder_ / from_utf8(typed_);
  std::error_code ignored;
  wants_focus_ = true;
  if (fs::is_directory(path, ignored)) {
    enter(path);
    typed_ = saves(purpose) ? offered : "";
    return;
  }
  if (saves(purpose) && !path.has_extension()) {
    path += fs::path(offered).extension();
    has_consent = false;  // It was for another name.
  }
  // A download never replaces a file.
  if (!kIsBrowser && saves(purpose) && fs::exists(path, ignored) && !has_consent &&
      awaiting_consent_ != typed_) {
    awaiting_consent_ = typed_;
    return;
  }
  if (wanted_->film_size) {
    requests.add(request::ExportFilm{path, *wanted_->film_size});
  } else if (purpose == FilePurpose::kSaveLesson) {
    requests.add(request::SaveLesson{path, wanted_->words});
  } else if (purpose == FilePurpose::kSaveLessonZip) {
    requests.add(request::SaveLessonZip{path});
  } else {
    requests.add(request::UseFile{purpose, path});
  }
  close();
}

void FileDialog::wait_for_system(Requests& requests) {
  const std::optional<SystemDialog::Answer> answer = system_->poll();
  if (!answer) {
    begin_dialog("Waiting", em(22));
    paragraph("Choose in the file dialog. It may be behind this window.", kTextColour);
    if (button("Cancel", "Or press Escape.", em(6))) close();
    ImGui::End();
    return;
  }
  system_.reset();
  if (!answer->was_shown) return;
  const FileList& files = answer->files;
  if (files.empty()) return close();
  enter(files.front().parent_path());
  typed_ = to_utf8(files.front().filename());
  if (saves(wanted_->purpose)) return choose(requests, true);
  requests.add(request::UseFile{wanted_->purpose, files.front(), {files.begin() + 1, files.end()}});
  close();
}

void FileDialog::draw(Requests& requests) {
  if (system_) wait_for_system(requests);
  if (wanted_ && !system_) draw_own(requests);
}

void FileDialog::draw_own(Requests& requests) {
  const bool opens_map =
      wanted_->purpose == FilePurpose::kOpen || wanted_->purpose == FilePurpose::kOpenFolder;
  begin_dialog("File", em(32));
  paragraph(wording_for(wanted_->purpose).title, kAccentColour);
  if (!kIsBrowser) draw_folder(folder_);
  bool chosen = is_enter_pressed() && !ImGui::IsWindowAppearing();
  const Entry* clicked = kIsBrowser ? nullptr : draw_entries(entries_, typed_);
  if (clicked != nullptr && clicked->is_file) {
    typed_ = clicked->name;
    chosen = ImGui::IsMouseDoubleClicked(0);
  } else if (clicked != nullptr) {
    enter(folder_ / from_utf8(clicked->name));
  }

  text_field(kIsBrowser ? "Name" : "Name or path", typed_, std::exchange(wants_focus_, false));

  const bool replacing = !typed_.empty() && typed_ == awaiting_consent_;
  const char* verb = kIsBrowser ? "Download" : saves(wanted_->purpose) ? "Save" : "Open";
  chosen |= button(replacing ? "Replace" : verb, "Or press Enter.", em(6), true);
  ImGui::SameLine();
  const bool cancelled = button("Cancel", "Or press Escape.", em(6));
  ImGui::SameLine();
  const bool joins = opens_map && button("Join this folder", "Open all its tiles as one map.", em(9));
  if (!opens_map) paragraph(replacing ? "That file exists already." : "", kWarningColour);
  ImGui::End();
  if (joins) requests.add(request::UseFile{FilePurpose::kOpen, folder_});
  if (cancelled || joins) {
    close();
  } else if (chosen && !typed_.empty()) {
    choose(requests);
  }
}

}  // namespace vantage
