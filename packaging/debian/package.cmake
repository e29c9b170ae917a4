set(CPACK_PACKAGE_NAME hopstep)
set(CPACK_PACKAGE_VENDOR Hopstep)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/add-documents.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# The format demands an address. This one is reserved and reaches nobody.
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "Hopstep <hopstep@hopstep.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "step-by-step simulator for teaching routing algorithms")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Draw a network or open a file, and step through Dijkstra's algorithm, distance
vector, link state, BGP, a central controller or load-dependent routing, in the
notation of Kurose and Ross. Tables and pictures can be copied or saved for
slides, homework and worksheets, from the window or the command line.")

# dpkg-shlibdeps finds the libraries. It cannot see what is loaded while the program runs.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-inter, fonts-nanum, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, hicolor-icon-theme, shared-mime-info")

include(CPack)
