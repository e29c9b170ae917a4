# What "cmake --install" installs, and the target "packages", which leaves this system's packages in the build folder.
include(GNUInstallDirs)

set(CPACK_PACKAGE_NAME hopstep)
set(CPACK_PACKAGE_VENDOR Hopstep)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)

add_custom_target(packages COMMAND ${CMAKE_CPACK_COMMAND} WORKING_DIRECTORY ${PROJECT_BINARY_DIR} VERBATIM)
add_dependencies(packages hopstep)

if(WIN32 OR APPLE)
    include(deploy.cmake)
else()
    include(linux/install.cmake)
    include(debian/package.cmake)
    add_custom_command(TARGET packages POST_BUILD VERBATIM
        COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/portable/make-archive $<TARGET_FILE:hopstep>
            ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS} ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}
            ${PROJECT_BINARY_DIR}/hopstep-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}.tar.gz)
endif()

include(CPack)
