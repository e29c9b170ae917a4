# Built into every program that links hopstep_core. A lesson is at :/lessons/NAME.hopstep.
file(GLOB lessons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} lessons/*.hopstep)
qt_add_resources(hopstep_core lessons PREFIX / FILES ${lessons})
