#include "ui/theme/appearance.h"

#include "ui/theme/themed_style.h"

#include <QApplication>
#include <QPalette>

namespace hopstep {
namespace {

const Theme* appliedTheme = nullptr;

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.paper, theme.panel);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.link);
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    return palette;
}

/// Widgets pick a look with the property "kind", and a dialog's main button with "primary".
QString styleSheetOf(const Theme& theme) {
    QString sheet = R"(
        QMenuBar { background: @panel; padding: 3px 6px 0 6px; }
        QMenuBar::item { padding: 4px 10px; border-radius: 5px; background: transparent; }
        QMenuBar::item:selected { background: @accentSoft; }
        QMenu { background: @paper; border: 1px solid @border; padding: 5px; }
        QMenu::item { padding: 5px 24px 5px 10px; border-radius: 4px; }
        QMenu::item:selected { background: @accentSoft; color: @text; }
        QMenu::item:disabled { color: @muted; }
        QMenu::indicator { left: 5px; }
        QMenu::separator { height: 1px; background: @border; margin: 5px 6px; }
        QToolTip { background: @paper; color: @text; border: 1px solid @border; padding: 4px; }

        QPushButton { background: @paper; border: 1px solid @border; border-radius: 7px; padding: 7px 14px;
                      font-weight: 500; outline: none; }
        QPushButton:hover, QPushButton:pressed, QPushButton:checked { background: @accentSoft; }
        QPushButton:disabled { color: @link; }
        QPushButton[kind="menu"] { padding-right: 26px; }
        QPushButton::menu-indicator { image: none; width: 0; }
        QPushButton[primary="true"] { background: @accent; border-color: @accent; color: @onAccent; }
        QPushButton[primary="true"]:disabled { background: @border; border-color: @border; color: @muted; }
        QPushButton[kind="segment"], QPushButton[kind="choice"] { background: transparent; border-color: transparent;
                                                                  border-radius: 5px; padding: 5px 12px; }
        QPushButton[kind="choice"] { padding: 5px 8px; }
        QPushButton[kind="segment"]:hover, QPushButton[kind="choice"]:hover { background: @accentSoft; }
        QPushButton[kind="segment"]:checked { background: @accentSoft; color: @accent; font-weight: 600; }
        QPushButton[kind="choice"]:checked { background: @accent; color: @onAccent; }
        QPushButton[kind="link"] { background: transparent; border-color: transparent; border-radius: 4px;
                                   color: @accent; padding: 2px 6px; font-size: 13px; }
        QPushButton[kind="link"]:hover { background: @accentSoft; }
        QPushButton[kind="link"]:disabled { color: @link; }
        QPushButton[kind="tab"] { background: transparent; border-color: transparent; border-radius: 4px;
                                  color: @muted; padding: 2px 5px; font-weight: 600; }
        QPushButton[kind="tab"]:hover { color: @accent; }
        QPushButton[kind="tab"]:checked { text-align: left; color: @text; }
        QPushButton[oneOfSeveral="true"]:checked { border-bottom: 2px solid @accent; border-radius: 0; padding-bottom: 1px; }
        QPushButton:focus, QPushButton[kind][oneOfSeveral]:focus, QPushButton[kind]:focus, QPushButton[primary="true"]:focus { border: 1px solid @changed; }

        QLineEdit { background: @paper; border: 1px solid @border; border-radius: 5px; padding: 4px 6px; }
        QLineEdit:focus { border-color: @accent; }
        QAbstractSpinBox QLineEdit, QComboBox QLineEdit, QTableView QLineEdit { border: none; padding: 0; }
        QLabel[kind="muted"] { color: @muted; }
        QLabel[kind="title"] { font-weight: 600; }
        QLabel[kind="error"] { color: @alarm; }
        QLabel[kind="hint"] { background: @panel; border: 1px solid @border; border-radius: 5px; padding: 4px 7px; }
        QLabel[kind="fault"] { background: @alarmSoft; color: @alarm; border: 1px solid @alarm; border-radius: 5px; padding: 4px 7px; }
        QLabel[kind="scene"] { color: @accent; }
        QFrame#sceneBox { background: @accentSoft; border-radius: 9px; }

        QFrame[kind="card"] { background: @paper; border: 1px solid @border; border-radius: 8px; }
        QFrame[kind="box"] { background: @panel; border: 1px solid @border; border-radius: 9px; }
        QFrame[kind="paper"] { background: @paper; }
        QFrame[kind="top"] { border: none; border-bottom: 1px solid @border; }
        QFrame[kind="bottom"] { border: none; border-top: 1px solid @border; }
        QFrame[kind="banner"] { background: @accentSoft; border: none; }
        QFrame[kind="alarm"] { background: @alarmSoft; border: none; }
        QAbstractScrollArea[kind="bare"] { background: transparent; border: 1px solid transparent; border-radius: 6px; }
        QAbstractScrollArea[kind="bare"]:focus { border-color: @changed; }
        QTableView#marks { border: none; selection-background-color: @accentSoft; selection-color: @text; }
        QTableView#links, QTableView#importGrid, QListWidget { border: 1px solid @border; gridline-color: @border;
                                        selection-background-color: @accentSoft; selection-color: @text; }
        QTableView#marks QHeaderView::section, QTableView#importGrid QHeaderView::section,
        QTableView#links QHeaderView::section { background: @paper; color: @muted; font-weight: 600; padding: 5px 4px;
                                                border: none; border-bottom: 1px solid @border; }
        QListView::item { padding: 4px 6px; border: 0; }
        QListView::item:selected { background: @accentSoft; color: @text; }
        QSplitter::handle { background: @border; }
        QProgressBar { background: @border; border: none; border-radius: 3px; max-height: 6px; color: transparent; }
        QProgressBar::chunk { background: @accent; border-radius: 3px; }

        QScrollBar { background: transparent; }
        QScrollBar:vertical { width: 11px; }
        QScrollBar:horizontal { height: 11px; }
        QScrollBar::handle { background: @link; border-radius: 3px; margin: 2px; min-width: 28px; min-height: 28px; }
        QScrollBar::handle:vertical { min-width: 0; }
        QScrollBar::handle:horizontal { min-height: 0; }
        QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page, QAbstractScrollArea::corner { background: transparent; border: none; }
    )";
    // Longer names first, because the shorter ones are their beginnings.
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@accentSoft", theme.accentSoft}, {"@alarmSoft", theme.alarmSoft},
        {"@onAccent", theme.onAccent},     {"@accent", theme.accent},
        {"@alarm", theme.alarm},           {"@changed", theme.changed},
        {"@paper", theme.paper},           {"@panel", theme.panel},
        {"@border", theme.border},         {"@text", theme.text},
        {"@muted", theme.muted},           {"@link", theme.link}};
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

void applyAppearance(Appearance appearance) {
    // Qt 6.4 tells the desktop's scheme only through the palette that it starts with.
    static const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    if (!appliedTheme)
        QApplication::setStyle(new ThemedStyle);
    const bool dark = appearance == Appearance::Dark || (appearance == Appearance::System && desktopIsDark);
    const Theme* theme = appearance == Appearance::HighContrast ? &Theme::highContrast()
                         : dark                                 ? &Theme::dark()
                                                                : &Theme::light();
    if (std::exchange(appliedTheme, theme) == theme)
        return;
    QApplication::setPalette(paletteOf(*theme));
    qApp->setStyleSheet(styleSheetOf(*theme));
    // Last, because a change of style brings back the fonts that the system has for menus and other parts.
    QApplication::setFont(typeface(14));
}

const Theme& currentTheme() {
    return appliedTheme ? *appliedTheme : Theme::light();
}

} // namespace hopstep
