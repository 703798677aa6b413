cmake_minimum_required(VERSION 3.22)
project(hpsgc VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A compiler from HPSG grammars to Prolog")

option(HPSGC_WERROR "Treat warnings as errors" OFF)
option(HPSGC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(HPSGC_FUZZ "Build the libFuzzer target (needs clang)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
option(CMAKE_UNITY_BUILD "Compile the files of a folder together" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wnon-virtual-dtor
                    -Wno-sign-conversion -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees overlapping copies in plain std::string concatenation.
    add_compile_options(-Wno-restrict)
endif()
if(HPSGC_WERROR)
    add_compile_options(-Werror)
endif()
if(HPSGC_SANITIZE OR HPSGC_FUZZ)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()
if(HPSGC_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Each start would otherwise relocate a million pointers in the sanitizers' tables.
    add_link_options(-no-pie -static-libasan -static-libubsan)
endif()
if(HPSGC_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# -DSWIPL_ROOT=PREFIX names another SWI-Prolog than the system's. Its package would accept a range
# only within one major version, so the versions are compared here.
set(HPSGC_OLDEST_SWIPL 9.0.4)
set(HPSGC_NEWEST_SWIPL 10.0)
find_package(SWIPL REQUIRED)
if(SWIPL_VERSION VERSION_LESS HPSGC_OLDEST_SWIPL)
    message(FATAL_ERROR "hpsgc needs SWI-Prolog ${HPSGC_OLDEST_SWIPL} or later, and found "
                        "${SWIPL_VERSION}. Name another with -DSWIPL_ROOT=PREFIX.")
elseif("${SWIPL_VERSION_MAJOR}.${SWIPL_VERSION_MINOR}" VERSION_GREATER HPSGC_NEWEST_SWIPL)
    message(WARNING "hpsgc supports SWI-Prolog ${HPSGC_OLDEST_SWIPL} to ${HPSGC_NEWEST_SWIPL}, "
                    "and is not tested with ${SWIPL_VERSION}. Run scripts/test.")
endif()
# The swipl on the PATH may belong to another release than the library.
get_target_property(SWIPL_PROGRAM swipl::swipl LOCATION)

add_subdirectory(compiler)
add_subdirectory(runtime)
add_subdirectory(cli)
add_subdirectory(packaging)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
