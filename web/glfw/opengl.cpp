// What glad loads in a web page: WebGL 2, under the names that OpenGL 3.3 has for the same things.
#include <glad/gl.h>

#include <GLFW/glfw3.h>

#include <string_view>

extern "C" void* emscripten_webgl_get_proc_address(const char* name);

namespace {

template <class Function>
Function* webgl(const char* name) {
  return reinterpret_cast<Function*>(emscripten_webgl_get_proc_address(name));
}

const GLubyte* gl_string(const char* text) { return reinterpret_cast<const GLubyte*>(text); }

const GLubyte* get_string(GLenum name) {
  constexpr GLenum kUnmaskedRenderer = 0x9246;  // Of WEBGL_debug_renderer_info.
  const auto get = webgl<const GLubyte*(GLenum)>("glGetString");
  if (name == GL_VERSION) return gl_string("3.3 on WebGL 2");
  // Chromium and Safari give their engine's name for the driver's.
  const bool is_masked =
      name == GL_RENDERER && std::string_view(reinterpret_cast<const char*>(get(name))).starts_with("WebKit");
  const GLubyte* unmasked = is_masked ? get(kUnmaskedRenderer) : nullptr;
  return unmasked != nullptr ? unmasked : get(name);
}

const GLubyte* get_extension(GLenum list, GLuint index) {
  static const auto get = webgl<const GLubyte*(GLenum, GLuint)>("glGetStringi");
  const GLubyte* name = get(list, index);
  const bool is_clip_control = std::string_view(reinterpret_cast<const char*>(name)) == "GL_EXT_clip_control";
  return is_clip_control ? gl_string("GL_ARB_clip_control") : name;
}

void set_depth_range(GLdouble from, GLdouble to) {
  static const auto set = webgl<void(GLfloat, GLfloat)>("glDepthRangef");
  set(static_cast<GLfloat>(from), static_cast<GLfloat>(to));
}

void set_clear_depth(GLdouble depth) {
  static const auto set = webgl<void(GLfloat)>("glClearDepthf");
  set(static_cast<GLfloat>(depth));
}

}  // namespace

GLFWglproc glfwGetProcAddress(const char* procname) {
  const std::string_view name = procname;
  if (name == "glGetString") return reinterpret_cast<GLFWglproc>(get_string);
  if (name == "glGetStringi") return reinterpret_cast<GLFWglproc>(get_extension);
  if (name == "glDepthRange") return reinterpret_cast<GLFWglproc>(set_depth_range);
  if (name == "glClearDepth") return reinterpret_cast<GLFWglproc>(set_clear_depth);
  return webgl<void()>(name == "glClipControl" ? "glClipControlEXT" : procname);
}
