find_package(GIF 5.1 REQUIRED)

add_library(hopstep_ui STATIC)
# The moc of Qt 6.4 cannot parse libstdc++'s <concepts>, so it is told that the header has been read.
set_target_properties(hopstep_ui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
hopstep_sources(hopstep_ui FOLDERS ${CMAKE_CURRENT_SOURCE_DIR} PRECOMPILE
    <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QDialog> <QGraphicsView> <QLabel> <QMenu> <QMouseEvent>
    <QPainter> <QPainterPath> <QPushButton> <mutex>)
target_link_libraries(hopstep_ui PUBLIC hopstep_core Qt6::Widgets Qt6::Concurrent PRIVATE Qt6::Svg GIF::GIF)
