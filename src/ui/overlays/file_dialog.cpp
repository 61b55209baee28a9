#include "scene/paths.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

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
bool draw_entries(FileDialog& dialog) {
  bool chosen = false;
  ImGui::BeginChild("Entries", {0, std::min(em(17), ImGui::GetIO().DisplaySize.y / 2)}, true);
  ImGuiListClipper visible;
  visible.Begin(static_cast<int>(dialog.entries->size()));
  while (visible.Step()) {
    for (int each = visible.DisplayStart; each < visible.DisplayEnd; ++each) {
      const FileDialog::Entry& entry = (*dialog.entries)[each];
      ImGui::PushID(each);  // A name is not a label: ImGui would hide all that follows a ## in it.
      if (ImGui::Selectable("##entry", entry.name == dialog.typed, ImGuiSelectableFlags_AllowDoubleClick)) {
        chosen = !entry.is_file || ImGui::IsMouseDoubleClicked(0);
        dialog.typed = entry.name;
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

void choose(Workbench& bench, FileDialog& dialog) {
  fs::path path = bench.folder / from_utf8(dialog.typed);
  std::error_code ignored;
  if (dialog.saves && !path.has_extension() && !fs::is_directory(path, ignored)) path += ".json";
  if (fs::is_directory(path, ignored)) {
    bench.folder = fs::weakly_canonical(path, ignored);
    dialog.entries.reset();
    dialog.typed.clear();
  } else if (dialog.saves && fs::exists(path, ignored) && dialog.awaiting_consent != dialog.typed) {
    dialog.awaiting_consent = dialog.typed;
  } else {
    const auto use = std::move(dialog.use);
    bench.dialog.reset();
    try {
      use(bench, path);
    } catch (const std::exception& error) {
      bench.messages.post(error_message(error));
    }
  }
}

}  // namespace

void draw_file_dialog(Workbench& bench) {
  if (!bench.dialog) return;
  FileDialog& dialog = *bench.dialog;
  std::error_code ignored;
  if (bench.folder.empty()) bench.folder = fs::current_path(ignored);
  if (!dialog.entries) dialog.entries = list_folder(bench.folder);

  begin_panel("File", {0.5, 0.5}, em(32));
  const bool is_new = ImGui::IsWindowAppearing();
  paragraph(dialog.title, kAccentColour);
  note(to_utf8(bench.folder));
  bool chosen = draw_entries(dialog);
  std::array<char, 4096> name{};
  dialog.typed.copy(name.data(), name.size() - 1);
  row_label("Name or path");
  if (is_new) ImGui::SetKeyboardFocusHere();
  chosen |= ImGui::InputText("##name", name.data(), name.size(), ImGuiInputTextFlags_EnterReturnsTrue);
  dialog.typed = name.data();

  const bool replacing = !dialog.typed.empty() && dialog.typed == dialog.awaiting_consent;
  if (replacing) paragraph("That file exists already.", kWarningColour);
  const char* verb = dialog.saves ? "Save" : "Open";
  chosen |= button(replacing ? "Replace" : verb, "Or press Enter.", em(6), true);
  ImGui::SameLine();
  const bool cancelled = button("Cancel", "Or press Escape.", em(6));
  ImGui::End();
  if (cancelled) {
    bench.dialog.reset();
  } else if (chosen && !dialog.typed.empty()) {
    choose(bench, dialog);
  }
}

}  // namespace vantage
