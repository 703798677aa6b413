find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

find_library(XXHASH_LIBRARY xxhash REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(hpsgc_compiler STATIC ${sources})
target_include_directories(hpsgc_compiler PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_include_directories(hpsgc_compiler SYSTEM PRIVATE "${UTF8PROC_INCLUDE_DIR}")
target_link_libraries(hpsgc_compiler PUBLIC fmt::fmt Boost::headers
                      PRIVATE "${UTF8PROC_LIBRARY}" "${XXHASH_LIBRARY}")
target_precompile_headers(hpsgc_compiler PRIVATE
    <algorithm> <filesystem> <functional> <map> <memory> <optional> <set> <span> <string>
    <unordered_map> <unordered_set> <vector> <boost/dynamic_bitset.hpp>
    <boost/iterator/counting_iterator.hpp> <boost/iterator/transform_iterator.hpp>
    <boost/range/iterator_range.hpp> <fmt/core.h>)
