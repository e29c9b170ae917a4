# Brings every catalogue in this folder up to date with the sources and the lessons:
#   cmake -P resources/translations/update.cmake
# With -DONLY=FILE.ts before -P, it writes that file and nothing else.
cmake_minimum_required(VERSION 3.22)

cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../..)
# Debian keeps Qt 6's tools off the path, where Qt 5's may be.
find_program(LUPDATE NAMES lupdate-qt6 lupdate HINTS /usr/lib/qt6/bin REQUIRED)

if(ONLY)
    set(catalogues ${ONLY})
else()
    include(${root}/resources/lessons/list_texts.cmake)
    file(GLOB catalogues ${CMAKE_CURRENT_LIST_DIR}/*.ts)
endif()

# -I lets lupdate find the declaration of Tr, and with it the context.
execute_process(
    COMMAND ${LUPDATE} -I ${root} -tr-function-alias QT_TRANSLATE_NOOP+=HOPSTEP_TEXT -locations none -no-obsolete
        -disable-heuristic similartext -extensions cpp,h app core ui -ts ${catalogues}
    WORKING_DIRECTORY ${root} COMMAND_ERROR_IS_FATAL ANY)
