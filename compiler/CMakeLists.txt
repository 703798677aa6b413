find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(ZLIB REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
find_library(XXHASH_LIBRARY xxhash REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(hpsgc_compiler STATIC ${sources})
target_include_directories(hpsgc_compiler PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_include_directories(hpsgc_compiler SYSTEM
                           PRIVATE "${UTF8PROC_INCLUDE_DIR}" "${XXHASH_INCLUDE_DIR}")
target_link_libraries(hpsgc_compiler PUBLIC fmt::fmt Boost::headers
                      PRIVATE "${UTF8PROC_LIBRARY}" "${XXHASH_LIBRARY}" ZLIB::ZLIB)
if(Boost_VERSION VERSION_LESS 1.81 AND CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    # That Boost does not know that libc++ has dropped std::unary_function.
    target_compile_definitions(hpsgc_compiler PUBLIC BOOST_NO_CXX98_FUNCTION_BASE=)
endif()

# A stage's files share their headers, so compiling them together takes a third of the time.
set_target_properties(hpsgc_compiler PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME stage)
    if(NOT source MATCHES "lexer.cpp$")  # Spirit X3 stays in a unit of its own.
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${stage}")
    endif()
endforeach()
