# The assignment stands alone: it links the five libraries, and nothing from src/.
add_library(assignment_libraries INTERFACE)
target_link_libraries(assignment_libraries INTERFACE vantage::glfw vantage::glad vantage::glm vantage::imgui vantage::stb
                      vantage_resources)
# A download keeps the samples beside the program. A build finds them in the source.
target_compile_definitions(assignment_libraries INTERFACE
  DEFAULT_HEIGHTMAP="$<IF:$<BOOL:${VANTAGE_PORTABLE}>,.,${PROJECT_SOURCE_DIR}>/samples/rolling-hills.png")

add_executable(assignment assignment/main.cpp)
target_link_libraries(assignment PRIVATE assignment_libraries vantage_warnings)
set_target_properties(assignment PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} UNITY_BUILD OFF)
