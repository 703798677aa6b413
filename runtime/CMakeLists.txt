find_package(SWIPL REQUIRED)
find_program(SWIPL_PROGRAM swipl REQUIRED)
execute_process(COMMAND "${SWIPL_PROGRAM}" --home OUTPUT_VARIABLE swipl_home
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_library(hpsgc_host STATIC ${host_sources})
target_include_directories(hpsgc_host PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(hpsgc_host PUBLIC hpsgc_compiler PRIVATE swipl::libswipl)
target_compile_definitions(hpsgc_host PRIVATE HPSGC_SWIPL_HOME="${swipl_home}")

# The build folder is laid out as an installation is, so the program finds its files in one way.
set(home "${PROJECT_BINARY_DIR}/lib/hpsgc")
file(MAKE_DIRECTORY "${home}")
file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/prolog" "${home}/prolog" SYMBOLIC)

file(GLOB_RECURSE prolog_sources CONFIGURE_DEPENDS prolog/*)
add_custom_command(
    OUTPUT "${home}/runtime.state"
    COMMAND "${SWIPL_PROGRAM}" -O --quiet --on-error=status --on-warning=status -f none --no-packs
            -g save_state -t halt "${CMAKE_CURRENT_SOURCE_DIR}/save_state.pl" --
            "${home}/runtime.state"
    DEPENDS save_state.pl ${prolog_sources}
    COMMENT "Saving the Prolog runtime"
    VERBATIM)
add_custom_target(hpsgc_state ALL DEPENDS "${home}/runtime.state")
