add_executable(hopstep)
hopstep_sources(hopstep FOLDERS ${CMAKE_CURRENT_SOURCE_DIR} PRECOMPILE <QCommandLineParser> <QImage> <mutex>)
target_link_libraries(hopstep PRIVATE hopstep_ui)
