# cmake --install, and cpack's packages. Shaders, lessons and fonts are inside the program.

set(CLIPSPACE_PAGE ${PROJECT_BINARY_DIR}/web/clipspace.html CACHE FILEPATH "The web page, to install if it has been built")
if(WIN32) # One flat folder, to unzip anywhere.
  set(CLIPSPACE_GRADER ${PROJECT_BINARY_DIR}/clipspace-grader CACHE FILEPATH "The static grader, as built on Linux")
  set(CMAKE_INSTALL_DOCDIR .)
  set(data_folder .)
  install(TARGETS clipspace clipspace_com RUNTIME DESTINATION .)
  install(FILES ${CLIPSPACE_GRADER} DESTINATION . OPTIONAL)
  if(glm_PARENT) # For the C++ lab.
    install(DIRECTORY ${glm_PARENT}/glm DESTINATION include)
  endif()
  set(CPACK_GENERATOR ZIP)
  set(CPACK_SYSTEM_NAME Windows)
else()
  include(GNUInstallDirs)
  set(data_folder ${CMAKE_INSTALL_DATADIR}/clipspace)
  install(TARGETS clipspace)
  if(TARGET clipspace-grader)
    install(TARGETS clipspace-grader RUNTIME DESTINATION libexec/clipspace)
  endif()
  install(FILES packaging/clipspace.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES packaging/clipspace.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(FILES packaging/clipspace.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  set(CPACK_GENERATOR TGZ)
  if(EXISTS /etc/debian_version)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
endif()
install(FILES assets/scene.schema.json DESTINATION ${data_folder})
install(FILES ${CLIPSPACE_PAGE} DESTINATION ${data_folder} OPTIONAL)
install(FILES README.md packaging/NOTICES.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # The old kind of run path also serves the libraries' own needs.
  set_target_properties(clipspace PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/clipspace")
  target_link_options(clipspace PRIVATE -Wl,--disable-new-dtags)
  set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/BundleLibraries.cmake)
endif()

# The licence of each font and library that a package may hold, as this system has it.
foreach(package fonts-inter fonts-jetbrains-mono fonts-dejavu-core libimgui-dev libstb-dev libglm-dev python3-glad
        nlohmann-json3-dev libcli11-dev libutfcpp-dev libfmt-dev libuv1-dev libc6-dev libglfw3-dev libmuparser-dev
        libmeshoptimizer-dev libtinyobjloader-dev libtinygltf-dev libgif-dev libpng-dev libminizip-dev zlib1g-dev libgomp1
        emscripten mingw-w64-common)
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(REAL_PATH /usr/share/doc/${package}/copyright licence)
    install(FILES ${licence} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${package}.txt)
  endif()
endforeach()
if(VCPKG_INSTALLED_DIR)
  install(DIRECTORY ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/share/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices
          FILES_MATCHING PATTERN copyright)
endif()

set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_VENDOR clipspace)
set(CPACK_PACKAGE_CONTACT "The clipspace project")
set(CPACK_PACKAGE_DESCRIPTION "A viewer of the model, view, projection and viewport matrices,\nwith lessons for a lecture and a lab that grades itself.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri, libegl-mesa0, libfontconfig1") # Loaded while it runs.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3-numpy, g++, libglm-dev")                     # For the labs.
include(CPack)
