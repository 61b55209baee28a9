add_library(vantage_warnings INTERFACE)
if(MSVC)
  target_compile_options(vantage_warnings INTERFACE /W4 /utf-8 $<$<BOOL:${VANTAGE_WERROR}>:/WX>)
  target_compile_definitions(vantage_warnings INTERFACE NOMINMAX _CRT_SECURE_NO_WARNINGS)
else()
  # Designated initialisers leave fields at their defaults on purpose. Without errno and traps,
  # loops over samples that hold a sqrt or a comparison can be vectorised.
  target_compile_options(vantage_warnings INTERFACE
    -Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion -Wno-missing-field-initializers
    -fno-math-errno -fno-trapping-math $<$<BOOL:${VANTAGE_WERROR}>:-Werror>)
endif()

# vantage_layer(NAME [NEEDS layers...] [PUBLIC libraries...] [PRIVATE libraries...] [EXCEPT file]) builds src/NAME,
# with its subfolders, as vantage_NAME. It may include only from the layers that it needs, and from those that they
# need. They must have been declared before it.
function(vantage_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" EXCEPT "NEEDS;PUBLIC;PRIVATE")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS src/${name}/*.cpp src/${name}/*.h)
  set(allowed ${name})
  foreach(needed IN LISTS layer_NEEDS)
    get_target_property(also_allowed vantage_${needed} VANTAGE_ALLOWED)
    list(APPEND allowed ${also_allowed})
    list(APPEND layer_PUBLIC vantage_${needed})
  endforeach()
  list(REMOVE_DUPLICATES allowed)

  # The check is a target of its own. As one of the layer's sources, it would wait for every library below, and
  # all the other sources would wait for it.
  set(checker ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake)
  set(checked ${PROJECT_BINARY_DIR}/${name}.includes-checked)
  string(JOIN "," with_commas ${allowed})
  add_custom_command(OUTPUT ${checked} DEPENDS ${files} ${checker} VERBATIM
    COMMENT "Checking what ${name}/ includes"
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/src/${name} -DALLOWED=${with_commas} -P ${checker}
    COMMAND ${CMAKE_COMMAND} -E touch ${checked})
  add_custom_target(check_${name} DEPENDS ${checked})

  list(REMOVE_ITEM files ${PROJECT_SOURCE_DIR}/src/${name}/${layer_EXCEPT})
  add_library(vantage_${name} STATIC ${files})
  vantage_precompile(vantage_${name})
  add_dependencies(vantage_${name} check_${name})
  set_target_properties(vantage_${name} PROPERTIES VANTAGE_ALLOWED "${allowed}" OPTIMIZE_DEPENDENCIES ON)
  target_include_directories(vantage_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(vantage_${name} PUBLIC ${layer_PUBLIC} PRIVATE vantage_warnings ${layer_PRIVATE})
endfunction()
