# test_program(NAME PROGRAM FOLDERS...): the tests of these folders, which run that clipspace.
function(test_program name program)
  add_executable(${name})
  foreach(folder support ${ARGN})
    clipspace_sources(${name} ${folder})
  endforeach()
  set_target_properties(${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 6)
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${name} PRIVATE clipspace_window GTest::gmock GTest::gtest_main deps::utfcpp)
  target_compile_definitions(${name} PRIVATE CLIPSPACE_ROOT="${PROJECT_SOURCE_DIR}" CLIPSPACE_PROGRAM="${program}")
  if(NOT MSVC)
    target_compile_options(${name} PRIVATE -O0)
  endif()
endfunction()

# Windows has no shell for the others. tests/wine runs its commands and its window from outside.
if(WIN32)
  if(CMAKE_CROSSCOMPILING)
    add_subdirectory(/usr/src/googletest googletest EXCLUDE_FROM_ALL)
    target_compile_options(gtest PRIVATE -O0)
    target_compile_options(gmock PRIVATE -O0)
  else()
    find_package(GTest CONFIG REQUIRED)
  endif()
  test_program(clipspace_tests "" math scene models io figure slides lab/tasks workspace hosts/system)
  add_executable(student wine/windows/student.cpp)
  target_compile_options(student PRIVATE ${CLIPSPACE_WARNINGS})
  return()
endif()

find_package(GTest CONFIG REQUIRED)
include(GoogleTest)
test_program(clipspace_tests $<TARGET_FILE:clipspace> math scene explain models io figure slides gl exports lab workspace ui hosts cli examples)
target_link_libraries(clipspace_tests PRIVATE clipspace_course)
add_dependencies(clipspace_tests clipspace)

test_program(wine_tests ${CMAKE_CURRENT_SOURCE_DIR}/wine/clipspace wine/tests)
target_sources(wine_tests PRIVATE hosts/desktop/driver.cpp)
set_target_properties(wine_tests PROPERTIES EXCLUDE_FROM_ALL ON)
if(CLIPSPACE_SANITIZE)
  add_library(keep_drivers_loaded OBJECT keep_drivers_loaded.cpp)
  target_link_libraries(clipspace PRIVATE keep_drivers_loaded)
  target_link_libraries(clipspace_tests PRIVATE keep_drivers_loaded)
endif()

# OpenGL is held to a strict, forward-compatible 3.3.
set(environment MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)
gtest_discover_tests(clipspace_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES TEST_LIST all_tests PROPERTIES TIMEOUT 600)
file(CONFIGURE OUTPUT environment.cmake @ONLY
     CONTENT "set_tests_properties(\${all_tests} PROPERTIES ENVIRONMENT \"@environment@\")")
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/environment.cmake)

add_executable(bare_loop bench/bare_loop.cpp)
target_link_libraries(bare_loop PRIVATE clipspace_gl clipspace_models clipspace_system deps::glfw)
target_compile_options(bare_loop PRIVATE ${CLIPSPACE_WARNINGS})

# The lab's C++ template is a program too, and gets the same warnings and lint.
add_library(lab_template OBJECT ../assets/lab/cpp/harness.cpp)
target_link_libraries(lab_template PRIVATE deps::glm)
target_compile_options(lab_template PRIVATE ${CLIPSPACE_WARNINGS})

# The fuzz targets are compiled here too, so that they cannot rot.
add_library(fuzz_sources OBJECT fuzz/fuzz_text.cpp fuzz/fuzz_model.cpp fuzz/fuzz_scene.cpp fuzz/fuzz_matrices.cpp)
target_link_libraries(fuzz_sources PRIVATE clipspace_io clipspace_explain)

# A test builds the example on its own. Here it gets the project's warnings and lint.
add_subdirectory(../examples minimal)
target_compile_options(minimal PRIVATE ${CLIPSPACE_WARNINGS})

