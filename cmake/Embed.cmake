# Compiles files into the program. Run as a script, it writes the source; included, it defines clipspace_embed.

if(CMAKE_SCRIPT_MODE_FILE)
  string(REPLACE "|" ";" entries "${ENTRIES}")
  set(arrays "")
  set(table "")
  set(index 0)
  foreach(entry IN LISTS entries)
    string(REGEX MATCH "^([^=]+)=(.*)$" ignored "${entry}")
    set(name ${CMAKE_MATCH_1})
    file(READ "${CMAKE_MATCH_2}" hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
    if(name MATCHES "\\.(cpp|frag|geom|glsl|html|in|json|md|py|sh|vert)$|/[a-z_]+$") # However it was checked out.
      string(REPLACE "0x0d,0x0a," "0x0a," bytes "${bytes}")
    endif()
    string(APPEND arrays "const unsigned char file${index}[] = {${bytes}0};\n")
    string(APPEND table "{\"${name}\", {reinterpret_cast<const char*>(file${index}), sizeof file${index} - 1}},\n")
    math(EXPR index "${index} + 1")
  endforeach()
  file(WRITE ${OUTPUT} "#include \"base/embedded.h\"\nnamespace {\n${arrays}}\n"
       "std::span<const clipspace::EmbeddedFile> clipspace::${FUNCTION}() {\n"
       "static const EmbeddedFile files[] = {\n${table}};\nreturn files;\n}\n")
  return()
endif()

# clipspace_embed(TARGET FUNCTION NAME=PATH...)
function(clipspace_embed target function)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
  list(TRANSFORM ARGN REPLACE "^[^=]+=(.*)$" "\\1" OUTPUT_VARIABLE paths)
  string(REPLACE ";" "|" entries "${ARGN}")
  add_custom_command(OUTPUT ${output} DEPENDS ${paths} ${CMAKE_CURRENT_FUNCTION_LIST_FILE} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFUNCTION=${function} -DENTRIES=${entries}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    COMMENT "Embedding ${function}")
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
