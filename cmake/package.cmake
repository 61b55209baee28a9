# cmake --install, and cpack's packages.
include(GNUInstallDirs)

# The README's films would add over 2 MB, and show nothing that the program does not.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS README.md)
file(READ README.md readme)
string(REGEX REPLACE "!\\[[^]]*\\]\\(docs/films/[^)]*\\)\n+" "" readme "${readme}")
file(WRITE ${PROJECT_BINARY_DIR}/packaged/README.md "${readme}")
set(top_files ${PROJECT_BINARY_DIR}/packaged/README.md LICENSE)

if(VANTAGE_PORTABLE)
  # One folder, laid out as the source is, so that the README's paths and links hold.
  install(TARGETS vantage assignment DESTINATION .)
  install(DIRECTORY docs samples shaders DESTINATION . PATTERN films EXCLUDE)
  install(FILES examples/assignment/main.cpp DESTINATION examples/assignment)
  install(FILES ${top_files} DESTINATION .)
  install(FILES packaging/licences.txt DESTINATION licences RENAME README.txt)
  get_property(licences GLOBAL PROPERTY VANTAGE_LICENCES)
  foreach(licence IN LISTS licences VANTAGE_MORE_LICENCES)  # Each is NAME=FILE.
    string(REGEX MATCH "^([^=]+)=(.+)" parts ${licence})
    install(FILES ${CMAKE_MATCH_2} DESTINATION licences RENAME ${CMAKE_MATCH_1}.txt)
  endforeach()
else()
  install(TARGETS vantage)
  install(FILES packaging/vantage.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES packaging/vantage.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(FILES packaging/vantage.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(DIRECTORY samples shaders DESTINATION ${CMAKE_INSTALL_DATADIR}/vantage)
  install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vantage PATTERN films EXCLUDE)
  install(FILES ${top_files} DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vantage)
endif()

set(CPACK_PACKAGE_NAME vantage)
set(CPACK_PACKAGE_CONTACT "The Vantage developers")
set(CPACK_PACKAGE_DESCRIPTION "Drive over an elevation file with the mouse, and watch the view and
projection matrices, clipping and depth at work.")
set(CPACK_STRIP_FILES ON)
set(CPACK_GENERATOR TGZ)

find_program(DPKG_QUERY dpkg-query)
if(WIN32)
  set(CPACK_GENERATOR ZIP)
  set(CPACK_SYSTEM_NAME windows)
elseif(APPLE)
  set(CPACK_SYSTEM_NAME macos)
elseif(DPKG_QUERY AND NOT VANTAGE_PORTABLE)
  list(APPEND CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, curl")
  # What is linked is found by dpkg-shlibdeps. What is loaded at run time must be named here.
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl-mesa0, libgl1-mesa-dri")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS gdal-bin)  # The name of its library changes with each release.
endif()
include(CPack)
