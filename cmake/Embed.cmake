# prenex_embed(TARGET SYMBOL DIRECTORY [PATTERN])
#
# Adds to TARGET the files of DIRECTORY that match PATTERN, or else *.sml, as
# `const Source SYMBOL[]`, which ends with a zeroed entry. Run as a script, this file writes that.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(prenex_embed target symbol directory)
    set(pattern ${directory}/*.sml)
    if(ARGC GREATER 3)
      set(pattern ${directory}/${ARGV3})
    endif()
    file(GLOB files CONFIGURE_DEPENDS ${pattern})
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${symbol}.c)
    add_custom_command(OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -DSYMBOL=${symbol} "-DFILES=${files}" -DOUTPUT=${output}
              -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      VERBATIM)
    target_sources(${target} PRIVATE ${output})
  endfunction()
  return()
endif()

set(entries "")
foreach(file IN LISTS FILES)
  get_filename_component(name ${file} NAME)
  file(SIZE ${file} length)
  file(READ ${file} text)
  string(REPLACE "\\" "\\\\" text "${text}")
  string(REPLACE "\"" "\\\"" text "${text}")
  string(REPLACE "?" "\\?" text "${text}")
  string(REPLACE "\n" "\\n\"\n\"" text "${text}")
  string(APPEND entries "{\"${name}\",\n\"${text}\",\n${length}, true},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"typing/support/location.h\"\n\n"
  "extern const Source ${SYMBOL}[];\nconst Source ${SYMBOL}[] = {\n${entries}{0}};\n")
