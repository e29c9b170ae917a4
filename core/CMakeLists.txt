# The model and the algorithms. They link nothing, so they cannot come to depend on Qt.
add_library(hopstep_engine STATIC)
hopstep_sources(hopstep_engine FOLDERS network routing PRECOMPILE <mutex>)

# Words, tables and files: QtCore, but nothing that draws.
pkg_check_modules(IGRAPH REQUIRED IMPORTED_TARGET igraph>=0.10)
add_library(hopstep_core STATIC)
hopstep_sources(hopstep_core FOLDERS report formats layout marking practice PRECOMPILE <QCoreApplication> <QHash> <QStringList>)
target_link_libraries(hopstep_core PUBLIC hopstep_engine Qt6::Core PRIVATE PkgConfig::IGRAPH)
target_compile_definitions(hopstep_core PUBLIC HOPSTEP_VERSION="${PROJECT_VERSION}")
