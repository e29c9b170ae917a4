pkg_check_modules(CGIF REQUIRED IMPORTED_TARGET cgif)

add_library(hopstep_ui STATIC)
set_target_properties(hopstep_ui PROPERTIES AUTOMOC ON)
hopstep_sources(hopstep_ui FOLDERS ${CMAKE_CURRENT_SOURCE_DIR} PRECOMPILE
    <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QDialog> <QGraphicsView> <QLabel> <QMenu> <QMouseEvent>
    <QPainter> <QPainterPath> <QPushButton> <mutex>)
target_link_libraries(hopstep_ui PUBLIC hopstep_core Qt6::Widgets Qt6::Concurrent PRIVATE Qt6::Charts Qt6::Svg PkgConfig::CGIF)
