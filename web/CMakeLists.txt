# The two pages, when the compiler is Emscripten. scripts/web sets that up.
add_library(web_glfw OBJECT glfw/window.cpp glfw/absent.cpp glfw/opengl.cpp)
target_include_directories(web_glfw PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(web_glfw PUBLIC vantage::glad vantage::imgui PRIVATE vantage::json vantage_warnings)
set_target_properties(web_glfw PROPERTIES UNITY_BUILD OFF)

get_property(licences GLOBAL PROPERTY VANTAGE_LICENCES)
file(GLOB_RECURSE page_files CONFIGURE_DEPENDS page/* worker/*)

# vantage_page(NAME TITLE EXPORTS [RUNTIME_METHODS]) makes NAME.html of the program web_NAME.
function(vantage_page name title exports)
  set(program web_${name})
  string(JOIN , runtime UTF8ToString ${ARGN})
  target_link_libraries(${program} PRIVATE web_glfw)
  set_target_properties(${program} PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/imports.js UNITY_BUILD OFF)
  # Past 2 GB, JavaScript would see an address as a negative number.
  target_link_options(${program} PRIVATE -O2 -Wno-version-check --js-library=${CMAKE_CURRENT_SOURCE_DIR}/imports.js
    -sMODULARIZE -sEXPORT_NAME=createProgram -sENVIRONMENT=worker -sINVOKE_RUN=0 -sDYNAMIC_EXECUTION=0
    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_ENABLE_GET_PROC_ADDRESS
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sSTACK_SIZE=4MB -sFORCE_FILESYSTEM
    -sEXPORTED_FUNCTIONS=_panel_scroll_step,${exports} -sEXPORTED_RUNTIME_METHODS=FS,GL,${runtime})
  set(page ${PROJECT_BINARY_DIR}/${name}.html)
  add_custom_command(OUTPUT ${page} VERBATIM DEPENDS ${program} assemble.js package-lock.json ${page_files}
    COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/assemble.js $<TARGET_FILE:${program}> ${title} ${page} ${licences})
  add_custom_target(${name}_page ALL DEPENDS ${page})
endfunction()

add_executable(web_vantage vantage.cpp)
target_link_libraries(web_vantage PRIVATE vantage_app vantage::json vantage_warnings)
target_link_options(web_vantage PRIVATE --no-entry)
vantage_page(vantage Vantage _tick,_lose_graphics,_rescue,_report)

# Asyncify lets its loop stand as it is written. That cannot suspend a function that catches exceptions, so main() is
# compiled without, and the page reports them instead.
add_executable(web_assignment assignment.cpp ${PROJECT_SOURCE_DIR}/examples/assignment/main.cpp)
target_link_libraries(web_assignment PRIVATE vantage::glm vantage::stb)
set_target_properties(web_assignment PROPERTIES COMPILE_OPTIONS -fignore-exceptions)
target_compile_definitions(web_assignment PRIVATE DEFAULT_HEIGHTMAP="/heightmap.png")
target_link_options(web_assignment PRIVATE -sASYNCIFY -sASYNCIFY_IGNORE_INDIRECT -Wno-emcc
                    --embed-file=${PROJECT_SOURCE_DIR}/samples/rolling-hills.png@/heightmap.png)
vantage_page(assignment Assignment _main callMain)
