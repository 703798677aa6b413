find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

add_executable(hpsgc arguments.cpp commands.cpp deadline.cpp errands.cpp main.cpp supervisor.cpp)
target_link_libraries(hpsgc PRIVATE hpsgc_host CLI11::CLI11 Threads::Threads)
target_compile_definitions(hpsgc PRIVATE HPSGC_VERSION="${PROJECT_VERSION}")
set_target_properties(hpsgc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
                                       INSTALL_RPATH_USE_LINK_PATH ON)
# It runs once, and takes longer to optimise than any pass of the compiler.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0)
add_dependencies(hpsgc hpsgc_state)

add_executable(hpsgc-ace ace.cpp)
target_link_libraries(hpsgc-ace PRIVATE hpsgc_host)
target_compile_definitions(hpsgc-ace PRIVATE HPSGC_VERSION="${PROJECT_VERSION}")
set_target_properties(hpsgc-ace PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
                                           INSTALL_RPATH_USE_LINK_PATH ON)
