# The desktop's host, its commands, and the two programs.

layer(lab/course PUBLIC clipspace_checking clipspace_exports PRIVATE deps::minizip)
layer(hosts/desktop/system PUBLIC clipspace_base PRIVATE deps::uv)
layer(hosts/desktop/window PUBLIC clipspace_ui clipspace_system deps::glfw PRIVATE deps::egl deps::fontconfig)
layer(cli PUBLIC clipspace_window clipspace_course PRIVATE deps::cli11)
if(NOT MSVC) # These spend their time waiting for the user, and -O1 builds much sooner.
  foreach(name checking course workspace ui system window cli)
    target_compile_options(clipspace_${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endif()

add_executable(clipspace main.cpp)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CLIPSPACE_SANITIZE)
  target_sources(clipspace PRIVATE hosts/desktop/large_pages.cpp)
endif()
target_link_libraries(clipspace PRIVATE clipspace_cli)
set_target_properties(clipspace PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_subdirectory(lab/grader)
