# vantage_precompile(TARGET...) has them share one precompiled header, if VANTAGE_PRECOMPILE is on. It holds the
# libraries' headers that nearly every batch would parse. None of ours is in it, so no edit makes it stale.
if(VANTAGE_PRECOMPILE)
  # ccache needs these: with clang no time of day in the header, and with GCC its name in the preprocessor's output.
  add_compile_options("$<$<COMPILE_LANG_AND_ID:CXX,Clang,AppleClang>:SHELL:-Xclang -fno-pch-timestamp>"
                      $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-fpch-preprocess>)
  # GCC collects its garbage only above 1 GB, which saves a twentieth of its time.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:--param=ggc-min-heapsize=1048576>)
  file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
  add_library(vantage_precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  set_target_properties(vantage_precompiled PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(vantage_precompiled PRIVATE vantage::fmt vantage::glm vantage::threads vantage_warnings)
  target_precompile_headers(vantage_precompiled PRIVATE
    <algorithm> <array> <filesystem> <fstream> <functional> <future> <map> <memory> <mutex> <numeric> <optional> <set>
    <span> <sstream> <string> <variant> <vector> <fmt/format.h> <fmt/ranges.h> <glm/glm.hpp>)
endif()

function(vantage_precompile)
  foreach(target IN LISTS ARGN)
    if(VANTAGE_PRECOMPILE)
      target_precompile_headers(${target} REUSE_FROM vantage_precompiled)
    endif()
  endforeach()
endfunction()

# Turns optimisation on or off for some targets, against the rest of the build. Clang then refuses the shared header.
function(vantage_optimise_otherwise level)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE ${level})
    set_target_properties(${target} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
  endforeach()
endfunction()
