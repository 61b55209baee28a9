cmake_minimum_required(VERSION 3.22)
project(Vantage VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Terrain fly-through that shows the viewing pipeline")

option(VANTAGE_TESTS "Build the tests" OFF)
option(VANTAGE_WERROR "Treat compiler warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_subdirectory(third_party)
include(cmake/layers.cmake)
include(cmake/embed.cmake)

# Each layer sees its own headers and those of the targets named after it, and no others.
vantage_layer(viewing vantage::glm)
vantage_layer(terrain vantage_viewing vantage::threads)
vantage_layer(camera vantage_terrain)
vantage_layer(scene vantage_camera vantage::fmt)
vantage_layer(io vantage_scene PRIVATE vantage::stb vantage::png vantage::json)
vantage_layer(gl vantage_io vantage::glad vantage::glfw PRIVATE vantage::egl)
vantage_layer(render vantage_gl)
vantage_layer(ui vantage_render vantage::imgui)
vantage_layer(app vantage_ui PRIVATE vantage::cli11 vantage::json)
target_compile_definitions(vantage_app PRIVATE VANTAGE_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE embedded_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} shaders/* assets/*)
list(FILTER embedded_files EXCLUDE REGEX "\\.md$")
foreach(name IN LISTS embedded_files)
  vantage_embed(${name} ${PROJECT_SOURCE_DIR}/${name})
endforeach()
if(VANTAGE_FONT)
  vantage_embed(font.ttf ${VANTAGE_FONT})
endif()
vantage_link_embedded(vantage_io)

add_executable(vantage src/app/main.cpp)
target_link_libraries(vantage PRIVATE vantage_app vantage_warnings)

if(VANTAGE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
