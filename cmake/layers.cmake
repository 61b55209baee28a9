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

# vantage_layer(NAME [SOURCES_EXCEPT regex] public-dependencies... [PRIVATE dependencies...]) builds src/NAME,
# with its subfolders, as vantage_NAME. It may include only from the layers that were declared before it.
function(vantage_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" SOURCES_EXCEPT "")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS src/${name}/*.cpp src/${name}/*.h)
  list(APPEND VANTAGE_LAYERS ${name})
  set(VANTAGE_LAYERS ${VANTAGE_LAYERS} PARENT_SCOPE)

  set(checker ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake)
  set(checked ${PROJECT_BINARY_DIR}/${name}.includes-checked)
  string(JOIN "," allowed ${VANTAGE_LAYERS})
  add_custom_command(OUTPUT ${checked} DEPENDS ${files} ${checker} VERBATIM
    COMMENT "Checking what ${name}/ includes"
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/src/${name} -DALLOWED=${allowed} -P ${checker}
    COMMAND ${CMAKE_COMMAND} -E touch ${checked})

  if(layer_SOURCES_EXCEPT)
    list(FILTER files EXCLUDE REGEX "/src/${name}/${layer_SOURCES_EXCEPT}")
  endif()
  add_library(vantage_${name} STATIC ${files} ${checked})
  target_include_directories(vantage_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(vantage_${name} PRIVATE vantage_warnings PUBLIC ${layer_UNPARSED_ARGUMENTS})
endfunction()
