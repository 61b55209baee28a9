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

# vantage_layer(NAME public-dependencies... [PRIVATE dependencies...]) builds src/NAME as vantage_NAME.
# src/ itself is on no include path. Each layer publishes a folder of forwarding headers instead, so
# including a layer that one does not link fails to compile.
function(vantage_layer name)
  file(GLOB sources CONFIGURE_DEPENDS src/${name}/*.cpp)
  file(GLOB headers CONFIGURE_DEPENDS src/${name}/*.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(published ${PROJECT_BINARY_DIR}/layers/${name})
  foreach(header IN LISTS headers)
    get_filename_component(file_name ${header} NAME)
    file(CONFIGURE OUTPUT ${published}/${name}/${file_name} CONTENT "#include \"${header}\"\n")
  endforeach()
  add_library(vantage_${name} STATIC ${sources} ${headers})
  target_include_directories(vantage_${name} PUBLIC ${published})
  target_link_libraries(vantage_${name} PRIVATE vantage_warnings PUBLIC ${ARGN})
endfunction()
