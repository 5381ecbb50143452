# cmake --install, and cpack's .deb and .tar.gz. Shaders, lessons and fonts are inside the program.

include(GNUInstallDirs)
install(TARGETS clipspace)
if(TARGET clipspace-grader)
  install(TARGETS clipspace-grader RUNTIME DESTINATION libexec/clipspace)
endif()
install(FILES assets/scene.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/clipspace)
install(FILES ${PROJECT_BINARY_DIR}/web/clipspace.html DESTINATION ${CMAKE_INSTALL_DATADIR}/clipspace OPTIONAL)
install(FILES packaging/clipspace.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/clipspace.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES packaging/clipspace.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md packaging/NOTICES.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

# The licence of each font and library that is compiled in, as this system has it.
foreach(package fonts-inter fonts-jetbrains-mono fonts-dejavu-core libimgui-dev libstb-dev libglm-dev python3-glad
        nlohmann-json3-dev libcli11-dev libutfcpp-dev libfmt-dev libuv1-dev libc6-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${package} OPTIONAL)
endforeach()
if(VCPKG_INSTALLED_DIR)
  install(DIRECTORY ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices
          FILES_MATCHING PATTERN copyright)
endif()

set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_VENDOR clipspace)
set(CPACK_PACKAGE_CONTACT "The clipspace project")
set(CPACK_PACKAGE_DESCRIPTION "A viewer of the model, view, projection and viewport matrices,\nwith lessons for a lecture and a lab that grades itself.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri, libegl-mesa0") # Loaded while it runs, so not found above.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3-numpy, g++, libglm-dev")     # For the labs.
include(CPack)
