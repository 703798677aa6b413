include(CMakePackageConfigHelpers)

# The program finds lib/hpsgc from its own place, so these folders are the same on every system.
install(TARGETS hpsgc EXPORT hpsgc RUNTIME DESTINATION bin)
install(TARGETS hpsgc-ace RUNTIME DESTINATION bin)
install(FILES "${PROJECT_BINARY_DIR}/lib/hpsgc/runtime.state" DESTINATION lib/hpsgc)
install(DIRECTORY ../runtime/prolog DESTINATION lib/hpsgc)
install(DIRECTORY ../grammars DESTINATION share/hpsgc)
install(DIRECTORY ../docs DESTINATION share/doc/hpsgc)
install(FILES ../README.md DESTINATION share/doc/hpsgc OPTIONAL)
install(FILES ../LICENSE DESTINATION share/doc/hpsgc RENAME copyright)
install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME hpsgc)

add_custom_command(
    OUTPUT hpsgc.1
    COMMAND "${SWIPL_PROGRAM}" --quiet --on-error=status -f none --no-packs
            -g write_man_page -t halt "${CMAKE_CURRENT_SOURCE_DIR}/man_page.pl" --
            "$<TARGET_FILE:hpsgc>" "${CMAKE_CURRENT_SOURCE_DIR}/hpsgc.1.in" hpsgc.1
    DEPENDS hpsgc man_page.pl hpsgc.1.in
    COMMENT "Writing the man page"
    VERBATIM)
add_custom_target(hpsgc_man_page ALL DEPENDS hpsgc.1)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/hpsgc.1" DESTINATION share/man/man1)

write_basic_package_version_file(hpsgc-config-version.cmake
                                 COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(EXPORT hpsgc NAMESPACE hpsgc:: FILE hpsgc-targets.cmake DESTINATION lib/cmake/hpsgc)
install(FILES hpsgc-config.cmake "${CMAKE_CURRENT_BINARY_DIR}/hpsgc-config-version.cmake"
        DESTINATION lib/cmake/hpsgc)

# The saved state holds a part of SWI-Prolog's library, and runs only with that same release.
execute_process(
    COMMAND "${SWIPL_PROGRAM}" -f none -t halt -g
            "current_prolog_flag(version_data, swi(A, B, C, _)), succ(C, D),
             format('swi-prolog-nox (>= ~d.~d.~d), swi-prolog-nox (<< ~d.~d.~d)', [A,B,C,A,B,D])"
    OUTPUT_VARIABLE CPACK_DEBIAN_PACKAGE_DEPENDS COMMAND_ERROR_IS_FATAL ANY)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_VENDOR "The hpsgc authors")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}" CACHE STRING "The maintainer of the package")
set(CPACK_PACKAGE_DESCRIPTION
    "hpsgc compiles grammars in the languages of ALE, TRALE and TDL to definite clauses.
It parses, proves queries, runs test suites and says why a sentence fails.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, cmake, graphviz")
include(CPack)
