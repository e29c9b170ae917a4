#include "ui/base/faults.h"
#include "ui/base/keyboard.h"
#include "ui/widgets/controls.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBrowser>

namespace hopstep {
namespace {

using HelpRows = std::vector<std::pair<QString, QString>>;

QString helpTable(const QString& title, const HelpRows& rows) {
    QString html = "<h3>" + title.toHtmlEscaped() + "</h3><table cellpadding=\"3\" width=\"100%\">";
    for (const auto& [how, what] : rows)
        html +=
            fill("<tr><td width=\"42%\"><b>%1</b></td><td>%2</td></tr>", how.toHtmlEscaped(), what.toHtmlEscaped());
    return html + "</table>";
}

void showShortcuts(MainWindow& window) {
    const bool mac = thisKeyboard == Keyboard::Mac;
    const HelpRows mouse{
        {Tr::tr("Double-click on empty canvas"), Tr::tr("Add a router; type to name it")},
        {Tr::tr("Drag from a router's rim"), Tr::tr("Add a link, then type its cost")},
        {Tr::tr("Double-click on a name or cost"), Tr::tr("Change it; 3/5 sets the two directions")},
        {Tr::tr("Drag a cloud"), Tr::tr("Move the whole system or area")},
        {Tr::tr("Drag the middle of a link"), Tr::tr("Bend it")},
        {Tr::tr("Drag, Shift-click, arrow keys"),
         fill(Tr::tr("Select and move; %1 turns the guides off"), mac ? "⌥" : "Alt")},
        {Tr::tr("Wheel or pinch"), Tr::tr("Zoom")},
        {mac ? Tr::tr("Swipe with two fingers") : Tr::tr("Drag with the middle button"), Tr::tr("Pan")},
        {mac ? Tr::tr("Click with two fingers") : Tr::tr("Right-click, or the Menu key"),
         Tr::tr("Events, packets and more")},
        {Tr::tr("Click a number, or Enter on a cell"), Tr::tr("See why it is what it is")}};
    HelpRows keys;
    for (const QAction* action : window.actions())
        if (!action->shortcuts().isEmpty())
            keys.emplace_back(QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText),
                              outsideMenu(*action).section(": ", 0, 0));

    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Shortcuts and gestures"));
    auto* text = new QTextBrowser;
    text->setAccessibleName(dialog->windowTitle());
    text->document()->setDocumentMargin(14);
    text->setHtml(helpTable(Tr::tr("On the canvas"), mouse) + helpTable(Tr::tr("Keys"), keys));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    listen(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    QBoxLayout* column = makeLayout(dialog, QBoxLayout::TopToBottom, {12, 12, 12, 12}, 10);
    column->addWidget(text);
    column->addWidget(buttons);
    dialog->resize(700, 600);
    dialog->show();
}

} // namespace

void buildHelpMenu(const MenuBuilder& menu, MainWindow& window) {
    menu.add("shortcuts", Tr::tr("&Shortcuts and gestures"), {Qt::Key_F1}, [&window] { showShortcuts(window); });
    menu.add("about", Tr::tr("&About Hopstep"), {},
             [&window] {
                 QMessageBox::about(
                     &window, Tr::tr("About Hopstep"),
                     fill(Tr::tr("Hopstep %1 shows how routers find paths, in the notation of Kurose and Ross.\n\n"
                                 "It is free software under the GNU General Public License, version 3, and comes "
                                 "with no warranty."),
                          HOPSTEP_VERSION));
             })
        ->setMenuRole(QAction::AboutRole);
}

} // namespace hopstep
