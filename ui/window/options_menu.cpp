#include "ui/window/options_menu.h"

#include "core/report/sentences.h"
#include "ui/canvas/canvas_menu.h"
#include "ui/dialogs/list_dialogs.h"
#include "ui/document/edits.h"
#include "ui/widgets/controls.h"

#include <QInputDialog>

namespace hopstep {
namespace {

class OptionsMenu {
public:
    OptionsMenu(QMenu* menu, Workspace& workspace, QWidget* window)
        : m_menu(menu), m_workspace(workspace), m_window(window), m_options(workspace.scenario().options) {}

    void fillAll() {
        switch (m_options.algorithm) {
        case Algorithm::Dijkstra: dijkstra(); break;
        case Algorithm::DistanceVector: distanceVector(); break;
        case Algorithm::LinkState: linkState(); break;
        case Algorithm::Controller: controller(); break;
        case Algorithm::Traffic: traffic(); break;
        }
        costs();
    }

private:
    using Setter = std::function<void(Options&, Cost)>;

    static void check(QMenu* menu, const QString& text, bool on, const std::function<void(bool)>& set) {
        QAction* action = menu->addAction(text, set);
        action->setCheckable(true);
        action->setChecked(on);
    }

    void choice(QMenu* menu, const QString& text, bool on, const std::function<void(Options&)>& change) {
        check(menu, text, on, [&workspace = m_workspace, change](bool) {
            editOptions(workspace, Tr::tr("Change option"), change);
        });
    }

    void toggle(const QString& text, bool Options::*field) {
        choice(m_menu, text, m_options.*field, [field](Options& options) { options.*field = !(options.*field); });
    }

    void toggle(const QString& text, bool Focus::*field) {
        check(m_menu, text, m_workspace.focus().*field, [&workspace = m_workspace, field](bool on) {
            workspace.refocus([&](Focus& focus) { focus.*field = on; });
        });
    }

    /// A submenu of usual values and "Other…". `zero` names the value 0 where that means "off".
    void number(const QString& title, Cost now, std::initializer_list<const char*> usual, const QString& zero,
                const Setter& set) {
        const auto text = [&](Cost value) { return value == Cost() && !zero.isEmpty() ? zero : toText(value); };
        QMenu* menu = m_menu->addMenu(fill("%1: %2", title, text(now)));
        for (const char* spelled : usual) {
            const Cost value = Cost::parse(spelled);
            choice(menu, text(value), value == now, [=](Options& options) { set(options, value); });
        }
        menu->addAction(Tr::tr("Other…"), [&workspace = m_workspace, window = m_window, title, now, set] {
            bool accepted = false;
            const QString typed =
                QInputDialog::getText(window, Tr::tr("Options"), title, QLineEdit::Normal, toText(now), &accepted);
            if (accepted)
                editOptions(workspace, Tr::tr("Change option"),
                            [&](Options& options) { set(options, Cost::parse(typed.toStdString())); });
        });
    }

    static int wholeNumber(Cost value) {
        if (!value.isFinite() || value.millionths() % Cost::scale != 0)
            throw errorFrom(fill(Tr::tr("%1 is not a whole number."), value));
        return static_cast<int>(value.millionths() / Cost::scale);
    }

    void stepLimit() {
        number(Tr::tr("Step limit"), Cost::whole(m_options.maxSteps.value_or(0)), {"0", "20", "100", "10000"},
               Tr::tr("1000 rounds"), [](Options& options, Cost value) {
                   options.maxSteps = value == Cost() ? std::nullopt : std::optional(wholeNumber(value));
               });
    }

    void dijkstra() {
        addHeading(m_menu, Tr::tr("Ties go to"));
        for (const TieRule rule : {TieRule::Name, TieRule::Latest})
            choice(m_menu,
                   rule == TieRule::Name ? Tr::tr("The first name") : Tr::tr("The router that changed last"),
                   m_options.ties == rule, [rule](Options& options) {
                       options.ties = rule;
                       options.prefer.clear();
                   });
        if (!m_options.prefer.empty())
            choice(m_menu, Tr::tr("The routers that I clicked"), true,
                   [](Options& options) { options.prefer.clear(); });
        tiedRouters();
        addHeading(m_menu, Tr::tr("Step table"));
        for (const bool rows : {false, true})
            check(m_menu, rows ? Tr::tr("Always a row for each router") : Tr::tr("Always as in the book"),
                  m_workspace.focus().rowPerRouter == rows, [&workspace = m_workspace, rows](bool on) {
                      workspace.refocus(
                          [&](Focus& focus) { focus.rowPerRouter = on ? std::optional(rows) : std::nullopt; });
                  });
        toggle(Tr::tr("Count the work"), &Focus::showWork);
    }

    /// The keyboard's way to do what a click on a tied router does.
    void tiedRouters() {
        constexpr int mostOffered = 6;
        const Picture picture = m_workspace.picture();
        for (int i = 0, offered = 0; i < std::ssize(picture.routers) && offered < mostOffered; ++i) {
            if (picture.routers[i].ring != RouterMark::Ring::Tied)
                continue;
            const Router& router = m_workspace.network().routers()[i];
            m_menu->addAction(withoutMnemonic(fill(Tr::tr("Take %1 at this step"), router.name)),
                              [&workspace = m_workspace, id = router.id] { takeTiedRouter(workspace, id); });
            ++offered;
        }
    }

    void distanceVector() {
        addHeading(m_menu, Tr::tr("Against counting to infinity"));
        toggle(Tr::tr("Poisoned reverse"), &Options::poisonedReverse);
        toggle(Tr::tr("Split horizon"), &Options::splitHorizon);
        number(Tr::tr("Maximum cost"), m_options.maximumCost.value_or(Cost()), {"0", "16", "64", "100"},
               Tr::tr("none"), [](Options& options, Cost value) {
                   options.maximumCost = value == Cost() || !value.isFinite() ? std::nullopt : std::optional(value);
               });

        addHeading(m_menu, Tr::tr("Side by side"));
        for (const auto& [twin, text] :
             {std::pair{Twin::PoisonedReverse, Tr::tr("Without and with poisoned reverse")},
              {Twin::SplitHorizon, Tr::tr("Without and with split horizon")},
              {Twin::MaximumCost, Tr::tr("Without and with a maximum cost")},
              {Twin::LinkState, Tr::tr("Distance vector and link state")}})
            check(m_menu, text, m_workspace.twin() == twin, [&workspace = m_workspace, chosen = twin](bool on) {
                workspace.setTwin(on ? chosen : Twin::None);
            });

        addHeading(m_menu, Tr::tr("Messages"));
        toggle(Tr::tr("Asynchronous: one at a time"), &Options::asynchronous);
        if (!m_options.picks.empty() && m_options.asynchronous)
            choice(m_menu, Tr::tr("In the order that I clicked"), true,
                   [](Options& options) { options.picks.clear(); });
        number(Tr::tr("Rounds between periodic updates"), Cost::whole(m_options.effectivePeriod()),
               {"0", "1", "3", "5"}, Tr::tr("none"),
               [](Options& options, Cost value) { options.period = wholeNumber(value); });
        number(Tr::tr("Share lost"), Cost::nearest(m_options.loss), {"0", "0.05", "0.1", "0.25"}, Tr::tr("none"),
               [](Options& options, Cost value) { options.loss = value.toDouble(); });
        toggle(Tr::tr("Scrambled start"), &Options::scramble);
        if (m_options.asynchronous || m_options.scramble || m_options.loss > 0)
            number(Tr::tr("Seed"), Cost::whole(m_options.seed), {"1", "2", "3", "4"}, {},
                   [](Options& options, Cost value) {
                       options.seed = wholeNumber(value);
                       options.picks.clear();
                   });
        stepLimit();
        m_menu->addSeparator();
        markWrong();
    }

    void markWrong() { toggle(Tr::tr("Mark wrong entries"), &Focus::markWrong); }

    void linkState() {
        markWrong();
        if (!m_workspace.report())
            return;
        const RouterId router = m_workspace.report()->graph().id(m_workspace.view().router);
        const std::optional<RouterId> followed = m_workspace.focus().followed;
        check(m_menu,
              withoutMnemonic(fill(Tr::tr("Follow %1's advertisement alone"),
                                   m_workspace.network().name(followed.value_or(router)))),
              followed.has_value(), [&workspace = m_workspace, router](bool on) {
                  workspace.refocus(
                      [&](Focus& focus) { focus.followed = on ? std::optional(router) : std::nullopt; });
              });
    }

    void controller() {
        markWrong();
        addControllerEvents(m_menu, m_workspace);
    }

    void traffic() {
        m_menu->addAction(Tr::tr("Demands…"),
                          [&workspace = m_workspace, window = m_window] { showDemandsDialog(workspace, window); });
        addHeading(m_menu, Tr::tr("Against the swing"));
        number(Tr::tr("Bias"), m_options.bias, {"0", "0.5", "1", "2", "5"}, Tr::tr("none"),
               [](Options& options, Cost value) { options.bias = value; });
        number(Tr::tr("Smoothing"), m_options.smoothing, {"0", "0.5", "0.75", "0.9"}, Tr::tr("none"),
               [](Options& options, Cost value) { options.smoothing = value; });
        toggle(Tr::tr("Update in turn"), &Options::inTurn);
        stepLimit();
    }

    void costs() {
        m_menu->addSeparator();
        QMenu* outer = m_menu;
        m_menu = outer->addMenu(fill(Tr::tr("Cost model: %1"), costModelName(m_options.costModel)));
        for (const CostModel model :
             {CostModel::Typed, CostModel::Hops, CostModel::Bandwidth, CostModel::Delay, CostModel::Distance})
            choice(m_menu, costModelName(model), m_options.costModel == model,
                   [model](Options& options) { options.costModel = model; });
        m_menu->addSeparator();
        number(Tr::tr("Reference bandwidth in Mbit/s"), Cost::nearest(std::min(m_options.referenceBandwidth, 1e9)),
               {"100", "1000", "10000", "100000"}, {},
               [](Options& options, Cost value) { options.referenceBandwidth = value.toDouble(); });
        m_menu = outer->addMenu(Tr::tr("Links to avoid"));
        toggle(Tr::tr("Satellite"), &Options::avoidSatellite);
        toggle(Tr::tr("Untrusted"), &Options::avoidUntrusted);
        m_menu = outer;
    }

    QMenu* m_menu;
    Workspace& m_workspace;
    QWidget* m_window;
    const Options& m_options;
};

} // namespace

void fillOptionsMenu(QMenu* menu, Workspace& workspace, QWidget* window) {
    OptionsMenu(menu, workspace, window).fillAll();
}

} // namespace hopstep
