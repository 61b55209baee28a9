# On Windows, a program that links vantage_resources gets its icon, version and manifest, and asks for the faster GPU.
# Elsewhere it is empty.
add_library(vantage_resources INTERFACE)
if(WIN32)
  enable_language(RC)
  configure_file(packaging/vantage.rc.in vantage.rc @ONLY)
  target_sources(vantage_resources INTERFACE ${PROJECT_BINARY_DIR}/vantage.rc ${PROJECT_SOURCE_DIR}/packaging/prefer_fast_gpu.cpp)
  target_link_options(vantage_resources INTERFACE $<IF:$<BOOL:${MSVC}>,/MANIFEST:NO,-static>)
endif()
