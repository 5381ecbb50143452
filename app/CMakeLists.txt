# Each folder is a library that links only what it may use, so the build enforces the layers.

function(layer folder)
  cmake_path(GET folder FILENAME name)
  cmake_parse_arguments(ARG "" "" "PUBLIC;PRIVATE" ${ARGN})
  add_library(clipspace_${name} STATIC)
  clipspace_sources(clipspace_${name} ${folder})
  target_link_libraries(clipspace_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()

layer(base PUBLIC deps::fmt deps::json deps::uv PRIVATE deps::utfcpp)
layer(math PUBLIC deps::glm deps::fmt)
layer(lab/tasks PUBLIC clipspace_math)
layer(scene PUBLIC clipspace_tasks clipspace_base PRIVATE deps::muparser)
layer(figure PUBLIC clipspace_scene)
layer(models PUBLIC clipspace_scene PRIVATE deps::tinyobjloader deps::stb deps::png)
layer(io PUBLIC clipspace_figure clipspace_models)
layer(exports PUBLIC clipspace_io PRIVATE deps::gif deps::utfcpp)
layer(lab/checking PUBLIC clipspace_tasks clipspace_base)
layer(lab/course PUBLIC clipspace_checking clipspace_exports PRIVATE deps::minizip)
layer(workspace PUBLIC clipspace_exports clipspace_checking)
layer(gl PUBLIC clipspace_figure deps::glad deps::glfw PRIVATE deps::egl deps::meshoptimizer)
layer(ui PUBLIC clipspace_workspace clipspace_gl deps::imgui)
layer(hosts/desktop/window PUBLIC clipspace_ui)
layer(cli PUBLIC clipspace_window clipspace_course PRIVATE deps::cli11)
if(NOT MSVC) # These spend their time waiting for the user, and -O1 builds much sooner.
  foreach(name checking course workspace ui cli)
    target_compile_options(clipspace_${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endif()
target_compile_definitions(clipspace_cli PRIVATE CLIPSPACE_VERSION="${PROJECT_VERSION}")

add_executable(clipspace main.cpp)
target_link_libraries(clipspace PRIVATE clipspace_cli)
set_target_properties(clipspace PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_subdirectory(lab/grader)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/*)
list(FILTER assets EXCLUDE REGEX "__pycache__|\\.mypy_cache")
list(TRANSFORM assets REPLACE "^(.+)$" "\\1=${PROJECT_SOURCE_DIR}/\\1")
clipspace_embed(clipspace_base embeddedAssets ${assets})
clipspace_embed(clipspace_base embeddedFonts ${CLIPSPACE_FONTS})
