# cpack runs this before it packs. A .tar.gz cannot ask for other packages, so it takes its libraries along, except for
# those that must be the user's own: C's and C++'s, which their OpenGL driver shares, OpenGL's and the display's.

if(NOT CPACK_GENERATOR STREQUAL "TGZ")
  return()
endif()

set(top ${CPACK_TEMPORARY_DIRECTORY})
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${top}/bin/clipspace RESOLVED_DEPENDENCIES_VAR libraries PRE_EXCLUDE_REGEXES
     "^ld-" "^lib(c|m|dl|rt|pthread|gcc_s|stdc\\+\\+)\\.so" "^lib(GL|EGL|OpenGL|X|xcb|xkb|wayland|decor)")
file(INSTALL ${libraries} DESTINATION ${top}/lib/clipspace FOLLOW_SYMLINK_CHAIN)
