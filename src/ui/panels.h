// Every panel. Each is in the file of its name, or of the one before it.
#pragma once

#include "ui/controls/sections.h"
#include "ui/workbench.h"

namespace vantage {

// On the left: the controls, and the sections inside them.
void draw_control_panel(Workbench& bench);
void draw_lesson_card(Workbench& bench);
void draw_lesson_menu(Workbench& bench, float button_width);

// Over the view.
void draw_file_dialog(Workbench& bench);

/// Does what the panels have asked for.
void carry_out_requests(Workbench& bench);

// In file_actions.cpp. open_file() takes a map, a scene or a tour; the rest open the file dialog.
void open_file(Workbench& bench, const std::filesystem::path& file);
void ask_to_open(Workbench& bench);
void ask_to_save_scene(Workbench& bench);
void ask_for_texture(Workbench& bench);
void ask_to_open_tour(Workbench& bench);
void ask_to_save_tour(Workbench& bench);

}  // namespace vantage
