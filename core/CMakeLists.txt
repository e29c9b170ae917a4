# The model and the algorithms. They link nothing, so they cannot come to depend on Qt. In a protocol's folder, that
# is its router, its database, its trace and its settings.
set(engine_files "_(router|database|trace|settings)\\.(cpp|h)$")
add_library(hopstep_engine STATIC)
hopstep_sources(hopstep_engine FOLDERS network simulation PRECOMPILE <mutex>)
hopstep_sources(hopstep_engine FOLDERS protocols ONLY ${engine_files})
# Without this, GCC inlines no ordinary function into position-independent code.
target_compile_options(hopstep_engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

# Words, tables and files: QtCore, but nothing that draws.
pkg_check_modules(IGRAPH REQUIRED IMPORTED_TARGET igraph>=0.10)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
# Not through pkg-config: on Debian 13 its file there asks for a package that it does not bring.
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_path(XLSXWRITER_HEADERS xlsxwriter.h REQUIRED)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
find_package(Iconv REQUIRED)
add_library(hopstep_core STATIC)
hopstep_sources(hopstep_core FOLDERS report seam formats layout marking practice grading
    PRECOMPILE <QCoreApplication> <QHash> <QStringList>)
hopstep_sources(hopstep_core FOLDERS protocols EXCEPT ${engine_files})
target_link_libraries(hopstep_core PUBLIC hopstep_engine Qt6::Core
    PRIVATE Iconv::Iconv PkgConfig::IGRAPH PkgConfig::UCHARDET PkgConfig::LIBZIP ${XLSXWRITER_LIBRARY})
target_include_directories(hopstep_core SYSTEM PRIVATE ${XLSXWRITER_HEADERS})
target_compile_definitions(hopstep_core PUBLIC HOPSTEP_VERSION="${PROJECT_VERSION}")
