// Driving over a heightmap: the whole assignment, in nine steps. Read it from top to bottom.
//
//     build/assignment [HEIGHTMAP]     Left-drag drives and steers. Right-drag looks around.
//
// Lengths are metres, and angles radians. +x is east, +y up and -z north. A vertex travels like this:
//
//     model -> world -> eye -> clip -> (divide by w) -> NDC -> window

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#include <stb_image.h>
#include <glm/ext/matrix_transform.hpp>
#include <glm/glm.hpp>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

using glm::ivec2, glm::mat4, glm::vec2, glm::vec3, glm::vec4;

constexpr float kMapSide = 500;   // The map's longer side.
constexpr float kMapHeight = 60;  // From its lowest point to its highest.
constexpr float kEyeHeight = 3;

// ---- Step 1: flat ground, and a projection ----

// The ground is a flat grid with a vertex at each (column, row), and two triangles in each cell.
// This leaves its vertex array bound, and returns the number of indices to draw.
int upload_grid(ivec2 size) {
  std::vector<ivec2> vertices;
  std::vector<GLuint> indices;
  for (int row = 0; row < size.y; ++row) {
    for (int col = 0; col < size.x; ++col) {
      vertices.emplace_back(col, row);
      if (col == size.x - 1 || row == size.y - 1) continue;
      for (int corner : {0, size.x + 1, 1, 0, size.x, size.x + 1})  // NW, SE, NE, then NW, SW, SE.
        indices.push_back(row * size.x + col + corner);
    }
  }
  GLuint vertex_array = 0, buffers[2] = {};
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
  glGenBuffers(2, buffers);
  glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
  glBufferData(GL_ARRAY_BUFFER, vertices.size() * sizeof(ivec2), vertices.data(), GL_STATIC_DRAW);
  glVertexAttribIPointer(0, 2, GL_INT, 0, nullptr);
  glEnableVertexAttribArray(0);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.size() * sizeof(GLuint), indices.data(), GL_STATIC_DRAW);
  return static_cast<int>(indices.size());
}

// GLM's constructor takes columns. This takes rows, so that a matrix looks as it does in a book.
mat4 from_rows(vec4 a, vec4 b, vec4 c, vec4 d) { return glm::transpose(mat4(a, b, c, d)); }

// The eye looks down -z. By similar triangles, a point at the distance -z appears at y / -z. The last row
// copies -z into w, and the GPU divides by w. The top of the view is at y / -z = tan(fov / 2), and must land
// on 1, which gives the scale s. After the divide, the third row is (A z + B) / -z. We want -1 at z = -n
// and +1 at z = -f. Solving those two equations gives A = -(f + n) / (f - n) and B = -2 f n / (f - n).
mat4 projection_matrix(float fov, float aspect, float n, float f) {
  const float s = 1 / std::tan(fov / 2);
  return from_rows({s / aspect, 0, 0, 0},                             //
                   {0, s, 0, 0},                                      //
                   {0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)},  //
                   {0, 0, -1, 0});
}

// ---- Step 2: a view matrix ----

// A camera is an eye and three unit axes: u points right, v up and w backward. (This w is an axis, and not
// step 1's fourth coordinate.) A point's eye-space x is how far it is from the eye along u. That is
// dot(u, point - eye) = dot(u, point) - dot(u, eye), which is the first row.
// y and z are the same with v and w.
mat4 view_matrix(vec3 u, vec3 v, vec3 w, vec3 eye) {
  return from_rows({u, -dot(u, eye)}, {v, -dot(v, eye)}, {w, -dot(w, eye)}, {0, 0, 0, 1});
}

// ---- Step 3: mouse look ----

struct Camera {
  vec3 eye{0, kEyeHeight, 0};
  float heading = 0;  // Clockwise from north.
  float tilt = 0;     // How far the user has raised the gaze.
  float pitch = 0;    // Nose up. Step 8 sets it.
  float roll = 0;     // Right side down. Step 9 sets it.
  float speed = 0;    // Metres a second.
};

void look_around(Camera& camera, vec2 pixels_moved) {
  constexpr float kRadiansPerPixel = 0.003F;
  camera.heading += kRadiansPerPixel * pixels_moved.x;
  camera.tilt = std::clamp(camera.tilt - kRadiansPerPixel * pixels_moved.y, -0.7F, 0.7F);  // Its y is down.
}

// Each rotation is about an axis that the earlier ones have already turned. The columns of their product
// are where x, y and z end up, so they are the camera's u, v and w. glm::rotate turns anticlockwise as
// seen from the axis's tip. Heading is clockwise from above, and roll from behind, hence their minus signs.
mat4 view_matrix(const Camera& camera) {
  mat4 axes = glm::rotate(mat4(1), -camera.heading, {0, 1, 0});
  axes = glm::rotate(axes, camera.pitch, {1, 0, 0});
  axes = glm::rotate(axes, -camera.roll, {0, 0, 1});
  axes = glm::rotate(axes, camera.tilt, {1, 0, 0});
  return view_matrix(axes[0], axes[1], axes[2], camera.eye);
}

// ---- Step 4: mouse drive ----

// The level unit vector that a heading points along. Heading 0 gives -z, and a quarter turn gives +x.
vec3 direction_of(float heading) { return {std::sin(heading), 0, -std::cos(heading)}; }

// A drag is a joystick: `stick` is -1..1, to the right and forward. It sets a rate of turn and a speed.
// Both are multiplied by the frame's time, so the pace is the same at any frame rate.
void drive(Camera& camera, vec2 stick, float seconds) {
  constexpr float kTopSpeed = 16, kTopTurnRate = 1.2F, kLagSeconds = 0.25F;
  camera.heading += stick.x * std::abs(stick.x) * kTopTurnRate * seconds;  // Squared: gentle near the middle.
  // So that it never jerks, the speed closes its gap to the wanted one by a factor e in each kLagSeconds.
  const float wanted = stick.y * kTopSpeed;
  camera.speed = wanted + (camera.speed - wanted) * std::exp(-seconds / kLagSeconds);
  camera.eye += camera.speed * seconds * direction_of(camera.heading);
}

// ---- Step 5: displaced ground ----

struct Heightmap {
  ivec2 size{0};              // Columns and rows. Row 0 is the north edge.
  std::vector<float> values;  // 0..1, row by row.
  vec3 scale{1};              // Metres for each column, for the value 1, and for each row.

  float at(ivec2 texel) const { return values[texel.y * size.x + texel.x]; }
  vec3 north_west() const { return scale * vec3(size.x - 1, 0, size.y - 1) / -2.0F; }  // It is centred.
};

Heightmap load_heightmap(const std::string& file) {
  const int first_byte = std::ifstream(file).get();
  if (first_byte == EOF) throw std::runtime_error(file + " is missing, empty or cannot be read");
  if (first_byte == 'P' && stbi_is_16_bit(file.c_str()))
    throw std::runtime_error(file + " is a 16-bit PGM, which stb_image may misread; save it as a PNG");
  ivec2 full;
  stbi_us* grey = stbi_load_16(file.c_str(), &full.x, &full.y, nullptr, 1);
  if (!grey) throw std::runtime_error(file + " is not a whole PNG, JPEG, BMP or TGA picture");

  // We draw every triangle, so a large picture is thinned to at most 513 samples a side.
  int step = 1;
  while ((std::max(full.x, full.y) - 1) / step > 512) ++step;
  Heightmap map{.size = (full - 1) / step + 1};
  for (int row = 0; row < map.size.y; ++row) {
    for (int col = 0; col < map.size.x; ++col) map.values.push_back(grey[(row * full.x + col) * step]);
  }
  stbi_image_free(grey);
  if (std::min(map.size.x, map.size.y) < 2) throw std::runtime_error(file + " is too thin to be a map");

  const auto [lowest, highest] = std::ranges::minmax(map.values);  // Stretched to fill 0..1.
  for (float& value : map.values) value = (value - lowest) / std::max(highest - lowest, 1.0F);
  const float cell = kMapSide / (std::max(map.size.x, map.size.y) - 1);
  map.scale = {cell, kMapHeight, cell};
  return map;
}

void upload_heights(const Heightmap& map) {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);  // On unit 0, which a sampler reads unless told otherwise.
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, map.size.x, map.size.y, 0, GL_RED, GL_FLOAT, map.values.data());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);  // The default would need mipmaps.
}

// Model space is (column, value, row). This scales it to metres, and then moves it into place.
mat4 model_matrix(const Heightmap& map) {
  return glm::translate(mat4(1), map.north_west()) * glm::scale(mat4(1), map.scale);
}

const char* const kVertexShader = R"(#version 330 core
layout(location = 0) in ivec2 grid;  // A column and a row. The mesh holds no heights.
uniform sampler2D heights;
uniform mat4 model, view, projection;
out vec3 world, normal, in_eye_space;

vec4 lifted(ivec2 texel) {
  texel = clamp(texel, ivec2(0), textureSize(heights, 0) - 1);
  return vec4(texel.x, texelFetch(heights, texel, 0).r, texel.y, 1.0);  // The GPU samples the height.
}

void main() {
  vec4 point = lifted(grid);
  gl_Position = projection * view * model * point;

  // For the light: the cross product of two directions along the ground is its normal.
  vec4 east = model * (lifted(grid + ivec2(1, 0)) - lifted(grid - ivec2(1, 0)));
  vec4 south = model * (lifted(grid + ivec2(0, 1)) - lifted(grid - ivec2(0, 1)));
  normal = normalize(cross(south.xyz, east.xyz));
  world = (model * point).xyz;
  in_eye_space = (view * model * point).xyz;
})";

const char* const kFragmentShader = R"(#version 330 core
in vec3 world, normal, in_eye_space;
uniform vec3 sky;
out vec4 pixel;

void main() {
  const vec3 GRASS = vec3(0.3, 0.48, 0.2), HEATH = vec3(0.66, 0.6, 0.38), ROCK = vec3(0.5, 0.46, 0.43);
  const vec3 TO_SUN = normalize(vec3(-0.8, 0.5, 0.25));
  vec3 n = normalize(normal);
  vec3 colour = mix(GRASS, HEATH, smoothstep(12.0, 55.0, world.y));
  colour = mix(ROCK, colour, smoothstep(0.74, 0.86, n.y));

  // A line every 5 m shows the speed. fwidth() is how many metres this pixel covers.
  vec2 metres_to_line = 5.0 * abs(fract(world.xz / 5.0) - 0.5);
  vec2 on_line = max(1.0 - metres_to_line / fwidth(world.xz), 0.0);  // 1 on a line, and 0 a pixel away.
  colour *= 1.0 - 0.3 * max(on_line.x, on_line.y) * exp(-length(in_eye_space) / 70.0);  // Far ones fade.

  colour *= vec3(0.42, 0.46, 0.56) + vec3(0.95, 0.85, 0.68) * max(dot(n, TO_SUN), 0.0);  // Lambert's law.
  pixel = vec4(mix(sky, colour, exp(-length(in_eye_space) / 900.0)), 1.0);               // Haze.
})";

GLuint build_program(const char* vertex_source, const char* fragment_source) {
  const GLuint program = glCreateProgram();
  GLint succeeded = 0;
  char log[2048] = "";
  for (const bool is_vertex : {true, false}) {
    const GLuint shader = glCreateShader(is_vertex ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, is_vertex ? &vertex_source : &fragment_source, nullptr);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &succeeded);
    glGetShaderInfoLog(shader, sizeof log, nullptr, log);
    const std::string name = is_vertex ? "the vertex shader" : "the fragment shader";
    if (!succeeded) throw std::runtime_error(name + " does not compile: " + log);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  glGetProgramiv(program, GL_LINK_STATUS, &succeeded);
  glGetProgramInfoLog(program, sizeof log, nullptr, log);
  if (!succeeded) throw std::runtime_error(std::string("the shaders do not link: ") + log);
  return program;
}

// ---- Step 6: the height underfoot ----

// The CPU samples the height too. It undoes the model matrix to get a column and a row, and interpolates over
// the very triangle that the GPU draws there: from the NW corner along one edge, and then along the other.
float height_at(const Heightmap& map, vec3 world) {
  const vec3 model = (world - map.north_west()) / map.scale;
  const vec2 texel = glm::clamp(vec2(model.x, model.z), vec2(0), vec2(map.size - 1));
  const ivec2 cell = glm::min(ivec2(texel), map.size - 2);  // The last column and row start no cell.
  const vec2 t = texel - vec2(cell);                        // 0..1 within the cell, east and south.
  const float nw = map.at(cell), ne = map.at(cell + ivec2(1, 0));
  const float sw = map.at(cell + ivec2(0, 1)), se = map.at(cell + 1);
  if (t.x >= t.y) return map.scale.y * (nw + t.x * (ne - nw) + t.y * (se - ne));
  return map.scale.y * (nw + t.y * (sw - nw) + t.x * (se - sw));
}

// ---- Step 7: the eye follows the height ----

void follow_height(Camera& camera, const Heightmap& map) {
  camera.eye.y = height_at(map, camera.eye) + kEyeHeight;
}

// ---- Step 8: the gaze follows the slope ----

// Rise over run. The two heights are several cells apart, as a car's wheels are, so bumps do not shake us.
float slope_along(const Heightmap& map, vec3 world, vec3 direction) {
  constexpr float kReach = 5;
  const float rise = height_at(map, world + kReach * direction) - height_at(map, world - kReach * direction);
  return rise / (2 * kReach);
}

// A slope is the tangent of its angle.
void follow_pitch(Camera& camera, const Heightmap& map) {
  camera.pitch = std::atan(slope_along(map, camera.eye, direction_of(camera.heading)));
}

// ---- Step 9: the up vector follows too ----

// Ground that rises by `a` along x and by `b` along z has the normal n = (-a, 1, -b), normalised. After step
// 8 we gaze along the ground, so n is at right angles to the gaze, and a roll about the gaze can reach it.
// Rolling by r turns the up vector into cos(r) up + sin(r) right. Set that equal to n, and take the dot
// product of both sides with `right`. That leaves sin(r) = dot(n, right).
void follow_roll(Camera& camera, const Heightmap& map) {
  const float a = slope_along(map, camera.eye, {1, 0, 0}), b = slope_along(map, camera.eye, {0, 0, 1});
  const vec3 right = direction_of(camera.heading + glm::radians(90.0F));
  camera.roll = std::asin(dot(normalize(vec3(-a, 1, -b)), right));
}

// ---- Each frame: mouse -> camera -> matrices -> draw -> panel ----

struct Settings {
  float fov_degrees = 55, z_near = 0.5F, z_far = 800;
  bool height = true, pitch = true, roll = true;  // Steps 7, 8 and 9.
};

void move_camera(Camera& camera, const Heightmap& map, const Settings& settings) {
  constexpr float kStickPixels = 120;
  const ImGuiIO& mouse = ImGui::GetIO();
  vec2 stick(0);
  if (!mouse.WantCaptureMouse) {  // A drag that began on the panel is the panel's.
    if (mouse.MouseDown[1]) look_around(camera, {mouse.MouseDelta.x, mouse.MouseDelta.y});
    const ImVec2 drag = ImGui::GetMouseDragDelta(0);
    if (mouse.MouseDown[0]) stick = glm::clamp(vec2(drag.x, -drag.y) / kStickPixels, -1.0F, 1.0F);
  }
  drive(camera, stick, std::min(mouse.DeltaTime, 0.25F));  // After a long pause, do not leap.
  const vec3 corner = map.north_west();  // The opposite corner is at -corner. Stay between them.
  camera.eye.x = std::clamp(camera.eye.x, corner.x, -corner.x);
  camera.eye.z = std::clamp(camera.eye.z, corner.z, -corner.z);

  camera.pitch = camera.roll = 0;
  if (settings.height) follow_height(camera, map);
  if (settings.pitch) follow_pitch(camera, map);
  if (settings.roll) follow_roll(camera, map);
}

void draw_ground(GLuint program, int index_count, const Heightmap& map, const Camera& camera,
                 const Settings& settings, ivec2 pixels) {
  // From NDC to the window. x and y of -1..1 go to this rectangle of pixels, and z of -1..1 to these depths.
  glViewport(0, 0, pixels.x, pixels.y);
  glDepthRange(0, 1);

  // Build the three matrices, and upload them. GLM stores columns first, as OpenGL does: no transpose.
  const float aspect = static_cast<float>(pixels.x) / pixels.y;  // The viewport's, or the picture stretches.
  const mat4 model = model_matrix(map);
  const mat4 view = view_matrix(camera);
  const mat4 projection =
      projection_matrix(glm::radians(settings.fov_degrees), aspect, settings.z_near, settings.z_far);
  glUseProgram(program);
  glUniformMatrix4fv(glGetUniformLocation(program, "model"), 1, GL_FALSE, &model[0].x);
  glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, &view[0].x);
  glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, &projection[0].x);

  const vec3 sky(0.62, 0.76, 0.92);
  glUniform3fv(glGetUniformLocation(program, "sky"), 1, &sky.x);
  glClearColor(sky.x, sky.y, sky.z, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, nullptr);
}

void draw_panel(Settings& settings, float ground) {
  constexpr auto kFlags = ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_Logarithmic;
  ImGui::SetNextWindowPos({10, 10}, ImGuiCond_Once);
  ImGui::Begin("Camera", nullptr, ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::SliderFloat("FOV", &settings.fov_degrees, 10, 150, "%.0f degrees", ImGuiSliderFlags_AlwaysClamp);
  ImGui::SliderFloat("Near", &settings.z_near, 0.01F, 100, "%.2f m", kFlags);
  ImGui::SliderFloat("Far", &settings.z_far, 1, 2000, "%.0f m", kFlags);
  settings.z_far = std::max(settings.z_far, settings.z_near + 1);  // The projection divides by f - n.
  ImGui::Checkbox("Follow height", &settings.height);
  ImGui::Checkbox("Follow pitch", &settings.pitch);
  ImGui::Checkbox("Follow roll", &settings.roll);
  ImGui::Text("Ground underfoot: %.2f m", ground);
  ImGui::TextUnformatted("Left-drag: up drives, sideways steers.\nRight-drag looks around.");
  ImGui::End();
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

GLFWwindow* open_window() {
  if (!glfwInit()) throw std::runtime_error("there is no display to open a window on");
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS needs it.
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  GLFWwindow* window = glfwCreateWindow(1024, 600, "Assignment", nullptr, nullptr);
  if (window) glfwMakeContextCurrent(window);
  if (!window || !gladLoadGL(glfwGetProcAddress)) throw std::runtime_error("OpenGL 3.3 is not available");
  glfwSwapInterval(1);
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  int width = 0;
  glfwGetWindowSize(window, &width, nullptr);
  ImGui::GetIO().FontGlobalScale = std::max(width / 1024.0F, 1.0F);  // The text grows as the window did.
  ImGui_ImplGlfw_InitForOpenGL(window, true);
  ImGui_ImplOpenGL3_Init("#version 330 core");
  return window;
}

// CMake gives its path. In a download, that starts from the program's own folder.
std::string default_heightmap(const std::string& program) {
  const std::string path = DEFAULT_HEIGHTMAP;
  return path.starts_with('.') ? program.substr(0, program.find_last_of("/\\") + 1) + path : path;
}

int main(int argc, char** argv) try {
  const Heightmap map = load_heightmap(argc > 1 ? argv[1] : default_heightmap(argv[0]));
  GLFWwindow* window = open_window();
  const GLuint program = build_program(kVertexShader, kFragmentShader);
  const int index_count = upload_grid(map.size);
  upload_heights(map);

  Camera camera;
  Settings settings;
  while (!glfwWindowShouldClose(window) && glfwGetKey(window, GLFW_KEY_ESCAPE) != GLFW_PRESS) {
    glfwPollEvents();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
    move_camera(camera, map, settings);
    ivec2 pixels;
    glfwGetFramebufferSize(window, &pixels.x, &pixels.y);  // 0 x 0 while it is minimised.
    draw_ground(program, index_count, map, camera, settings, glm::max(pixels, 1));
    draw_panel(settings, height_at(map, camera.eye));
    glfwSwapBuffers(window);

    char title[128];
    std::snprintf(title, sizeof title, "Assignment: eye %.2f, %.2f, %.2f; pitch %.1f, roll %.1f",
                  camera.eye.x, camera.eye.y, camera.eye.z, glm::degrees(camera.pitch),
                  glm::degrees(camera.roll));
    glfwSetWindowTitle(window, title);
  }
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
  glfwTerminate();  // The GL objects go with their context.
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "assignment: %s\n", error.what());
  return 1;
}
