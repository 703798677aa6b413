find_package(Threads REQUIRED)
execute_process(COMMAND "${SWIPL_PROGRAM}" --home OUTPUT_VARIABLE swipl_home
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_library(hpsgc_host STATIC ${host_sources})
target_include_directories(hpsgc_host PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(hpsgc_host PUBLIC hpsgc_compiler PRIVATE swipl::libswipl Threads::Threads)
target_compile_definitions(hpsgc_host PRIVATE HPSGC_SWIPL_HOME="${swipl_home}")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_path(SECCOMP_INCLUDE_DIR seccomp.h PATH_SUFFIXES libseccomp REQUIRED)
    find_library(SECCOMP_LIBRARY seccomp REQUIRED)
    target_sources(hpsgc_host PRIVATE host/linux/landlock.cpp host/linux/system_calls.cpp
                                      host/linux/wall.cpp)
    target_include_directories(hpsgc_host SYSTEM PRIVATE "${SECCOMP_INCLUDE_DIR}")
    target_link_libraries(hpsgc_host PRIVATE "${SECCOMP_LIBRARY}")
    # The kernel's headers for terminals clash with the C library's.
    set_source_files_properties(host/linux/system_calls.cpp
                                PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# The build folder is laid out as an installation is, so the program finds its files in one way.
set(home "${PROJECT_BINARY_DIR}/lib/hpsgc")
file(MAKE_DIRECTORY "${home}")
file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/prolog" "${home}/prolog" SYMBOLIC)

file(GLOB_RECURSE prolog_sources CONFIGURE_DEPENDS prolog/*)
add_custom_command(
    OUTPUT "${home}/runtime.state"
    COMMAND "${SWIPL_PROGRAM}" --quiet --on-error=status --on-warning=status -f none --no-packs
            -g save_state -t halt "${CMAKE_CURRENT_SOURCE_DIR}/save_state.pl" --
            "${home}/runtime.state"
    DEPENDS save_state.pl ${prolog_sources} "${SWIPL_PROGRAM}"
    COMMENT "Saving the Prolog runtime"
    VERBATIM)
add_custom_target(hpsgc_state ALL DEPENDS "${home}/runtime.state")
