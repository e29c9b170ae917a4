# Built into every program that links hopstep_core. A lesson is at :/lessons/NAME.hopstep.
file(GLOB lessons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} lessons/*.hopstep)
qt_add_resources(hopstep_core lessons PREFIX / FILES ${lessons})

# The window's icon, at :/icons/hopstep-SIZE.png. icons/render makes these from the SVG.
file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.png)
qt_add_resources(hopstep_core icons PREFIX / FILES ${icons})
