# find_package(hpsgc) gives the program as the target hpsgc::hpsgc, and this function:
#
#   hpsgc_add_grammar(<name> <entry file>
#                     [OUTPUT <file>] [SAFE] [WERROR] [OPTIONS <flag>...]
#                     [OWN_ITEMS] [COUNT_FILES <file>...] [TEST_OPTIONS <flag>...])
#
# docs/testing.md says what each argument does.

if(CMAKE_VERSION VERSION_LESS 3.22)
    set(hpsgc_FOUND FALSE)
    set(hpsgc_NOT_FOUND_MESSAGE "hpsgc_add_grammar needs CMake 3.22 or later")
    return()
endif()
cmake_policy(VERSION 3.22)
include("${CMAKE_CURRENT_LIST_DIR}/hpsgc-targets.cmake")

function(hpsgc_add_grammar name entry)
    cmake_parse_arguments(PARSE_ARGV 2 arg
                          "SAFE;WERROR;OWN_ITEMS" "OUTPUT" "OPTIONS;COUNT_FILES;TEST_OPTIONS")
    if(DEFINED arg_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "hpsgc_add_grammar: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
    endif()
    if(NOT DEFINED arg_OUTPUT)
        set(arg_OUTPUT "${name}.qlf")
    endif()
    cmake_path(ABSOLUTE_PATH entry NORMALIZE)
    cmake_path(ABSOLUTE_PATH arg_OUTPUT BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE)
    cmake_path(GET arg_OUTPUT PARENT_PATH folder)
    if(arg_SAFE)
        list(APPEND arg_OPTIONS --safe)
    endif()
    set(strictness "")
    if(arg_WERROR)
        set(strictness --werror)
    endif()

    set(depfile "${CMAKE_CURRENT_BINARY_DIR}/${name}.d")
    add_custom_command(
        OUTPUT "${arg_OUTPUT}"
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
        COMMAND hpsgc::hpsgc compile "${entry}" -o "${arg_OUTPUT}" --depfile "${depfile}"
                ${strictness} ${arg_OPTIONS}
        DEPENDS "${entry}" "$<TARGET_FILE:hpsgc::hpsgc>"
        DEPFILE "${depfile}"
        COMMENT "Compiling the grammar ${name}"
        VERBATIM)
    add_custom_target("${name}" ALL DEPENDS "${arg_OUTPUT}")

    # The tests run the sources, since --safe cannot vouch for a compiled file.
    set(tests "${name}/check")
    add_test(NAME "${name}/check"
             COMMAND hpsgc::hpsgc check "${entry}" ${strictness} ${arg_OPTIONS})
    list(APPEND arg_OPTIONS ${arg_TEST_OPTIONS})
    if(arg_OWN_ITEMS)
        list(APPEND tests "${name}/items")
        add_test(NAME "${name}/items" COMMAND hpsgc::hpsgc test "${entry}" ${arg_OPTIONS})
    endif()
    foreach(file IN LISTS arg_COUNT_FILES)
        cmake_path(GET file FILENAME base)
        cmake_path(ABSOLUTE_PATH file NORMALIZE)
        list(APPEND tests "${name}/${base}")
        add_test(NAME "${name}/${base}"
                 COMMAND hpsgc::hpsgc test "${entry}" "${file}" ${arg_OPTIONS})
    endforeach()
    set_tests_properties(${tests} PROPERTIES
                         ENVIRONMENT "HPSGC_CACHE=${CMAKE_CURRENT_BINARY_DIR}/hpsgc-cache")
endfunction()
