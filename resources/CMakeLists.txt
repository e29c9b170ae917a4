# Built into every program that links hopstep_core. A lesson is at :/lessons/NAME.hopstep.
file(GLOB lessons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} lessons/*.hopstep)
qt_add_resources(hopstep_core lessons PREFIX / FILES ${lessons})

# The window's icon, at :/icons/hopstep-SIZE.png. icons/render makes these from the SVG.
file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.png)
qt_add_resources(hopstep_core icons PREFIX / FILES ${icons})

# A language's catalogue is at :/translations/hopstep_CODE.qm. translations/update.cmake lists new texts in them.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB catalogues CONFIGURE_DEPENDS translations/*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)
qt_add_resources(hopstep_core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
