# This folder stands alone: copy it anywhere. On Debian or Ubuntu:
#   sudo apt install g++ cmake pkg-config python3-glad libglfw3-dev libglm-dev libimgui-dev libtinyobjloader-dev
#   cmake -B build && cmake --build build && build/minimal
cmake_minimum_required(VERSION 3.22)
project(minimal LANGUAGES C CXX)

find_package(glfw3 REQUIRED)
find_package(glm REQUIRED)
find_package(tinyobjloader REQUIRED)

# glad writes the code that loads OpenGL's functions.
find_program(GLAD_PROGRAM glad REQUIRED)
add_custom_command(OUTPUT glad/src/gl.c COMMAND ${GLAD_PROGRAM} --quiet --reproducible --api gl:core=3.3 --extensions= --out-path glad c)

add_executable(minimal minimal.cpp glad/src/gl.c)
target_compile_features(minimal PRIVATE cxx_std_17)
target_compile_definitions(minimal PRIVATE DEFAULT_MODEL="${CMAKE_CURRENT_SOURCE_DIR}/house.obj")
target_include_directories(minimal SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/glad/include)

# vcpkg has a CMake package for Dear ImGui. Debian has pkg-config, and keeps the backends' headers in a folder.
find_package(imgui QUIET)
if(imgui_FOUND)
  target_link_libraries(minimal PRIVATE imgui::imgui)
else()
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(IMGUI REQUIRED IMPORTED_TARGET imgui)
  find_path(IMGUI_BACKENDS imgui_impl_glfw.h HINTS ${IMGUI_INCLUDE_DIRS} PATH_SUFFIXES backends REQUIRED)
  target_include_directories(minimal SYSTEM PRIVATE ${IMGUI_BACKENDS})
  target_link_libraries(minimal PRIVATE PkgConfig::IMGUI)
endif()

if(TARGET tinyobjloader::tinyobjloader)
  target_link_libraries(minimal PRIVATE tinyobjloader::tinyobjloader)
else() # Debian's is built for doubles.
  target_link_libraries(minimal PRIVATE tinyobjloader::tinyobjloader_double)
  target_compile_definitions(minimal PRIVATE TINYOBJLOADER_USE_DOUBLE)
endif()
target_link_libraries(minimal PRIVATE glfw glm::glm ${CMAKE_DL_LIBS})
