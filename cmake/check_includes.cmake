# Fails if a file in FOLDER includes from a folder of src/ that is not in ALLOWED, a list with commas.
# OpenGL and GLFW count as part of gl/, and Dear ImGui as part of ui/.
#
#     cmake -DFOLDER=src/terrain -DALLOWED=viewing,terrain -P cmake/check_includes.cmake
cmake_minimum_required(VERSION 3.22)
string(REPLACE "," ";" allowed ${ALLOWED})
get_filename_component(FOLDER ${FOLDER} ABSOLUTE)
get_filename_component(src ${FOLDER} DIRECTORY)
file(GLOB_RECURSE files RELATIVE ${src} ${FOLDER}/*.cpp ${FOLDER}/*.h)

foreach(file IN LISTS files)
  file(STRINGS ${src}/${file} includes REGEX "^ *# *include")
  foreach(include IN LISTS includes)
    string(REGEX REPLACE "^[^<\"]*[<\"]([^>\"]*).*" "\\1" header "${include}")
    string(REGEX REPLACE "/.*" "" needed "${header}")
    if(header MATCHES "\\.\\./")
      message(FATAL_ERROR "${file} must not include ${header}. Give the path from src/ instead.")
    elseif(header MATCHES "^(glad/|GLFW/|GL/|EGL/)")
      set(needed gl)
    elseif(header MATCHES "^imgui")
      set(needed ui)
    elseif(NOT IS_DIRECTORY ${src}/${needed})
      continue()  # Another library's header.
    endif()
    if(NOT needed IN_LIST allowed)
      message(FATAL_ERROR "${file} must not include ${header}. It may include only from ${ALLOWED}.")
    endif()
  endforeach()
endforeach()
