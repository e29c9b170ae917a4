# What "cmake --install" installs on Linux, and the target "packages", which leaves this system's packages in the
# build folder.
set(plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
set(translations ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS})
set(out ${PROJECT_BINARY_DIR}/hopstep-${PROJECT_VERSION})
set(here ${CMAKE_CURRENT_SOURCE_DIR})

if(WIN32)
    # By its full path, or Windows would start the bash of its Linux subsystem.
    find_program(HOPSTEP_BASH bash)
    add_custom_target(packages VERBATIM
        COMMAND ${HOPSTEP_BASH} ${here}/windows/make-packages $<TARGET_FILE:hopstep> ${plugins} ${translations}
            ${out}-windows-x86_64 ${PROJECT_VERSION})
elseif(APPLE)
    add_custom_target(packages VERBATIM
        COMMAND ${here}/macos/make-image $<TARGET_BUNDLE_DIR:hopstep> ${translations}
            ${out}-macos-${CMAKE_SYSTEM_PROCESSOR}.dmg)
else()
    include(GNUInstallDirs)
    include(linux/install.cmake)
    include(debian/package.cmake)
    add_custom_target(packages WORKING_DIRECTORY ${PROJECT_BINARY_DIR} VERBATIM
        COMMAND ${CMAKE_CPACK_COMMAND}
        COMMAND ${here}/portable/make-archive $<TARGET_FILE:hopstep> ${plugins} ${translations}
            ${out}-linux-${CMAKE_SYSTEM_PROCESSOR}.tar.gz)
endif()
add_dependencies(packages hopstep)
