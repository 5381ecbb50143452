# Windows makes a program either for a console or for a window, so there are two. clipspace.exe does all the work, and
# opens no console. A terminal prefers clipspace.com, which runs it and is waited for.

enable_language(RC)
configure_file(clipspace.rc.in clipspace.rc @ONLY)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/clipspace.rc PROPERTIES
  OBJECT_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/clipspace.manifest;${PROJECT_SOURCE_DIR}/packaging/clipspace.ico")

add_executable(clipspace WIN32 main.cpp console.cpp ${CMAKE_CURRENT_BINARY_DIR}/clipspace.rc)
add_executable(clipspace_com waiter.cpp)
set_target_properties(clipspace_com PROPERTIES OUTPUT_NAME clipspace SUFFIX .com PDB_NAME clipspace_com
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(clipspace clipspace_com)
foreach(target clipspace clipspace_com)
  target_compile_options(${target} PRIVATE $<$<COMPILE_LANGUAGE:CXX>:${CLIPSPACE_WARNINGS}>)
endforeach()
if(MSVC)
  target_link_options(clipspace PRIVATE /ENTRY:wmainCRTStartup /MANIFEST:NO /STACK:8388608 wsetargv.obj)
else()
  target_link_options(clipspace PRIVATE -municode -Wl,--stack,8388608) # As much stack as on Linux.
endif()
