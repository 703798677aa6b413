find_package(doctest REQUIRED)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit_tests ${unit_sources})
target_link_libraries(unit_tests PRIVATE hpsgc_host doctest::doctest)
# The tests spend their time in the library, and optimising them only slows the build.
target_compile_options(unit_tests PRIVATE -O0)
set_source_files_properties(unit/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_test(NAME unit COMMAND unit_tests)

if(HPSGC_FUZZ)
    add_subdirectory(fuzz)
endif()

find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB prolog_tests CONFIGURE_DEPENDS prolog/test_*.pl)
foreach(file IN LISTS prolog_tests)
    cmake_path(GET file STEM name)
    add_test(NAME "prolog/${name}"
             COMMAND "${SWIPL_PROGRAM}" --on-error=status -f none -g run_tests -t halt "${file}")
    list(APPEND program_tests "prolog/${name}")
endforeach()

file(GLOB end_to_end_tests CONFIGURE_DEPENDS end_to_end/test_*.py)
foreach(file IN LISTS end_to_end_tests)
    cmake_path(GET file STEM name)
    add_test(NAME "end_to_end/${name}" COMMAND Python3::Interpreter -B -m unittest "${name}"
             WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/end_to_end")
    list(APPEND program_tests "end_to_end/${name}")
endforeach()

set(environment "HPSGC=${PROJECT_BINARY_DIR}/hpsgc" "HPSGC_CACHE=${PROJECT_BINARY_DIR}/cache"
                LC_ALL=C.UTF-8)
if(HPSGC_SANITIZE)
    # Prolog gives each thread a signal stack, which AddressSanitizer would take for its own.
    list(APPEND environment ASAN_OPTIONS=use_sigaltstack=0)
endif()
# Some tests run a plain swipl, which must be the one that the program was built with.
cmake_path(GET SWIPL_PROGRAM PARENT_PATH swipl_folder)
set_tests_properties(${program_tests} PROPERTIES ENVIRONMENT "${environment}"
                     ENVIRONMENT_MODIFICATION "PATH=path_list_prepend:${swipl_folder}")
