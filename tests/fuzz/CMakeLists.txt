if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "HPSGC_FUZZ needs clang: set CMAKE_CXX_COMPILER to clang++")
endif()

add_executable(fuzz_readers readers.cpp)
target_link_libraries(fuzz_readers PRIVATE hpsgc_compiler)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)

# Given files in place of a folder, libFuzzer runs each once.
file(GLOB samples CONFIGURE_DEPENDS samples/*)
add_test(NAME fuzz_samples COMMAND fuzz_readers ${samples})
