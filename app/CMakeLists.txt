add_library(hopstep_commands STATIC)
hopstep_sources(hopstep_commands FOLDERS ${CMAKE_CURRENT_SOURCE_DIR} EXCEPT "/main\\.cpp$"
    PRECOMPILE <QCommandLineParser> <QImage> <mutex>)
target_link_libraries(hopstep_commands PUBLIC hopstep_ui)

function(hopstep_program target)
    add_executable(${target})
    hopstep_sources(${target} FOLDERS ${CMAKE_CURRENT_SOURCE_DIR} ONLY "/main\\.cpp$")
    target_link_libraries(${target} PRIVATE hopstep_commands)
endfunction()

hopstep_program(hopstep)
if(WIN32)
    # A Windows program either opens a console or is not waited for by one, so there are two. A double-click starts
    # hopstep.exe, and "hopstep" in a terminal starts hopstep.com, because .com is looked for first.
    hopstep_program(hopstep_console)
    set_target_properties(hopstep PROPERTIES WIN32_EXECUTABLE ON)
    set_target_properties(hopstep_console PROPERTIES OUTPUT_NAME hopstep SUFFIX .com ARCHIVE_OUTPUT_NAME console)
    add_dependencies(hopstep hopstep_console)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/hopstep.rc.in hopstep.rc @ONLY)
    foreach(target hopstep hopstep_console)
        target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/hopstep.rc)
    endforeach()
elseif(APPLE)
    set(icon ${PROJECT_SOURCE_DIR}/resources/icons/hopstep.icns)
    target_sources(hopstep PRIVATE ${icon})
    set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/macos/Info.plist.in Info.plist @ONLY)
    set_target_properties(hopstep PROPERTIES
        OUTPUT_NAME Hopstep MACOSX_BUNDLE ON MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_BINARY_DIR}/Info.plist)
endif()
