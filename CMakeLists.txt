cmake_minimum_required(VERSION 3.22)
project(Vantage VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Terrain fly-through that shows the viewing pipeline")

option(VANTAGE_TESTS "Build the tests" OFF)
option(VANTAGE_GDAL "Look for GDAL at run time, to read the rarer GIS formats" ON)
option(VANTAGE_PORTABLE "Link every library in, and install as one folder that runs from anywhere" OFF)
option(VANTAGE_WERROR "Treat compiler warnings as errors" OFF)
option(VANTAGE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(VANTAGE_FUZZ "Build the libFuzzer targets; needs clang" OFF)
option(VANTAGE_PRECOMPILE "Share one precompiled header" OFF)
option(CMAKE_UNITY_BUILD "Compile files in batches: the first build takes half as long" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 40)  # About one batch to a layer: each must parse the same large headers.

# GCC lets a caller rely on the registers that its own copy of an inline function leaves alone. On Windows the linker
# may then keep another file's copy, optimised otherwise, which overwrites them.
if(WIN32 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fno-ipa-ra>)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  add_link_options(-fwasm-exceptions -msimd128)
endif()

include(cmake/sanitize.cmake)
add_subdirectory(third_party EXCLUDE_FROM_ALL)  # Nothing of theirs is installed, or built unless it is used.
include(cmake/layers.cmake)
if(NOT MSVC)  # __FILE__ counts from the project's root, so that ccache can share results between checkouts.
  add_compile_options(-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
endif()
include(cmake/precompile.cmake)
include(cmake/embed.cmake)
include(cmake/windows.cmake)

# The folders of src/, from the bottom up.
vantage_layer(base PUBLIC vantage::fmt vantage::glm vantage::threads PRIVATE vantage::json ${CMAKE_DL_LIBS})
vantage_layer(gl NEEDS base PUBLIC vantage::glad vantage::glfw PRIVATE vantage::egl)
vantage_layer(viewing NEEDS base PRIVATE vantage::eigen)
vantage_layer(explain NEEDS viewing)
vantage_layer(terrain NEEDS viewing)
vantage_layer(camera NEEDS terrain)
vantage_layer(scene NEEDS camera explain)
vantage_layer(documents NEEDS scene PRIVATE vantage::png vantage::json)
vantage_layer(stage NEEDS scene)
vantage_layer(elevation NEEDS stage PRIVATE vantage::exr vantage::json vantage::stb vantage::tiff vantage::webp vantage::xml
              vantage::zip)
vantage_layer(teaching NEEDS stage PRIVATE vantage::eigen)
vantage_layer(prepare NEEDS stage)
vantage_layer(render NEEDS gl prepare)
vantage_layer(ui NEEDS gl prepare teaching PUBLIC vantage::imgui)
vantage_layer(app NEEDS render ui documents elevation PRIVATE vantage::cli11 vantage::json EXCEPT main.cpp)

target_include_directories(vantage_terrain PRIVATE ${PROJECT_SOURCE_DIR})  # For shaders/cover_rules.glsl.
set_target_properties(vantage_ui PROPERTIES UNITY_BUILD_BATCH_SIZE 80)  # Its files are many and small.

# windows.h defines macros, such as near and far, that must not reach other files.
set_source_files_properties(src/base/platform/windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            SKIP_PRECOMPILE_HEADERS ON)
target_compile_definitions(vantage_elevation PRIVATE VANTAGE_USES_GDAL=$<BOOL:${VANTAGE_GDAL}>)
target_compile_definitions(vantage_app PRIVATE VANTAGE_VERSION="${PROJECT_VERSION}")

# These hold no loop whose speed matters, and take the longest to optimise fully.
set(cool_layers vantage_explain vantage_scene vantage_documents vantage_teaching vantage_ui vantage_app)
foreach(target IN LISTS cool_layers)
  target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-O1>)
endforeach()
vantage_sanitize_unoptimised(${cool_layers})
vantage_sanitize_optimised(vantage_base vantage_stage vantage_elevation
                           INLINING vantage_viewing vantage_terrain vantage_camera vantage_prepare vantage_render)
# Unoptimised, erosion and the solver make the tests slow. A level that the builder asked for stands.
if(CMAKE_BUILD_TYPE STREQUAL "None" AND NOT CMAKE_CXX_FLAGS MATCHES "[-/]O" AND NOT MSVC)
  vantage_optimise_otherwise(-O1 vantage_viewing vantage_terrain)
endif()

file(GLOB_RECURSE embedded_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} shaders/* assets/* samples/*.tif
     samples/*.png)
list(FILTER embedded_files EXCLUDE REGEX "README\\.md$")
# A lesson shows lines of the file that its "read" names.
file(GLOB lessons assets/lessons/*.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${lessons})
foreach(lesson IN LISTS lessons)
  file(READ ${lesson} json)
  string(JSON source ERROR_VARIABLE reads_nothing GET "${json}" read 0)
  if(NOT reads_nothing)
    list(APPEND embedded_files ${source})
  endif()
endforeach()
list(REMOVE_DUPLICATES embedded_files)
foreach(name IN LISTS embedded_files)
  vantage_embed(${name} ${PROJECT_SOURCE_DIR}/${name})
endforeach()
if(VANTAGE_FONT)
  vantage_embed(font.ttf ${VANTAGE_FONT})
endif()
vantage_embed(symbols.ttf ${VANTAGE_SYMBOL_FONT})
vantage_embed(fixed.ttf ${VANTAGE_FIXED_FONT})
foreach(name src/gl.c include/glad/gl.h include/KHR/khrplatform.h)  # The starter comes with its OpenGL loader.
  vantage_embed(glad/${name} ${VANTAGE_GLAD_FOLDER}/${name})
endforeach()
vantage_link_embedded(vantage_base)
add_dependencies(vantage_embedded glad_sources)

if(EMSCRIPTEN)
  add_subdirectory(web)
  return()
endif()

add_executable(vantage src/app/main.cpp)
target_link_libraries(vantage PRIVATE vantage_app vantage_warnings vantage_resources)

add_subdirectory(examples)
include(cmake/package.cmake)

if(VANTAGE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
