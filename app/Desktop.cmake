# The desktop's host, its commands, and the two programs.

layer(lab/course PUBLIC clipspace_checking clipspace_exports clipspace_pictures PRIVATE deps::minizip)
layer(lab/class PUBLIC clipspace_course)
layer(hosts/desktop/system PUBLIC clipspace_base PRIVATE deps::uv)
layer(hosts/desktop/window PUBLIC clipspace_ui clipspace_system deps::glfw PRIVATE deps::egl deps::fontconfig
      ${CMAKE_DL_LIBS} $<$<BOOL:${WIN32}>:comdlg32>)
layer(cli PUBLIC clipspace_window clipspace_class PRIVATE deps::cli11)
if(NOT MSVC) # These spend their time waiting for the user, and -O1 builds much sooner.
  foreach(name explain findings checking course class workspace ui system window cli)
    target_compile_options(clipspace_${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endif()

if(WIN32)
  add_subdirectory(hosts/desktop/windows)
else()
  add_executable(clipspace hosts/desktop/main_posix.cpp)
  target_compile_options(clipspace PRIVATE ${CLIPSPACE_WARNINGS})
endif()
target_link_libraries(clipspace PRIVATE clipspace_cli)
set_target_properties(clipspace PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  if(NOT CLIPSPACE_SANITIZE)
    target_sources(clipspace PRIVATE hosts/desktop/large_pages.cpp)
  endif()
  add_subdirectory(lab/grader)
endif()
