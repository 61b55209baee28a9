# cmake --install, and cpack's .deb and .tar.gz.
include(GNUInstallDirs)
install(TARGETS vantage)
install(FILES packaging/vantage.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/vantage.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES packaging/vantage.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY samples shaders DESTINATION ${CMAKE_INSTALL_DATADIR}/vantage)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vantage)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vantage)

set(CPACK_PACKAGE_NAME vantage)
set(CPACK_PACKAGE_CONTACT "The Vantage developers")
set(CPACK_PACKAGE_DESCRIPTION "Drive over an elevation file with the mouse, and watch the view and
projection matrices, clipping and depth at work.")
set(CPACK_STRIP_FILES ON)
set(CPACK_GENERATOR TGZ)

find_program(DPKG_QUERY dpkg-query)
if(DPKG_QUERY)
  list(APPEND CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS ffmpeg)
  # What is linked is found by dpkg-shlibdeps. What is loaded at run time must be named here.
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl-mesa0, libgl1-mesa-dri")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS gdal-bin)  # The name of its library changes with each release.
endif()
include(CPack)
