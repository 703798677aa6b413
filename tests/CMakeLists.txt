find_package(doctest REQUIRED)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit_tests ${unit_sources})
target_link_libraries(unit_tests PRIVATE hpsgc_compiler doctest::doctest)
# The tests spend their time in the library, and optimising them only slows the build.
target_compile_options(unit_tests PRIVATE -O0)
add_test(NAME unit COMMAND unit_tests)

if(HPSGC_FUZZ)
    add_subdirectory(fuzz)
endif()
