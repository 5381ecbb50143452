# The grader that `lab pack` puts into an autograder. Gradescope's image has none of this system's libraries, so it
# is static, and its sources are compiled again with fmt as headers only.

find_library(CLIPSPACE_STATIC_UV NAMES libuv_a.a libuv.a)
find_library(CLIPSPACE_STATIC_C NAMES libc.a)
if(NOT CLIPSPACE_STATIC_UV OR NOT CLIPSPACE_STATIC_C)
  message(STATUS "No static libuv and C library for Linux were found, so `clipspace lab pack` will not work.")
  return()
endif()

# A static program cannot be sanitized.
set_directory_properties(PROPERTIES LINK_OPTIONS "" COMPILE_OPTIONS "")
file(GLOB sources CONFIGURE_DEPENDS ../../base/*.cpp ../../hosts/desktop/system/*.cpp ../tasks/*.cpp
     ../findings/*.cpp ../checking/*.cpp)
list(FILTER sources EXCLUDE REGEX "/embedded\\.cpp$|_(${CLIPSPACE_OTHER_SYSTEMS})\\.cpp$")
add_executable(clipspace-grader ${sources} ../../math/matrix.cpp ../../math/transforms.cpp ../../math/clipping.cpp
               ../../math/convention.cpp ../../math/number_text.cpp)
clipspace_sources(clipspace-grader .)
set_target_properties(clipspace-grader PROPERTIES UNITY_BUILD_BATCH_SIZE 0 RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(clipspace-grader PRIVATE FMT_HEADER_ONLY)
target_compile_options(clipspace-grader PRIVATE -O0 -ffunction-sections)
foreach(headers fmt uv)
  target_include_directories(clipspace-grader SYSTEM PRIVATE $<TARGET_PROPERTY:deps_${headers},INTERFACE_INCLUDE_DIRECTORIES>)
endforeach()
target_link_libraries(clipspace-grader PRIVATE deps::glm deps::json deps::utfcpp ${CLIPSPACE_STATIC_UV})
# Dropping unused functions drops libuv's calls to those that a static C library warns about.
target_link_options(clipspace-grader PRIVATE -static -pthread -s -Wl,--gc-sections)
add_dependencies(clipspace clipspace-grader)
