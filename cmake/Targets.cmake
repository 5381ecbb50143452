# The compiler's settings, and the one way that a folder becomes a target.

# A file whose name ends in one system's is compiled only for that system. "posix" is every one but Windows.
if(WIN32)
  set(CLIPSPACE_SYSTEM windows)
  set(CLIPSPACE_OTHER_SYSTEMS "linux|macos|posix")
  add_compile_definitions($<$<COMPILE_LANGUAGE:CXX>:NOMINMAX> $<$<COMPILE_LANGUAGE:CXX>:WIN32_LEAN_AND_MEAN>)
elseif(APPLE)
  set(CLIPSPACE_SYSTEM macos)
  set(CLIPSPACE_OTHER_SYSTEMS "linux|windows")
else()
  set(CLIPSPACE_SYSTEM linux)
  set(CLIPSPACE_OTHER_SYSTEMS "macos|windows")
endif()

if(MINGW)
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
  add_link_options(-static)
endif()

if(MSVC)
  add_compile_options($<$<COMPILE_LANGUAGE:C,CXX>:/utf-8> $<$<COMPILE_LANGUAGE:C,CXX>:/bigobj>)
  set(CLIPSPACE_WARNINGS /W3 $<$<BOOL:${CLIPSPACE_WERROR}>:/WX>)
else()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CLIPSPACE_WARNINGS -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
      $<IF:$<CXX_COMPILER_ID:GNU>,-Wshadow=local,-Wshadow>
      $<$<BOOL:${CLIPSPACE_WERROR}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 warns of impossible copies inside std::string, and of empty std::optionals.
    list(APPEND CLIPSPACE_WARNINGS -Wno-restrict -Wno-stringop-overflow -Wno-stringop-overread -Wno-maybe-uninitialized)
  endif()
endif()

if(EMSCRIPTEN)
  set(CMAKE_CXX_FLAGS_RELEASE "-Os -DNDEBUG")
  set(CMAKE_C_FLAGS_RELEASE "-Os -DNDEBUG")
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
  add_link_options(-fwasm-exceptions)
endif()

if(CLIPSPACE_SANITIZE)
  add_compile_options(-fsanitize=${CLIPSPACE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${CLIPSPACE_SANITIZE})
endif()

# clipspace_sources(TARGET FOLDER): compiles the files of the folder, and of those inside it, into the target.
function(clipspace_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "_(${CLIPSPACE_OTHER_SYSTEMS})\\.cpp$")
  target_sources(${target} PRIVATE ${sources})
  # windows.h defines near, far and hundreds of other common words, so it stays out of the batches.
  list(FILTER sources INCLUDE REGEX "_windows\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/app)
  target_compile_options(${target} PRIVATE ${CLIPSPACE_WARNINGS})
  if(CLIPSPACE_UNITY) # Each batch parses the heavy headers once, which halves the first build.
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 7)
  endif()
endfunction()
