# Makes a static library of the sources in one folder. USES names what it may depend on, and the build fails if it
# includes a header of any other folder.
function(cutscope_library name folder)
    cmake_parse_arguments(PARSE_ARGV 2 ARG "" "" "USES")
    get_filename_component(folder ${folder} ABSOLUTE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

    file(RELATIVE_PATH allowed ${PROJECT_SOURCE_DIR} ${folder})
    foreach(used ${ARG_USES})
        get_property(theirs GLOBAL PROPERTY folders_of_${used})
        list(APPEND allowed ${theirs})
    endforeach()
    list(REMOVE_DUPLICATES allowed)
    set_property(GLOBAL PROPERTY folders_of_${name} ${allowed})
    list(JOIN allowed "|" allowed)
    set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${name}.checked)
    add_custom_command(OUTPUT ${stamp} DEPENDS ${sources} VERBATIM COMMENT "Checking what ${name} includes"
        COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -DALLOWED=${allowed}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_includes.cmake
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp})

    add_library(${name} STATIC ${sources} ${stamp})
    set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${ARG_USES})
endfunction()
