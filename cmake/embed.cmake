# Compiles files into the program, for base/embedded.h. Run as a script, it converts one file.
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${INPUT} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  file(WRITE ${OUTPUT} "const unsigned char ${SYMBOL}[] = {${bytes}0};\n"
                       "const unsigned ${SYMBOL}_size = sizeof ${SYMBOL} - 1;\n")
  return()
endif()

macro(vantage_embed name path)
  string(MAKE_C_IDENTIFIER "embedded_${name}" symbol)
  set(generated ${PROJECT_BINARY_DIR}/embedded/${symbol}.c)
  add_custom_command(OUTPUT ${generated} DEPENDS ${path} VERBATIM COMMENT "Embedding ${name}"
    COMMAND ${CMAKE_COMMAND} -DINPUT=${path} -DOUTPUT=${generated} -DSYMBOL=${symbol}
            -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  list(APPEND embedded_sources ${generated})
  string(APPEND embedded_declarations
         "extern \"C\" const char ${symbol}[];\nextern \"C\" const unsigned ${symbol}_size;\n")
  string(APPEND embedded_entries "    {\"${name}\", {${symbol}, ${symbol}_size}},\n")
endmacro()

function(vantage_link_embedded target)
  set(index ${PROJECT_BINARY_DIR}/embedded/index.cpp)
  file(CONFIGURE OUTPUT ${index} CONTENT [[
#include "base/embedded.h"
${embedded_declarations}
const vantage::EmbeddedFiles& vantage::embedded_files() {
  static const EmbeddedFiles files = {
${embedded_entries}  };
  return files;
}
]])
  # A library of their own, so that converting them waits for nothing.
  add_library(vantage_embedded STATIC ${index} ${embedded_sources})
  target_include_directories(vantage_embedded PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${target} PRIVATE vantage_embedded)
endfunction()
