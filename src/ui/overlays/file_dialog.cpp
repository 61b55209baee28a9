#include "ui/overlays/file_dialog.h"

#include "scene/paths.h"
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
    case FilePurpose::kSaveScene: return {"Save the scene", "scene.json"};
    case FilePurpose::kDrapeTexture: return {"Drape a colour image over the map"};
    case FilePurpose::kOpenTour: return {"Open a tour"};
    case FilePurpose::kSaveTour: return {"Save the tour", "tour.json"};
  }
  return {"Open a heightmap, an elevation file or a scene"};
}

bool saves(FilePurpose purpose) { return wording_for(purpose).name_to_save != nullptr; }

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
  entries.insert(entries.begin(), {false, ".."});
  return entries;
}

/// True when one is chosen: a folder by a click, and a file by a double-click.
bool draw_entries(const std::vector<FileDialog::Entry>& entries, std::string& typed) {
  bool chosen = false;
  ImGui::BeginChild("Entries", {0, std::min(em(17), ImGui::GetIO().DisplaySize.y / 2)}, true);
  ImGuiListClipper visible;
  visible.Begin(static_cast<int>(entries.size()));
  while (visible.Step()) {
    for (int each = visible.DisplayStart; each < visible.DisplayEnd; ++each) {
      const FileDialog::Entry& entry = entries[each];
      ImGui::PushID(each);  // A name is not a label: ImGui would hide all that follows a ## in it.
      if (ImGui::Selectable("##entry", entry.name == typed, ImGuiSelectableFlags_AllowDoubleClick)) {
        chosen = !entry.is_file || ImGui::IsMouseDoubleClicked(0);
        typed = entry.name;
      }
      ImGui::SameLine(em(0.7F));
      ImGui::TextColored(entry.is_file ? kTextColour : kAccentColour, "%s%s", entry.name.c_str(),
                         entry.is_file ? "" : "/");
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
  return chosen;
}

}  // namespace

void FileDialog::open(FilePurpose purpose) {
  std::error_code ignored;
  if (folder_.empty()) folder_ = fs::current_path(ignored);
  purpose_ = purpose;
  entries_ = list_folder(folder_);
  typed_ = saves(purpose) ? wording_for(purpose).name_to_save : "";
  awaiting_consent_.clear();
}

void FileDialog::choose(Requests& requests) {
  fs::path path = folder_ / from_utf8(typed_);
  std::error_code ignored;
  if (saves(*purpose_) && !path.has_extension() && !fs::is_directory(path, ignored)) path += ".json";
  if (fs::is_directory(path, ignored)) {
    folder_ = fs::weakly_canonical(path, ignored);
    entries_ = list_folder(folder_);
    typed_.clear();
  } else if (saves(*purpose_) && fs::exists(path, ignored) && awaiting_consent_ != typed_) {
    awaiting_consent_ = typed_;
  } else {
    requests.add(request::UseFile{*purpose_, path});
    close();
  }
}

void FileDialog::draw(Requests& requests) {
  if (!purpose_) return;
  begin_panel("File", whole_screen(), {0.5, 0.5}, em(32));
  const bool is_new = ImGui::IsWindowAppearing();
  paragraph(wording_for(*purpose_).title, kAccentColour);
  note(to_utf8(folder_));
  bool chosen = draw_entries(entries_, typed_);
  std::array<char, 4096> name{};
  typed_.copy(name.data(), name.size() - 1);
  row_label("Name or path");
  if (is_new) ImGui::SetKeyboardFocusHere();
  chosen |= ImGui::InputText("##name", name.data(), name.size(), ImGuiInputTextFlags_EnterReturnsTrue);
  typed_ = name.data();

  const bool replacing = !typed_.empty() && typed_ == awaiting_consent_;
  if (replacing) paragraph("That file exists already.", kWarningColour);
  const char* verb = saves(*purpose_) ? "Save" : "Open";
  chosen |= button(replacing ? "Replace" : verb, "Or press Enter.", em(6), true);
  ImGui::SameLine();
  const bool cancelled = button("Cancel", "Or press Escape.", em(6));
  ImGui::End();
  if (cancelled) {
    close();
  } else if (chosen && !typed_.empty()) {
    choose(requests);
  }
}

}  // namespace vantage
