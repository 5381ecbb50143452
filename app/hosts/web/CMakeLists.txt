# The web host: the program as WebAssembly, and the one HTML file that holds it with its scripts.

add_executable(module)
clipspace_sources(module .)
target_link_libraries(module PRIVATE clipspace_ui)
target_link_options(module PRIVATE --bind --no-entry -sMODULARIZE -sEXPORT_NAME=createClipspace -sENVIRONMENT=web
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0 -sALLOW_MEMORY_GROWTH
  -sTOTAL_STACK=8MB -sINITIAL_MEMORY=64MB -sDYNAMIC_EXECUTION=0)

find_program(ESBUILD esbuild REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(PYTHON python3 REQUIRED NO_CMAKE_FIND_ROOT_PATH)
file(GLOB page_files CONFIGURE_DEPENDS page/*)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/clipspace.html DEPENDS module pack_page.py ${page_files} VERBATIM
  COMMAND ${ESBUILD} ${CMAKE_CURRENT_SOURCE_DIR}/page/main.js --bundle --target=es2020 --log-level=warning --outfile=page.js
  COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/pack_page.py ${CMAKE_CURRENT_SOURCE_DIR}/page/page.html
          module.wasm module.js page.js ${PROJECT_BINARY_DIR}/clipspace.html
  COMMENT "Packing clipspace.html")
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/clipspace.html)
