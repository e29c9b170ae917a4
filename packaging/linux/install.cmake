# The program, and the files by which a Linux desktop knows it.
set(share ${CMAKE_INSTALL_DATAROOTDIR})
set(icons ${PROJECT_SOURCE_DIR}/resources/icons)

install(TARGETS hopstep)
install(FILES linux/hopstep.desktop DESTINATION ${share}/applications)
install(FILES linux/hopstep-mime.xml DESTINATION ${share}/mime/packages RENAME hopstep.xml)
install(FILES linux/invalid.hopstep.Hopstep.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES linux/hopstep.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${icons}/hopstep.svg DESTINATION ${share}/icons/hicolor/scalable/apps)

file(GLOB pictures ${icons}/hopstep-*.png)
foreach(picture IN LISTS pictures)
    string(REGEX REPLACE ".*-([0-9]+)\\.png$" "\\1x\\1" size ${picture})
    install(FILES ${picture} DESTINATION ${share}/icons/hicolor/${size}/apps RENAME hopstep.png)
endforeach()
