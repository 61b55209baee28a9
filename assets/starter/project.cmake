cmake_minimum_required(VERSION 3.22)
project(Assignment LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

# glad, the OpenGL loader, comes with this project.
add_executable(assignment main.cpp glad/src/gl.c)
target_include_directories(assignment PRIVATE glad/include)
target_compile_definitions(assignment PRIVATE GLFW_INCLUDE_NONE GLM_FORCE_CTOR_INIT _CRT_SECURE_NO_WARNINGS NOMINMAX
                           DEFAULT_HEIGHTMAP="${PROJECT_SOURCE_DIR}/heightmap.png")
set_target_properties(assignment PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)  # No Debug/ folder.

# Each of the other four is the system's if it has one. Otherwise git fetches it.
include(FetchContent)
find_package(PkgConfig QUIET)
macro(fetch name repository commit subfolder)  # With the subfolder "none", its own CMake is not run.
  message(STATUS "${name} is not installed: downloading it")
  FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${commit}
                       SOURCE_SUBDIR ${subfolder})
  FetchContent_MakeAvailable(${name})
endmacro()

find_package(glfw3 3.3 QUIET)
if(NOT glfw3_FOUND)
  foreach(part DOCS EXAMPLES TESTS WAYLAND)
    set(GLFW_BUILD_${part} OFF CACHE BOOL "")
  endforeach()
  fetch(glfw glfw/glfw 7b6aead9fb88b3623e3b3725ebb42670cbe4c579 .)  # 3.4
endif()

find_package(glm QUIET)
if(TARGET glm::glm)
  target_link_libraries(assignment PRIVATE glm::glm)
else()
  fetch(glm g-truc/glm 0af55ccecd98d4e5a8d1fad7de25ba429d60e863 none)  # 1.0.1
  target_include_directories(assignment SYSTEM PRIVATE ${glm_SOURCE_DIR})
endif()

if(PKG_CONFIG_FOUND)
  pkg_check_modules(IMGUI QUIET IMPORTED_TARGET imgui)
  pkg_check_modules(STB QUIET IMPORTED_TARGET stb)
endif()
if(IMGUI_FOUND)
  find_path(IMGUI_BACKENDS imgui_impl_glfw.h HINTS ${IMGUI_INCLUDE_DIRS} PATH_SUFFIXES backends REQUIRED)
  target_include_directories(assignment SYSTEM PRIVATE ${IMGUI_BACKENDS})
  target_link_libraries(assignment PRIVATE PkgConfig::IMGUI)
else()
  fetch(imgui ocornut/imgui 512c54bbc062c41c74f8a8bd8ff1fd6bebd1e6d0 none)  # 1.86
  file(GLOB imgui ${imgui_SOURCE_DIR}/imgui*.cpp)
  list(APPEND imgui ${imgui_SOURCE_DIR}/backends/imgui_impl_glfw.cpp ${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp)
  set_source_files_properties(${imgui} PROPERTIES COMPILE_OPTIONS -w)  # It is older than C++20.
  target_sources(assignment PRIVATE ${imgui})
  target_include_directories(assignment SYSTEM PRIVATE ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends)
endif()

if(STB_FOUND)
  target_link_libraries(assignment PRIVATE PkgConfig::STB)
else()
  fetch(stb nothings/stb f75e8d1cad7d90d72ef7a4661f1b994ef78b4e31 none)
  file(CONFIGURE OUTPUT stb.c CONTENT "#define STB_IMAGE_IMPLEMENTATION\n#include <stb_image.h>\n")
  target_sources(assignment PRIVATE ${PROJECT_BINARY_DIR}/stb.c)
  target_include_directories(assignment SYSTEM PRIVATE ${stb_SOURCE_DIR})
endif()
target_link_libraries(assignment PRIVATE glfw ${CMAKE_DL_LIBS})
