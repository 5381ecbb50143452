# Each folder is a library that links only what it may use, so the build enforces the layers.

function(layer folder)
  cmake_path(GET folder FILENAME name)
  cmake_parse_arguments(ARG "" "" "PUBLIC;PRIVATE" ${ARGN})
  add_library(clipspace_${name} STATIC)
  clipspace_sources(clipspace_${name} ${folder})
  target_link_libraries(clipspace_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()

layer(base PUBLIC deps::fmt deps::json PRIVATE deps::utfcpp)
layer(math PUBLIC deps::glm deps::fmt)
layer(scene PUBLIC clipspace_math clipspace_base PRIVATE deps::muparser)
layer(lab/tasks PUBLIC clipspace_math clipspace_base)
layer(lab/substitution PUBLIC clipspace_scene clipspace_tasks)
layer(figure PUBLIC clipspace_scene)
layer(slides PUBLIC clipspace_figure)
layer(models PUBLIC clipspace_scene PRIVATE deps::tinyobjloader deps::stb)
layer(io PUBLIC clipspace_slides clipspace_models clipspace_substitution PRIVATE deps::stb)
layer(exports PUBLIC clipspace_io PRIVATE deps::gif deps::png deps::stb deps::utfcpp)
layer(lab/checking PUBLIC clipspace_tasks clipspace_base)

layer(workspace PUBLIC clipspace_exports clipspace_checking)
layer(gl PUBLIC clipspace_figure deps::glad PRIVATE deps::meshoptimizer)
layer(ui PUBLIC clipspace_workspace clipspace_gl deps::imgui PRIVATE deps::stb)
target_compile_definitions(clipspace_ui PUBLIC CLIPSPACE_VERSION="${PROJECT_VERSION}")

if(EMSCRIPTEN)
  add_subdirectory(hosts/web)
else()
  include(Desktop.cmake)
endif()

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/* ${PROJECT_SOURCE_DIR}/docs/*.md)
list(FILTER assets EXCLUDE REGEX "__pycache__|\\.mypy_cache")
list(TRANSFORM assets REPLACE "^(.+)$" "\\1=${PROJECT_SOURCE_DIR}/\\1")
clipspace_embed(clipspace_base embeddedAssets ${assets})
clipspace_embed(clipspace_base embeddedFonts ${CLIPSPACE_FONTS})
