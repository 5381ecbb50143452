find_package(GTest CONFIG REQUIRED)
find_package(rapidcheck CONFIG REQUIRED)
include(GoogleTest)

add_executable(clipspace_tests)
foreach(folder support math scene models io figure gl exports lab workspace ui hosts cli examples)
  clipspace_sources(clipspace_tests ${folder})
endforeach()
set_target_properties(clipspace_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 5)
target_include_directories(clipspace_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(clipspace_tests PRIVATE clipspace_window GTest::gmock GTest::gtest_main rapidcheck deps::utfcpp)
target_compile_definitions(clipspace_tests PRIVATE
  CLIPSPACE_ROOT="${PROJECT_SOURCE_DIR}" CLIPSPACE_PROGRAM="$<TARGET_FILE:clipspace>")
if(NOT MSVC)
  target_compile_options(clipspace_tests PRIVATE -O0)
endif()
add_dependencies(clipspace_tests clipspace)
if(CLIPSPACE_SANITIZE)
  add_library(keep_drivers_loaded OBJECT keep_drivers_loaded.cpp)
  target_link_libraries(clipspace PRIVATE keep_drivers_loaded)
  target_link_libraries(clipspace_tests PRIVATE keep_drivers_loaded)
endif()

# Property tests are seeded, and OpenGL is held to a strict, forward-compatible 3.3.
set(environment RC_PARAMS=seed=20 MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)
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
add_library(fuzz_sources OBJECT fuzz/fuzz_text.cpp fuzz/fuzz_obj.cpp fuzz/fuzz_scene.cpp)
target_link_libraries(fuzz_sources PRIVATE clipspace_io)

# A test builds the example on its own. Here it gets the project's warnings and lint.
add_subdirectory(../examples minimal)
target_compile_options(minimal PRIVATE ${CLIPSPACE_WARNINGS})

